import "./pin.css";
import { useMemo } from "preact/hooks";
import { Badge } from "../../draw/Badge";
import { useOpenGraph } from "../../state/app";
import { changesSince, MOST_COMPARED } from "./changes";

export function PinButton() {
  const { settings, answer } = useOpenGraph();
  const [pin, now] = [settings.pin.value, answer.solution.value];
  const toggle = () =>
    settings.set(
      pin || !now ? { pin: undefined } : { pin: { k: now.k, lambda: now.lambda }, view: "graph" },
    );
  return (
    <button
      type="button"
      class={pin ? "pin-button small primary" : "pin-button small"}
      title="Keep this answer on screen, and compare it with the next"
      aria-pressed={pin !== undefined}
      disabled={!pin && !answer.shown.value}
      onClick={toggle}
    >
      Pin
    </button>
  );
}

/** What became of each pinned group. */
export function PinChanges() {
  const { graph, pinned, answer } = useOpenGraph();
  const [before, after] = [pinned.groups.value, answer.groups.value];
  const changes = useMemo(() => changesSince(graph.value, before, after), [before, after]);
  if (before.length === 0) return null;
  return (
    <section class="pin-changes small" aria-label="Since the pin">
      <h3>Since the pin</h3>
      <ul class="rows">
        {changes.map(({ before, after, words }) => (
          <li key={`${before?.name} ${after?.name}`}>
            {before ? <Badge group={before} /> : <span />} <span aria-hidden="true">→</span>{" "}
            {after ? <Badge group={after} /> : <span />}{" "}
            <span>
              <strong>{(before ?? after)?.title}</strong> {words}.
            </span>
          </li>
        ))}
      </ul>
      {Math.max(before.length, after.length) > MOST_COMPARED && (
        <p class="soft">Only the first {MOST_COMPARED} groups of each are compared.</p>
      )}
    </section>
  );
}
