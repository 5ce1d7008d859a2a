import { scaleLinear } from "d3-scale";
import { groupColour } from "../../draw/palette";
import { num } from "../prose";
import { WORKING } from "../scenes";
import { Axes, PLOT } from "./Axes";
import { Drawing } from "./Figure";

interface Props {
  title: string;
  /** A value for each turn of a peeling, but for those whose set cannot be chosen. */
  values: readonly (number | undefined)[];
  /** The last turn to draw. */
  upTo: number;
  /** The turn to point out, if not the last. */
  current?: number;
  level?: { value: number; name: string };
  height?: number;
}

/** How a peeling's set fares as it shrinks. */
export function Curve({ title, values, upTo, current = upTo, level, height = 340 }: Props) {
  const count = values.length;
  const all = [0, level?.value, ...values].filter((value) => value !== undefined);
  const x = scaleLinear([count, 1], [PLOT.left + 16, PLOT.right - 8]);
  const y = scaleLinear(
    [Math.min(...all), Math.max(...all)],
    [height - PLOT.bottom, PLOT.top],
  ).nice(4);
  const points = values
    .slice(0, upTo + 1)
    .flatMap((value, at) =>
      value === undefined ? [] : { at, value, x: x(count - at), y: y(value) },
    );
  const here = points.find(({ at }) => at === current);
  const best = Math.max(...points.map(({ value }) => value));
  const peak = points.findLast(({ value }) => value === best);
  const colour = groupColour(WORKING.colour);
  return (
    <Drawing title={title} height={height} legend={[["var(--good)", "the best so far"]]}>
      <Axes
        x={x}
        y={y}
        xTicks={x.ticks(Math.min(count - 1, 10)).filter(Number.isInteger)}
        xTitle="vertices left"
      />
      {level && (
        <g transform={`translate(0 ${y(level.value)})`}>
          <line x1={PLOT.left} x2={PLOT.right} stroke="var(--ink)" stroke-dasharray="5 4" />
          <text x={PLOT.right} y={-11} text-anchor="end" class="learn-strong learn-haloed">
            {level.name} {num(level.value)}
          </text>
        </g>
      )}
      <polyline
        points={points.map((p) => `${p.x},${p.y}`).join(" ")}
        stroke={colour}
        stroke-width={2.5}
      />
      {count <= 40 &&
        points.map((p) => <circle key={p.at} cx={p.x} cy={p.y} r={3.5} fill={colour} />)}
      {peak && <circle cx={peak.x} cy={peak.y} r={9} stroke="var(--good)" stroke-width={3} />}
      {here && (
        <g transform={`translate(${here.x} ${here.y})`}>
          <circle r={5.5} fill={colour} />
          <text
            y={here.y > height / 2 ? -22 : 22}
            text-anchor="middle"
            class="learn-strong learn-haloed"
          >
            {num(here.value)}
          </text>
        </g>
      )}
    </Drawing>
  );
}
