// Sets that a student builds by clicking, scored by the engine as they change.
import { signal } from "@preact/signals";
import type { Tally } from "../../../pkg/page/engine";
import type { Scene } from "../../draw/scene";
import { labelOfSet, W } from "../prose";
import type { Chapter } from "../step";

export type Builder = ReturnType<typeof createBuilder>;

/** Starts from the sets of `start`, followed by empty ones up to `count`. */
export function createBuilder({ graph, room }: Chapter, start: Tally, count: number) {
  const filled = (sets: readonly (readonly number[])[]) =>
    sets.flatMap((vertices, at) => (vertices.length > 0 ? { vertices, ...labelOfSet(at) } : []));
  let sets = Array.from({ length: count }, (_, at) => start.sets[at]?.vertices ?? []);
  const active = signal(0);
  const lambda = signal(start.lambda);
  /** The picture and the numbers change together, when the engine has answered. */
  const scored = signal({ groups: filled(sets), tally: start });

  async function rescore() {
    const groups = filled(sets);
    const members = groups.map(({ vertices }) => vertices);
    scored.value = { groups, tally: await room("tally", members, lambda.peek()) };
  }

  function change(members: number[]) {
    sets = sets.with(active.peek(), members);
    rescore();
  }

  return {
    scored,
    lambda,
    scene: (): Scene => ({ graph, groups: scored.value.groups }),
    setLambda(value: number) {
      lambda.value = value;
      rescore();
    },
    toggle(vertex: number) {
      const members = sets[active.peek()] ?? [];
      const others = members.filter((member) => member !== vertex);
      change(members.includes(vertex) ? others : [...members, vertex].sort((a, b) => a - b));
    },
    Picker: () => (
      <fieldset class="learn-question" aria-label="The set to edit">
        <span>The set to edit:</span>
        {sets.map((_, at) => (
          <button
            key={at}
            type="button"
            aria-pressed={active.value === at}
            onClick={() => {
              active.value = at;
            }}
          >
            {W(at)}
          </button>
        ))}
        <button type="button" class="quiet" onClick={() => change([])}>
          Empty it
        </button>
      </fieldset>
    ),
  };
}
