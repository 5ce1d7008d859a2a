import type { FlowState, NetworkCut } from "../../../pkg/page/lessons";
import { around, clamp, TURN } from "../../draw/geometry";
import type { GraphData } from "../../graph/data";
import { groupColour } from "../../ui/colours";
import { labelOf, num } from "../parts/prose";
import { edgesOf, WORKING } from "../parts/scenes";
import { nth, ties } from "../parts/step";
import {
  BAD,
  BLUE,
  Drawing,
  GREY,
  Head,
  INK,
  PAPER,
  strokeOf,
  Target,
  Text,
  TOP,
  widthOf,
} from "./Drawing";

interface Props {
  graph: GraphData;
  /** Its guess sets the capacities. */
  cut: NetworkCut;
  /** Whether the vertices stand on their sides of the cut. */
  isCut?: boolean;
  flow?: FlowState;
  /** Whether the flow's latest path is traced. */
  traces?: boolean;
  forced?: readonly number[];
  banned?: readonly number[];
  onVertex?(vertex: number): void;
}

const [WIDTH, TERMINAL] = [540, 16];
const MIDDLE = WIDTH / 2;
/** Where the pipes from s have fanned out, where their labels stand, and a side's offset. */
const [FANNED, LABELS, APART] = [80, 130, 46];
/** With more vertices than this, the rows have no room for names and numbers. */
const MOST_NAMED = 14;

const PIPE = { name: "a pipe, as wide as its capacity", colour: GREY, width: 8, opacity: 0.5 };
const SEVERED = { name: "cut", colour: BAD, width: 8, opacity: 0.7 };
const NOTCH = { name: "cut here", colour: BAD, width: 5 };
const FLOW = { name: "flow, not full", colour: BLUE, width: 5, opacity: 0.4 };
const FULL = { name: "full", colour: BLUE, width: 8 };
const LATEST = { name: "last path", colour: groupColour(1), width: 3, dashes: "5 3" };

/** Goldberg's network. Each vertex keeps its row, and only moves across. */
export function Network(props: Props) {
  const { graph, cut, isCut, flow, traces, forced = [], banned = [], onVertex } = props;
  const count = graph.ids.length;
  const isNamed = count <= MOST_NAMED;
  const [top, height] = [TOP + 26, clamp(29 * count, 252, isNamed ? 420 : 320)];
  const row = height / count;
  const radius = Math.min(14, 0.44 * row);
  const centre = top + height / 2;
  const isInside = (vertex: number) => cut.side.includes(vertex);
  const x = (vertex: number) => MIDDLE + (isCut ? (isInside(vertex) ? -APART : APART) : 0);
  const y = (vertex: number) => top + (vertex + 0.5) * row;
  // Only the degrees set the scale, so that a change of the guess changes no other pipe.
  const widest = 1.25 * Math.max(...cut.degrees);
  const unit = Math.min(3.6, (0.4 * row) / widest);
  const path = traces && flow ? flow.latest.vertices : [];

  function pipe(d: string, capacity: number, sent: number, isSevered: boolean, isLatest: boolean) {
    const width = (amount: number) => Math.max(0.5, unit * Math.min(amount, capacity));
    const casing = isSevered && !flow ? SEVERED : PIPE;
    return (
      <>
        <path class="learn-pipe" d={d} {...strokeOf({ ...casing, width: width(capacity) })} />
        {sent > 0 && (
          <path
            d={d}
            {...strokeOf({ ...(ties(sent, capacity) ? FULL : FLOW), width: width(sent) })}
          />
        )}
        {isLatest && <path d={d} {...strokeOf(LATEST)} />}
      </>
    );
  }

  /** Where a pipe crosses the cut, when its own colour is taken by the flow. */
  const notch = (level: number) =>
    flow && <path d={`M${MIDDLE} ${level - 0.22 * row}v${0.44 * row}`} {...strokeOf(NOTCH)} />;

  function arc(vertex: number, toSink: boolean) {
    const mirror = (at: number) => (toSink ? WIDTH - at : at);
    const isSevered = isCut === true && isInside(vertex) === toSink;
    const isUnlimited = (toSink ? banned : forced).includes(vertex);
    const limit = toSink ? cut.sinkCapacity : nth(cut.degrees, vertex);
    const capacity = isUnlimited ? widest : limit;
    const sent = (toSink ? flow?.toSink : flow?.fromSource)?.[vertex] ?? 0;
    const [bend, level] = [mirror((TERMINAL + FANNED) / 2), y(vertex)];
    const size = clamp(0.9 * unit * capacity + 3, 4, 0.5 * row);
    const tip = toSink ? mirror(FANNED) + 4 : x(vertex) - radius - 1;
    const fan = `M${mirror(TERMINAL)} ${centre}C${bend} ${centre} ${bend} ${level} ${mirror(FANNED)} ${level}`;
    const isLatest = path.at(toSink ? -1 : 0) === vertex;
    return (
      <g key={`${vertex} ${toSink}`}>
        {pipe(`${fan}H${toSink ? x(vertex) : tip - size}`, capacity, sent, isSevered, isLatest)}
        <Head x={tip} y={level} size={size} fill={INK} />
        {isSevered && notch(level)}
        <Text
          x={mirror(LABELS)}
          y={level - (unit * capacity) / 2 - 10}
          anchor="middle"
          size={13.5}
          strong={isSevered || isUnlimited}
        >
          {isNamed && flow && `${num(sent)} of `}
          {isUnlimited ? "∞" : isNamed && num(limit)}
        </Text>
      </g>
    );
  }

  function edge([u, v]: readonly [number, number], at: number) {
    const isSevered = isCut === true && isInside(u) !== isInside(v);
    const isEnds = (a?: number, b?: number) => (a === u && b === v) || (a === v && b === u);
    const [from = u, to = v, sent = 0] = flow?.along.find(([a, b]) => isEnds(a, b)) ?? [];
    // A pipe between two rows must be seen to miss the vertices between them.
    const span = Math.abs(u - v) - 1;
    const reach = span && 40 + ((isCut ? 70 : 130) * span) / count;
    const isLeft = isCut ? isInside(u) : at % 2 === 1;
    const control = {
      x: (x(u) + x(v)) / 2 + (isSevered ? 0 : isLeft ? -reach : reach),
      y: (y(u) + y(v)) / 2,
    };
    const d = `M${x(u)} ${y(u)}Q${control.x} ${control.y} ${x(v)} ${y(v)}`;
    const isLatest = path.some((vertex, step) => isEnds(vertex, path[step + 1]));
    const angle = Math.atan2(y(to) - y(from), x(to) - x(from));
    const middle = { x: (x(u) + x(v) + 2 * control.x) / 4, y: control.y };
    const tip = around(middle, isSevered ? 24 : 4, angle);
    return (
      <g key={at}>
        {pipe(d, 1, sent, isSevered, isLatest)}
        {sent > 0 && isNamed && <Head {...tip} size={9} fill={INK} turn={(360 * angle) / TURN} />}
        {isSevered && notch(control.y)}
      </g>
    );
  }

  function dot(vertex: number) {
    const name = labelOf(graph, vertex);
    const short = [...name].slice(0, 3).join("");
    const colour = isCut && isInside(vertex) ? groupColour(WORKING.colour) : INK;
    return (
      <g key={vertex} transform={`translate(${x(vertex)} ${y(vertex)})`}>
        <Target name={name} act={onVertex && (() => onVertex(vertex))}>
          <title>{name}</title>
          <rect x={-APART} y={-row / 2} width={2 * APART} height={row} fill="transparent" />
          <circle r={radius} fill={PAPER} stroke={colour} stroke-width={radius / 7} />
          <Text anchor="middle" size={Math.min(15, (20 * radius) / widthOf(short))} strong>
            {isNamed && short}
          </Text>
        </Target>
      </g>
    );
  }

  const terminal = (letter: string, at: number) => (
    <g transform={`translate(${at} ${centre})`}>
      <circle r={TERMINAL} fill={INK} />
      <Text anchor="middle" fill={PAPER} size={18} strong>
        {letter}
      </Text>
    </g>
  );

  const legend = flow ? [FLOW, FULL, isCut && NOTCH, traces && LATEST] : [PIPE, isCut && SEVERED];
  return (
    <Drawing
      title={`The network for the guess g = ${num(cut.guess)}${isNamed ? "" : ", without its labels"}`}
      width={WIDTH}
      height={top + height}
      legend={legend.flatMap((key) => key || [])}
    >
      <Text y={TOP + 2} size={14}>
        from s: the degree
      </Text>
      <Text x={WIDTH} y={TOP + 2} anchor="end" size={14}>
        {`to t: 2g = ${num(cut.sinkCapacity)}`}
      </Text>
      {isCut ? (
        <>
          <path d={`M${MIDDLE} ${TOP - 6}V${top + height}`} stroke={INK} stroke-dasharray="6 5" />
          <Text x={MIDDLE - 12} y={TOP + 2} anchor="end" size={14} strong>
            S, with s
          </Text>
          <Text x={MIDDLE + 12} y={TOP + 2} size={14} strong>
            the rest, with t
          </Text>
        </>
      ) : (
        <Text x={MIDDLE} y={TOP + 2} anchor="middle" size={14}>
          each edge: 1, either way
        </Text>
      )}
      {edgesOf(graph).map(edge)}
      {graph.ids.flatMap((_, vertex) => [arc(vertex, false), arc(vertex, true)])}
      {[...graph.ids.keys()].map(dot)}
      {terminal("s", TERMINAL)}
      {terminal("t", WIDTH - TERMINAL)}
    </Drawing>
  );
}
