import type { Subgraph } from "../../../pkg/page/lessons";
import type { VertexMark } from "../../draw/scene";
import type { GraphData } from "../../graph/data";
import { groupColour } from "../../ui/colours";
import { densityOf, labelOf, labelOfSet } from "../parts/prose";
import { type Label, WORKING } from "../parts/scenes";
import {
  BAD,
  BLUE,
  Drawing,
  FAINT,
  GOOD,
  SOFT,
  Target,
  Text,
  TOP,
  WIDTH,
  widthOf,
} from "./Drawing";

export interface Row {
  readonly set: Subgraph;
  readonly label: Label;
  /** Shown in the density's place. */
  readonly note?: string;
  /** Whether it is struck out. */
  readonly isOut?: boolean;
}

/** W₁, W₂ and so on, and then S if there is one. */
export const rowsOf = (sets: readonly Subgraph[], working?: Subgraph): Row[] => [
  ...sets.map((set, at) => ({ set, label: labelOfSet(at) })),
  ...(working ? [{ set: working, label: WORKING }] : []),
];

interface Props {
  graph: GraphData;
  rows: readonly Row[];
  /** The vertices whose columns are tinted. */
  marks?: ReadonlyMap<number, VertexMark>;
  /** Keeps room for this many rows, so that none moves when another comes. */
  minRows?: number;
  title?: string;
  onVertex?(vertex: number): void;
}

const [LEFT, RIGHT] = [34, WIDTH - 112];
/** Narrower columns have no room for a name, or for a finger. */
const NARROWEST_NAMED = 13;
const TONES = {
  good: { tint: GOOD, sign: "+" },
  bad: { tint: BAD, sign: "−" },
  focus: { tint: BLUE, sign: "•" },
  faded: { tint: "none", sign: "" },
};

/** Sets as rows of dots, where near-copies are easier to tell apart than in the picture. */
export function Members(props: Props) {
  const { graph, rows, marks, minRows = 1, title = "Members and density", onVertex } = props;
  const column = Math.min(42, (RIGHT - LEFT) / graph.ids.length);
  const x = (vertex: number) => LEFT + (vertex + 0.5) * column;
  const isNamed = column >= NARROWEST_NAMED;
  const isSlanted = isNamed && graph.labels.some((label) => widthOf(label) > column);
  const top = TOP + (isSlanted ? 62 : 24);
  const count = Math.max(minRows, rows.length);
  const row = Math.min(42, 250 / count);
  const bottom = top + row * count;

  function head(vertex: number) {
    const { tint, sign } = TONES[marks?.get(vertex)?.tone ?? "faded"];
    const name = labelOf(graph, vertex);
    const box = { x: -column / 2, y: TOP - 4, width: column, height: bottom - TOP + 24, rx: 5 };
    return (
      <g key={vertex} transform={`translate(${x(vertex)})`}>
        <Target name={name} act={isNamed && onVertex ? () => onVertex(vertex) : undefined}>
          <rect {...box} fill={sign ? tint : "transparent"} fill-opacity={0.15} />
          <g transform={`translate(0 ${top - 12})${isSlanted ? " rotate(-55)" : ""}`}>
            <Text anchor={isSlanted ? undefined : "middle"} size={isSlanted ? 12 : undefined}>
              {isNamed && [...name].slice(0, 10).join("")}
            </Text>
          </g>
          <Text y={bottom + 8} anchor="middle" size={18} fill={tint} strong>
            {sign}
          </Text>
        </Target>
      </g>
    );
  }

  return (
    <Drawing title={title} height={bottom + 22}>
      {[...graph.ids.keys()].map(head)}
      {rows.map(({ set, label, note, isOut }, at) => (
        <g key={at} transform={`translate(0 ${top + row * (at + 0.5)})`} pointer-events="none">
          <Text strong={!isOut}>{label.name}</Text>
          <path d={`M${LEFT} 0H${LEFT + column * graph.ids.length}`} stroke={FAINT} />
          {set.vertices.map((vertex) => (
            <circle
              key={vertex}
              cx={x(vertex)}
              r={Math.min(10, 0.45 * column, 0.45 * row)}
              fill={groupColour(label.colour)}
              opacity={isOut ? 0.45 : undefined}
            />
          ))}
          {isOut && (
            <path d={`M-2 0H${LEFT + column * graph.ids.length}`} stroke={SOFT} stroke-width={2} />
          )}
          <Text x={WIDTH} anchor="end" strong={!isOut}>
            {note ?? densityOf(set)}
          </Text>
        </g>
      ))}
    </Drawing>
  );
}
