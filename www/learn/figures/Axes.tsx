import type { ScaleLinear } from "d3-scale";
import { num } from "../prose";
import { WIDTH } from "./Figure";

/** The edges of a chart's plot; its bottom is this far above the drawing's. */
export const PLOT = { left: 40, right: WIDTH - 14, top: 14, bottom: 42 };

interface Props {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  xTicks: readonly number[];
  xTitle: string;
}

export function Axes({ x, y, xTicks, xTitle }: Props) {
  const [bottom = 0] = y.range();
  return (
    <>
      {y.ticks(4).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={PLOT.left} x2={PLOT.right} stroke="var(--line)" />
          <text x={PLOT.left - 8} text-anchor="end">
            {num(tick)}
          </text>
        </g>
      ))}
      {xTicks.map((tick) => (
        <text key={tick} x={x(tick)} y={bottom + 14} text-anchor="middle">
          {num(tick)}
        </text>
      ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={bottom + 34} text-anchor="middle">
        {xTitle}
      </text>
    </>
  );
}
