import "./chart.css";
import { useMemo } from "preact/hooks";
import { ignoresLambda } from "../../solver/algorithms";
import type { Family } from "../../solver/protocol";
import { meanOverlapOf } from "../../solver/score";
import { lambdaInside, type Piece, piecesWithin } from "../../solver/sweep";
import { graph } from "../../state/graph";
import { algorithm } from "../../state/settings";
import { lambdaScale, shown, sweep } from "../../state/solution";
import { decimal } from "../../ui/format";
import { type Axis, POSITIONS, percent } from "./axis";
import { axis, displayedLambda, neighbour, setLambda, setPosition } from "./lambda";

interface Series {
  readonly name: string;
  readonly class: string;
  of(family: Family): number;
  /** The value at the top of its band, given the highest one drawn. */
  top(highest: number): number;
}

const SERIES: readonly Series[] = [
  {
    name: "total density",
    class: "density",
    of: ({ density }) => density,
    top: (highest) => Math.max(1, Math.ceil(highest)),
  },
  { name: "mean overlap", class: "overlap", of: meanOverlapOf, top: () => 1 },
];

const WAYS: Record<string, -1 | 1> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** The live values, which label the chart's bands. */
export function ChartLabels() {
  const family = shown.value?.family;
  return (
    <div class="chart-labels perishable">
      {SERIES.map((series) => (
        <p key={series.name} class={series.class}>
          {series.name} <strong>{family ? decimal(series.of(family)) : "?"}</strong>
        </p>
      ))}
    </div>
  );
}

function Band({ series, pieces, along }: { series: Series; pieces: Piece[]; along: Axis }) {
  const now = shown.value;
  const top = series.top(Math.max(...pieces.map(series.of), now ? series.of(now.family) : 0));
  const depth = (family: Family) => 1 - series.of(family) / top;
  const steps = pieces
    .map((piece) => `${along.share(piece.from)},${depth(piece)}H${along.share(piece.to)}`)
    .join("L");
  const level = now && ignoresLambda(algorithm.value, graph.value.ids.length);
  return (
    <div class={`band ${series.class}`} data-top={top}>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {steps && <path class="area" d={`M0,1L${steps}V1Z`} />}
        {steps && <path class="steps" d={`M${steps}`} />}
        {level && <path class="level" d={`M0,${depth(now.family)}H1`} />}
      </svg>
      {now && (
        <i style={{ left: percent(along.share(now.lambda)), top: percent(depth(now.family)) }} />
      )}
    </div>
  );
}

/** Total density and mean overlap against λ. As a control, its stops are the sweep's answers. */
export function Chart() {
  const [scale, along, lambda] = [lambdaScale.value, axis.value, displayedLambda.value];
  const all = sweep.value?.pieces;
  const pieces = useMemo(() => (all && scale ? piecesWithin(all, scale) : []), [all, scale]);
  if (!scale || !along || lambda === undefined) return <div class="chart" />;

  function onPointer(event: PointerEvent & { currentTarget: HTMLElement }) {
    const chart = event.currentTarget;
    if (event.type === "pointerdown" && event.button === 0)
      chart.setPointerCapture(event.pointerId);
    if (!chart.hasPointerCapture(event.pointerId)) return;
    const { left, width } = chart.getBoundingClientRect();
    setPosition(Math.round(((event.clientX - left) / width) * POSITIONS));
  }

  const onKeyDown = (event: KeyboardEvent) => {
    const way = WAYS[event.key];
    const end = { Home: pieces[0], End: pieces.at(-1) }[event.key];
    if (!way && !end) return;
    event.preventDefault();
    setLambda(way ? neighbour(way) : end && lambdaInside(end, scale));
  };

  const number = Math.max(1, pieces.filter(({ from }) => from <= lambda).length);
  const count = Math.max(1, pieces.length);
  const aside = algorithm.value !== "search";
  return (
    <div
      class={aside ? "chart aside" : "chart"}
      role="slider"
      tabIndex={0}
      aria-label="Chart of density and overlap"
      aria-valuemin={1}
      aria-valuemax={count}
      aria-valuenow={number}
      aria-valuetext={`Answer ${number} of ${count}, at λ = ${lambda}`}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onKeyDown={onKeyDown}
    >
      {SERIES.map((series) => (
        <Band key={series.name} series={series} pieces={pieces} along={along} />
      ))}
      <svg class="changes" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <path
          d={pieces
            .slice(1)
            .map(({ from }) => `M${along.share(from)},0V1`)
            .join("")}
        />
      </svg>
      {aside && pieces.length > 0 && <span class="chart-key">dashed: search</span>}
      <div class="cursor" style={{ left: percent(along.share(lambda)) }} />
    </div>
  );
}
