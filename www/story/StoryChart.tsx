import "./story.css";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { ARROWS } from "../draw/interact/input";
import type { Painter } from "../draw/paint/surface";
import { painted } from "../draw/paint/svg";
import type { Namer } from "../graph/group";
import { axisOf, POSITIONS, percent } from "../solver/axis";
import type { Family } from "../solver/protocol";
import { lambdaInside, pieceAt } from "../solver/sweep";
import { significant, whole } from "../ui/format";
import type { Curve } from "./curves";
import { paintCurve, paintRows } from "./paint";
import {
  type Band,
  type Bar,
  barAt,
  type ChartData,
  type Detail,
  longestBar,
  planOf,
} from "./plan";

interface Props {
  sweep: ChartData;
  namer: Namer;
  lambda: number;
  /** The answer on screen, whose figures stand beside the curves. */
  answer: Family | undefined;
  curves: readonly Curve[];
  detail: Detail;
  /** A row to scroll into view. */
  spotlight?: number;
  /** The set that is pointed at, or none. */
  onPoint(vertices: readonly number[] | undefined): void;
  onGo(lambda: number): void;
}

const FRAME = { left: 0, right: 1000, top: 0 };

const rem = (pixels: number) => `${pixels / 16}rem`;

function lifeInWords({ bars }: Band) {
  const [from = 0, to = 0] = [bars[0]?.piece.from, bars.at(-1)?.piece.to];
  const start = from === 0 ? "from the lowest λ" : `from λ = ${significant(from, 3)}`;
  const end = Number.isFinite(to) ? `to ${significant(to, 3)}` : "on";
  const own = bars.filter(({ lane }) => lane === 0);
  const hasGaps = own.some(({ left }, at) => left > (own[at - 1]?.right ?? 1));
  return `: ${start} ${end}${hasGaps ? ", with gaps" : ""}`;
}

/** Shapes that stretch to fill their parent, while their lines keep their width. */
function useStretched(height: number, paint: Painter, inputs: readonly unknown[]) {
  return (
    <svg viewBox={`0 0 ${FRAME.right} ${height}`} preserveAspectRatio="none" aria-hidden="true">
      {useMemo(() => painted(paint), inputs)}
    </svg>
  );
}

/** A row for each group and its variants, as bars along λ, over any curves. */
export function StoryChart(props: Props) {
  const { sweep, namer, lambda, answer, curves, detail, spotlight, onPoint, onGo } = props;
  const { pieces, story } = sweep;
  const plan = useMemo(() => planOf(sweep, namer, detail), [pieces, namer, detail]);
  const axis = useMemo(() => axisOf(story.scale), [story]);
  const paint: Painter = (surface) => paintRows(surface, plan, FRAME, "var(--ink-soft)");
  const rows = useStretched(plan.height, paint, [plan]);
  const [scroller, plot] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [pointed, setPointed] = useState<Bar>();
  const [unseen, setUnseen] = useState(0);
  const now = pieceAt(pieces, lambda);
  const pointedBand = plan.bands.find(({ bars }) => pointed && bars.includes(pointed));

  useLayoutEffect(() => onPoint(pointed?.vertices), [pointed]);
  useEffect(() => () => onPoint(undefined), []);
  useEffect(() => setPointed(undefined), [plan, lambda]);

  /** The part of the plan that is scrolled into view, and the pixels to each of its units. */
  function inView() {
    const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
    const zoom = (plot.current?.clientHeight ?? 0) / plan.height || 1;
    return { top: scrollTop / zoom, bottom: (scrollTop + clientHeight) / zoom, zoom };
  }
  function countUnseen() {
    const { top, bottom } = inView();
    setUnseen(plan.bands.filter((band) => band.top + 8 < top || band.top + 8 > bottom).length);
  }
  function reveal(band: Band | undefined) {
    if (!band || unseen === 0) return;
    const { top, bottom, zoom } = inView();
    const shift = Math.min(band.top - top, Math.max(0, band.top + band.height + 14 - bottom));
    scroller.current?.scrollBy(0, shift * zoom);
  }
  useEffect(
    () => reveal(plan.bands.find(({ row }) => row !== undefined && row === spotlight)),
    [spotlight],
  );
  useEffect(() => {
    // Rendering inside the callback can start this observer anew, which browsers report as a loop.
    const resizes = new ResizeObserver(() => requestAnimationFrame(countUnseen));
    if (scroller.current) resizes.observe(scroller.current);
    return () => resizes.disconnect();
  }, [plan]);

  const goTo = (bar: Bar | undefined) => bar && onGo(lambdaInside(bar.piece, story.scale));

  function placeOf({ clientX, clientY }: MouseEvent) {
    const { left = 0, top = 0, width = 1 } = plot.current?.getBoundingClientRect() ?? {};
    const [x, y] = [(clientX - left) / width, (clientY - top) / inView().zoom];
    const band = plan.bands.find(({ top, height }) => top <= y && y < top + height);
    const inRows = clientY < (scroller.current?.getBoundingClientRect().bottom ?? 0);
    const bar = band && (x < 0 ? longestBar(band) : barAt(band, x, y));
    return { x, bar: inRows ? bar : undefined };
  }

  function go(event: MouseEvent, isDrag: boolean) {
    const { x, bar } = placeOf(event);
    const there = axis.lambdaAt(x * POSITIONS);
    setPointed(undefined);
    // Rounding λ must not miss a narrow bar.
    if (!isDrag && (x < 0 || (bar && pieceAt(pieces, there) !== bar.piece))) goTo(bar);
    else onGo(there);
  }

  function onPointerMove(event: PointerEvent) {
    if (event.buttons === 1 && placeOf(event).x >= 0 && event.pointerType === "mouse")
      go(event, true);
    else if (event.pointerType !== "touch") setPointed(placeOf(event).bar);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = ARROWS[event.key]?.y;
    const at = pointedBand ? plan.bands.indexOf(pointedBand) : -1;
    const band = step ? plan.bands[Math.max(0, at + step)] : undefined;
    if (step) event.preventDefault();
    if (band) setPointed(longestBar(band));
    else if (event.key === "Enter") goTo(pointed);
    else if (event.key === "Escape") setPointed(undefined);
    reveal(band);
  }

  const down = (length: number) => `${(100 * length) / plan.height}%`;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the list inside takes the keys
    // biome-ignore lint/a11y/useKeyWithClickEvents: as above
    <div
      class={`story-chart ${detail}`}
      style={{ "--height": rem(plan.height) }}
      onPointerMove={onPointerMove}
      onPointerLeave={() => setPointed(undefined)}
      onClick={(event) => go(event, false)}
    >
      <div class="story-rows" ref={scroller} onScroll={countUnseen}>
        <div>
          <ul
            class="rows"
            aria-label="Rows of the story. The arrow keys show one, and Enter goes there."
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and takes keys
            tabIndex={0}
            onKeyDown={onKeyDown}
            onBlur={() => setPointed(undefined)}
          >
            {plan.bands.map((band) => {
              const here = now?.roles.filter(({ row }) => row === band.row) ?? [];
              const first = here.find(({ lane }) => lane === 0);
              const present = first && now?.subgraphs[now.roles.indexOf(first)];
              const title = present ? namer.titleOf(present) : band.title;
              return (
                <li
                  key={band.row}
                  class={band === pointedBand ? "pointed" : here.length > 0 ? "present" : undefined}
                  style={{ height: down(band.height) }}
                >
                  <span class="story-name">
                    <span title={title}>{title}</span>
                    {here.length > 1 && <b> ×{here.length}</b>}
                  </span>
                  <span class="unseen">{lifeInWords(band)}</span>
                </li>
              );
            })}
          </ul>
          <div class="story-plot" ref={plot}>
            {rows}
            {pointed && (
              <i
                style={{
                  left: percent(pointed.left),
                  width: percent(pointed.right - pointed.left),
                  top: down(pointed.top),
                  height: down(pointed.bottom - pointed.top),
                }}
              />
            )}
          </div>
        </div>
      </div>
      <p class="story-unseen">{unseen > 0 && <span>↕ {whole(unseen)} more</span>}</p>
      {curves.map((curve) => (
        <CurveRow key={curve.name} sweep={sweep} curve={curve} answer={answer} />
      ))}
      <div class="story-plot story-cursor">
        <i style={{ translate: percent(axis.share(lambda)) }} />
      </div>
      <p class="unseen" aria-live="polite">
        {pointedBand && pointedBand.title + lifeInWords(pointedBand)}
      </p>
    </div>
  );
}

function CurveRow({ sweep, curve, answer }: Pick<Props, "sweep" | "answer"> & { curve: Curve }) {
  const box = { ...FRAME, bottom: 100 };
  const paint: Painter = (surface) => paintCurve(surface, sweep, curve, box, "currentColor");
  const line = useStretched(box.bottom, paint, [sweep.pieces, curve]);
  const value = answer && curve.of(answer);
  return (
    <div class={`story-curve ${curve.kind}`}>
      <p class="story-name">
        <span>{curve.name}</span> <strong>{value === undefined ? "?" : curve.write(value)}</strong>
      </p>
      <div class="story-plot">{line}</div>
    </div>
  );
}
