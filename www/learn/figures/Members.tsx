import type { Subgraph } from "../../../pkg/page/engine";
import { groupColour } from "../../draw/palette";
import type { VertexMark } from "../../draw/scene";
import type { GraphData } from "../../graph/data";
import { densityOf, labelOfSet } from "../prose";
import type { Label } from "../scenes";
import { Drawing, WIDTH } from "./Figure";

export interface Row {
  readonly set: Subgraph;
  readonly label: Label;
}

export const rowsOf = (sets: readonly Subgraph[]): Row[] =>
  sets.map((set, at) => ({ set, label: labelOfSet(at) }));

interface Props {
  graph: GraphData;
  rows: readonly Row[];
  /** The vertices whose columns are tinted. */
  marks?: ReadonlyMap<number, VertexMark>;
  /** Keeps room for this many rows, so that what is below stays put. */
  room?: number;
  title?: string;
}

const [LEFT, RIGHT, ROW] = [34, WIDTH - 114, 25];
const TINTS = { good: "var(--good)", bad: "var(--bad)", focus: "var(--accent)", faded: "none" };

/** Sets as rows of dots, where near-copies are easier to tell apart than in the picture. */
export function Members({ graph, rows, marks, room = 0, title = "Members and density" }: Props) {
  const column = Math.min(34, (RIGHT - LEFT) / graph.ids.length);
  const x = (vertex: number) => LEFT + (vertex + 0.5) * column;
  const namesFit = graph.labels.every((label) => 9 * label.length <= column);
  const top = namesFit ? 22 : 0;
  const height = top + ROW * Math.max(room, rows.length);
  return (
    <Drawing title={title} height={height}>
      {[...(marks ?? [])].map(([vertex, { tone = "faded" }]) => (
        <rect
          key={vertex}
          x={x(vertex) - column / 2}
          width={column}
          height={top + ROW * rows.length}
          rx={4}
          fill={TINTS[tone]}
          opacity={0.18}
        />
      ))}
      {namesFit &&
        graph.labels.map((label, vertex) => (
          <text key={vertex} x={x(vertex)} y={11} text-anchor="middle">
            {label}
          </text>
        ))}
      {rows.map(({ set, label }, at) => (
        <g key={label.name} transform={`translate(0 ${top + ROW * (at + 0.5)})`}>
          <text class="learn-strong">{label.name}</text>
          <line x1={LEFT} x2={LEFT + column * graph.ids.length} stroke="var(--line)" />
          {set.vertices.map((vertex) => (
            <circle
              key={vertex}
              cx={x(vertex)}
              r={Math.min(7.5, column / 2)}
              fill={groupColour(label.colour)}
            />
          ))}
          <text x={WIDTH} text-anchor="end">
            {densityOf(set)}
          </text>
        </g>
      ))}
    </Drawing>
  );
}
