// What surrounds the groups: their halos, how they compare with chance, and with known groups.
import { computed } from "@preact/signals";
import { membersOf } from "../graph/group";
import { knownListsOf } from "../graph/known";
import { SolverClient } from "../solver/client";
import type { Context, Family } from "../solver/protocol";
import { effectsUntil } from "../ui/effects";
import { showProblem } from "../ui/messages";
import type { WorkerKind } from "../workers/client";
import type { Answer } from "./answer";
import type { Settings } from "./settings";
import { type ShownGraph, validWhile } from "./shown";

type Sets = Family["subgraphs"];

/** The halos of a whole sweep are worked out ahead, unless they could hold more vertices than this. */
const MOST_AHEAD = 10_000_000;
const MOST_OTHERS = 1000;
const NO_WORK = { kind: "context", families: [] } as const;

export class Surroundings {
  readonly #attributes = computed(() => this.on.graph.value.attributes);
  readonly #lists = computed(() => this.on.graph.value.lists);

  readonly knownLists = computed(() =>
    knownListsOf({ attributes: this.#attributes.value, lists: this.#lists.value }),
  );
  /** The known groups that are chosen for comparison. */
  readonly known = computed(() =>
    this.knownLists.value.find(({ name }) => name === this.settings.known.value),
  );

  readonly #question = computed(() => [this.on.topology.value, this.known.value]);
  /** By the very sets described, so that nothing can be shown against another answer. */
  readonly all = validWhile<ReadonlyMap<Sets, Context>>(this.#question, new Map());

  /** That of the groups on screen, once it is known. */
  readonly current = computed(() => this.all.value.get(this.answer.subgraphs.value ?? []));

  /** Those to show: none beside a pinned answer, where only the members are compared. */
  readonly halos = computed(() => {
    const isShown = this.settings.showsHalos.value && !this.settings.pin.value;
    return isShown ? this.current.value?.halos.map((vertices) => ({ vertices })) : undefined;
  });

  /** Describes the answer and then every piece of its sweep, in a worker of its own. */
  constructor(
    private readonly on: ShownGraph,
    private readonly answer: Answer,
    private readonly settings: Settings,
    Worker: WorkerKind,
    lifetime: AbortSignal,
  ) {
    const client = new SolverClient(Worker, {
      crashed: (reason) =>
        showProblem("solver", `The work on halos and known groups stopped (${reason}).`),
    });
    lifetime.addEventListener("abort", () => client.stop());
    const isImproving = computed(() => answer.phase.value === "improving");
    effectsUntil(lifetime, () => {
      const topology = on.topology.value;
      // Groups that are about to be replaced are not worth a core that the sweep could use.
      if (isImproving.value) return client.ask(topology, NO_WORK, () => {});
      const [question, known] = [this.#question.value, this.known.value];
      const [family, sweep] = [answer.solution.value?.family, answer.sweep.value];
      if (!family) return;
      const pieces = sweep?.done ? sweep.pieces : [];
      const isAhead = known || pieces.length * topology.vertexCount <= MOST_AHEAD;
      const wanted = new Set(
        [family, ...(isAhead ? pieces : [])].map(({ subgraphs }) => subgraphs),
      );
      const fresh = [...wanted].filter((sets) => !this.all.peek().has(sets));
      if (fresh.length === 0) return;
      const job = { families: fresh.map(membersOf), known: known && membersOf(known.groups) };
      client.ask(topology, { kind: "context", ...job }, (report) => {
        if (report.kind !== "context" || question !== this.#question.peek()) return;
        // The latest others stay too, so that going back to an earlier k finds its halos.
        const room = Math.min(MOST_OTHERS, MOST_AHEAD / topology.vertexCount);
        const kept = [...this.all.peek()].filter(
          ([sets], at, all) => wanted.has(sets) || at >= all.length - room,
        );
        this.all.set(new Map(kept).set(fresh[report.family] ?? [], report.context));
      });
    });
  }
}
