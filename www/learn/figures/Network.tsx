import type { CutTurn, GoldbergTrace } from "../../../pkg/page/engine";
import { groupColour } from "../../draw/palette";
import { edgeCount, type GraphData } from "../../graph/data";
import { num } from "../prose";
import { WORKING } from "../scenes";
import { nth } from "../step";
import { Drawing, WIDTH } from "./Figure";

interface Props {
  graph: GraphData;
  trace: GoldbergTrace;
  /** Whose guess sets the capacities. */
  turn: CutTurn;
  /** The vertices on the source's side, once a cut is shown. */
  side?: readonly number[];
}

const [HEIGHT, MIDDLE, TERMINAL] = [320, WIDTH / 2, 16];
/** Where the arcs from the source have fanned out, and how far a cut moves its two sides apart. */
const [FANNED, APART] = [84, 42];

/** Rows lower than this have no room for names. */
const LOWEST_NAMED_ROW = 15;

const stroke = (isCut: boolean, weight: number) =>
  isCut
    ? { stroke: "var(--bad)", "stroke-width": 2.4 * weight }
    : { stroke: "var(--line-strong)", "stroke-width": 1.3 * weight };

/** Goldberg's network, with the graph's vertices in a column between the source and the sink. */
export function Network({ graph, trace, turn, side }: Props) {
  const row = HEIGHT / graph.ids.length;
  const radius = Math.min(12, row / 2 - 0.5);
  const fontSize = `${Math.min(14, row)}px`;
  const isInside = (vertex: number) => side?.includes(vertex) ?? false;
  const x = (vertex: number) => MIDDLE + (side ? (isInside(vertex) ? -APART : APART) : 0);
  const isCrowded = row <= LOWEST_NAMED_ROW;
  const weight = isCrowded ? 0.5 : 1;
  const vertices = [...graph.ids.keys()];
  // Nameless rows can move: each side gathers into one block, with its highest degrees first.
  const degree = (vertex: number) => nth(trace.degrees, vertex);
  const rows = isCrowded
    ? vertices.toSorted((u, v) => +isInside(v) - +isInside(u) || degree(v) - degree(u))
    : vertices;
  const y = (vertex: number) => (rows.indexOf(vertex) + 0.5) * row;
  const drain = num((2 * turn.guessEdges) / turn.guessVertices);

  function arc(vertex: number, toSink: boolean) {
    const mirror = (at: number) => (toSink ? WIDTH - at : at);
    const isCut = side !== undefined && isInside(vertex) === toSink;
    const isUnlimited = (toSink ? trace.banned : trace.forced).includes(vertex);
    const bend = mirror((TERMINAL + FANNED) / 2);
    const fan = `M${mirror(TERMINAL)} ${HEIGHT / 2}C${bend} ${HEIGHT / 2} ${bend} ${y(vertex)} ${mirror(FANNED)} ${y(vertex)}`;
    return (
      <g key={`${vertex} ${toSink}`}>
        <path d={`${fan}H${x(vertex)}`} {...stroke(isCut, weight)} />
        <text
          x={mirror(FANNED + 14)}
          y={y(vertex)}
          text-anchor="middle"
          class={`learn-haloed ${isCut || isUnlimited ? "learn-strong" : ""}`}
          style={{ fontSize: isUnlimited ? "22px" : fontSize }}
        >
          {isUnlimited ? "∞" : toSink ? !isCrowded && drain : degree(vertex)}
        </text>
      </g>
    );
  }

  function edge(at: number) {
    const [u = 0, v = 0] = graph.edges.subarray(2 * at, 2 * at + 2);
    const isCut = isInside(u) !== isInside(v);
    const reach = 34 + (150 * Math.abs(y(u) - y(v))) / HEIGHT;
    const bulge = isCut ? 0 : (side ? isInside(u) : at % 2) ? -reach : reach;
    const control = `${(x(u) + x(v)) / 2 + bulge} ${(y(u) + y(v)) / 2}`;
    return (
      <path
        key={at}
        d={`M${x(u)} ${y(u)}Q${control} ${x(v)} ${y(v)}`}
        {...stroke(isCut, weight / (isCrowded ? 1.5 : 1))}
      />
    );
  }

  const terminal = (name: string, letter: string, at: number) => (
    <g transform={`translate(${at} ${HEIGHT / 2})`} text-anchor="middle">
      <circle r={TERMINAL} fill="var(--ink)" />
      <text style={{ fill: "var(--paper)" }}>{letter}</text>
      <text y={TERMINAL + 13} class="learn-strong learn-haloed">
        {name}
      </text>
    </g>
  );

  return (
    <Drawing
      title="The network: flow runs from left to right"
      height={HEIGHT}
      legend={[
        [
          "var(--line-strong)",
          isCrowded
            ? `an edge carries 1, an arc to the sink ${drain}`
            : "each edge of the graph carries 1",
        ],
        ...(side ? [["var(--bad)", "cut"] as const] : []),
      ]}
    >
      {side && (
        <line x1={MIDDLE} x2={MIDDLE} y2={HEIGHT} stroke="var(--ink)" stroke-dasharray="5 5" />
      )}
      {Array.from({ length: edgeCount(graph) }, (_, at) => edge(at))}
      {vertices.flatMap((vertex) => [arc(vertex, false), arc(vertex, true)])}
      {graph.labels.map((label, vertex) => (
        <g key={vertex} transform={`translate(${x(vertex)} ${y(vertex)})`}>
          <title>{label}</title>
          <circle
            r={radius}
            fill="var(--panel)"
            stroke={isInside(vertex) ? groupColour(WORKING.colour) : "var(--line-strong)"}
            stroke-width={2}
          />
          {!isCrowded && (
            <text
              text-anchor="middle"
              class="learn-strong"
              style={{ fontSize: `${label.length > 1 ? 0.85 * radius : 1.1 * radius}px` }}
            >
              {[...label].slice(0, 3).join("")}
            </text>
          )}
        </g>
      ))}
      {terminal("source", "s", TERMINAL)}
      {terminal("sink", "t", WIDTH - TERMINAL)}
    </Drawing>
  );
}
