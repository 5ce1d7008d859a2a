import { scaleLinear } from "d3-scale";
import type { Tally, TwoThirdsTrace } from "../../../pkg/page/engine";
import { Axes, PLOT } from "./Axes";
import { Drawing } from "./Figure";

/** A family's r at any λ. */
export const scoreAt = ({ density, distance }: Tally, lambda: number) =>
  density + lambda * distance;

interface Props {
  trace: TwoThirdsTrace;
  /** How many of Algorithm 1, the singletons, the optimum and 2/3 of it to draw. */
  shown: number;
  lambda?: number;
  height?: number;
}

export function Lines({ trace: { high, corners }, shown, lambda, height = 360 }: Props) {
  const end = high.optimum;
  const x = scaleLinear([0, end.lambda], [PLOT.left, PLOT.right]);
  const y = scaleLinear([0, end.score], [height - PLOT.bottom, PLOT.top]).nice(4);
  const line = (tally: Tally) => [0, end.lambda].map((at) => `${x(at)},${y(scoreAt(tally, at))}`);
  const optimum = (share: number) => corners.map((at) => `${x(at.lambda)},${y(share * at.score)}`);
  const curves = [
    { name: "Algorithm 1", colour: "var(--accent)", points: line(high.densest) },
    { name: "singletons", colour: "var(--overlap)", points: line(high.singletons) },
    { name: "optimum", colour: "var(--ink)", points: optimum(1) },
    { name: "2/3 of it", colour: "var(--line-strong)", points: optimum(2 / 3), dashes: "6 5" },
  ].slice(0, shown);
  return (
    <Drawing
      title="The score r against λ"
      height={height}
      legend={curves.map(({ colour, name }) => [colour, name])}
    >
      <Axes x={x} y={y} xTicks={x.ticks(6)} xTitle="λ" />
      {lambda !== undefined && (
        <line x1={x(lambda)} x2={x(lambda)} y1={y(0)} y2={PLOT.top} stroke="var(--line-strong)" />
      )}
      {curves.map(({ name, colour, points, dashes }) => (
        <polyline
          key={name}
          points={points.join(" ")}
          stroke={colour}
          stroke-width={2.5}
          stroke-dasharray={dashes}
        />
      ))}
    </Drawing>
  );
}
