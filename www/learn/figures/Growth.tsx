import type { Growth as Counts } from "../../../pkg/page/lessons";
import type { Cursor } from "../parts/controls";
import { power } from "../parts/prose";
import { nth } from "../parts/step";
import { BAD, GOOD } from "./Drawing";
import { Plot } from "./Plot";

const WAYS = {
  algorithm3: { name: "the force-and-ban search", colour: BAD },
  lawler: { name: "Lawler's split (next step)", colour: GOOD, dashes: "2 4" },
};

/** How many choices each way to the k densest sets looks at, as k grows. */
export function Growth({ counts, cursor }: { counts: Counts[]; cursor: Cursor }) {
  const ways = ["algorithm3", "lawler"] as const;
  const [first, here, last] = [nth(counts, 0), nth(counts, cursor.at), nth(counts, -1)];
  return (
    <Plot
      title={`Choices to look at, on a graph of ${here.vertices} vertices`}
      x={{ name: "k, the number of sets", range: [first.k, last.k] }}
      y={{
        range: [1, last.algorithm3],
        isLog: true,
        ticks: [1, 1e6, 1e12, 1e18, 1e24],
        format: power,
      }}
      lines={ways.map((way) => ({ ...WAYS[way], points: counts.map((at) => [at.k, at[way]]) }))}
      cursor={here.k}
      dots={ways.map((way) => ({ at: [here.k, here[way]], colour: WAYS[way].colour }))}
      onDrag={(k) => cursor.set(Math.round(k) - first.k)}
    />
  );
}
