import "./weights.css";

import { useMemo } from "preact/hooks";
import { edgeCount, type Scale } from "../../graph/data";
import { histogramOf, STEPS } from "../../graph/weights";
import { useOpenGraph } from "../../state/app";
import type { OpenGraph } from "../../state/openGraph";
import { Choice, type Entries } from "../../ui/Choice";
import { whole } from "../../ui/format";
import { dismiss } from "../../ui/messages";
import { NumberField } from "../controls/NumberField";

const SCALES: Entries<Scale | undefined> = [
  [undefined, "ignored"],
  ["linear", "as given"],
  ["log", "logarithm"],
];

/** Whether most groups have shrunk to a handful of vertices round very heavy edges. */
function areHeavyPairs({ answer, settings }: OpenGraph) {
  const groups = answer.groups.value;
  const tiny = groups.filter(({ vertices }) => vertices.length <= 5).length;
  return settings.weights.value === "linear" && answer.solution.value && 2 * tiny >= groups.length;
}

/** For a graph with weights: whether they count, and a threshold over their histogram. */
export function Weights() {
  const open = useOpenGraph();
  const { source, graph, settings } = open;
  // A λ means nothing on another scale, so it goes back to the suggested one.
  const setScale = (weights: Scale | undefined) => settings.set({ weights, lambda: "auto" });
  function setThreshold(atLeast: number | undefined) {
    settings.set({ atLeast });
    dismiss("atLeast");
  }
  const { weights } = source.value.graph;
  const histogram = useMemo(() => weights && histogramOf(weights), [weights]);
  if (!weights || !histogram) return null;
  const { counts, share, stepOf, weightAt, isSkewed } = histogram;
  const [scale, atLeast] = [settings.weights.value, settings.atLeast.value];
  const cut = atLeast === undefined ? 0 : share(atLeast);
  const highest = Math.max(1, ...counts);
  const remaining = `${whole(edgeCount(graph.value))} of ${whole(weights.length)} edges`;
  return (
    <div class="weights">
      <h3>Weights</h3>
      <Choice
        label="Weights"
        nameClass="unseen"
        value={scale}
        entries={SCALES}
        onChoose={setScale}
      />
      <div class="threshold" title="Drop the edges lighter than this">
        <small class="soft">{remaining}</small>
        <span aria-hidden="true">
          {counts.map((count, bin) => (
            <i
              key={bin}
              class={(bin + 1) / counts.length <= cut ? "dropped" : undefined}
              style={{ height: `${100 * Math.sqrt(count / highest)}%` }}
            />
          ))}
        </span>
        <input
          type="range"
          aria-label="Threshold"
          aria-valuetext={`${atLeast ?? "none"}: ${remaining} remain`}
          max={STEPS}
          value={atLeast === undefined ? 0 : stepOf(atLeast)}
          onInput={({ currentTarget: { valueAsNumber: step } }) =>
            setThreshold(step ? weightAt(step) : undefined)
          }
        />
      </div>
      <NumberField
        name="atLeast"
        label="Least weight"
        placeholder="≥"
        value={atLeast}
        onChange={setThreshold}
        onEmpty={() => setThreshold(undefined)}
      />
      {!scale && <p class="soft">The graph has weights, but for now every edge counts as 1.</p>}
      {isSkewed && areHeavyPairs(open) && (
        <p role="status">
          A few heavy pairs have taken over the answer.{" "}
          <button type="button" class="link" onClick={() => setScale("log")}>
            Try the logarithm
          </button>
        </p>
      )}
    </div>
  );
}
