// Two accounts of what a cut costs: by kind of pipe, and by edge of the graph.
import type { NetworkCut } from "../../../pkg/page/lessons";
import { num } from "../parts/prose";
import { NARROW } from "./Drawing";
import { Sums } from "./Sums";

export function CutCost({ cut }: { cut: NetworkCut }) {
  const { fromSource, across, side, sinkCapacity, toSink, cost } = cut;
  const rows = [
    { name: "from s to the rest", working: `${fromSource}` },
    { name: "edges that leave S", working: `+ ${across}` },
    { name: `from S to t: ${side.length} × ${num(sinkCapacity)}`, working: `+ ${num(toSink)}` },
    { name: "the cut costs", working: num(cost), isTotal: true },
  ];
  return <Sums title="The pipes that are cut" width={NARROW} rows={rows} />;
}

export function EdgeCosts({
  cut: { allDegrees, across, inside, fromSource },
}: {
  cut: NetworkCut;
}) {
  const rows = [
    { name: "edges outside S", working: `2 × ${allDegrees / 2 - across - inside}` },
    { name: "edges that leave S", working: `+ 2 × ${across}` },
    { name: "edges inside S", working: `+ 0 × ${inside}` },
    { name: `2m − 2 × ${inside}`, working: `${fromSource + across}`, isTotal: true },
  ];
  return <Sums title="The cost, edge by edge" width={NARROW} rows={rows} />;
}
