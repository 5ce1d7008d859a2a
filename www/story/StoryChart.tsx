import "./story.css";
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Painter } from "../draw/paint/surface";
import type { Namer } from "../graph/group";
import { axisOf, POSITIONS, percent } from "../solver/axis";
import type { Family } from "../solver/protocol";
import { lambdaInside, pieceAt } from "../solver/sweep";
import { significant, whole } from "../ui/format";
import { type Curve, paintCurve, paintRows } from "./paint";
import {
  type Band,
  type Bar,
  barAt,
  type ChartData,
  type Detail,
  longestBar,
  planOf,
} from "./plan";
import { NOMINAL_WIDTH, Stretched } from "./Stretched";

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

const FRAME = { left: 0, right: NOMINAL_WIDTH, top: 0 };
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

const rem = (pixels: number) => `${pixels / 16}rem`;

function lifeInWords({ bars }: Band) {
  const [from = 0, to = 0] = [bars[0]?.piece.from, bars.at(-1)?.piece.to];
  const start = from === 0 ? "from the lowest λ" : `from λ = ${significant(from, 3)}`;
  const end = Number.isFinite(to) ? `to ${significant(to, 3)}` : "on";
  const own = bars.filter(({ lane }) => lane === 0);
  const hasGaps = own.some(({ left }, at) => left > (own[at - 1]?.right ?? 1));
  return `: ${start} ${end}${hasGaps ? ", with gaps" : ""}`;
}

/** A row for each group and its variants, as bars along λ, over any curves. */
export function StoryChart(props: Props) {
  const { sweep, namer, lambda, answer, curves, detail, spotlight, onPoint, onGo } = props;
  const { pieces, story } = sweep;
  const plan = useMemo(() => planOf(sweep, namer, detail), [pieces, namer, detail]);
  const axis = useMemo(() => axisOf(story.scale), [story]);
  const paint = useCallback<Painter>(
    (surface) => paintRows(surface, plan, FRAME, "var(--ink-soft)"),
    [plan],
  );
  const [scroller, plot] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [pointed, setPointed] = useState<Bar>();
  const [unseen, setUnseen] = useState(0);
  const now = pieceAt(pieces, lambda);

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
    const resizes = new ResizeObserver(countUnseen);
    if (scroller.current) resizes.observe(scroller.current);
    return () => resizes.disconnect();
  }, [plan]);

  const goTo = (bar: Bar | undefined) => bar && onGo(lambdaInside(bar.piece, story.scale));

  function placeOf({ clientX, clientY }: MouseEvent) {
    const { left = 0, top = 0, width = 1 } = plot.current?.getBoundingClientRect() ?? {};
    const [x, y] = [(clientX - left) / width, (clientY - top) / inView().zoom];
    const band = plan.bands.find(({ top, height }) => top <= y && y < top + height);
    const inRows = clientY < (scroller.current?.getBoundingClientRect().bottom ?? 0);
    const bar = x < 0 ? band && longestBar(band) : barAt(plan, x, y);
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
    const step = STEPS[event.key];
    const at = plan.bands.findIndex(({ bars }) => pointed && bars.includes(pointed));
    const band = step ? plan.bands[Math.max(0, at + step)] : undefined;
    if (step) event.preventDefault();
    if (band) setPointed(longestBar(band));
    else if (event.key === "Enter") goTo(pointed);
    else if (event.key === "Escape") setPointed(undefined);
    reveal(band);
  }

  const down = (length: number) => `${(100 * length) / plan.height}%`;
  const pointedBand = plan.bands.find(({ bars }) => pointed && bars.includes(pointed));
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
            aria-label="Rows of the story. The arrow keys show one, and Enter goes there."
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and takes keys
            tabIndex={0}
            onKeyDown={onKeyDown}
            onBlur={() => setPointed(undefined)}
          >
            {plan.bands.map((band) => {
              const here =
                band.row === undefined
                  ? []
                  : (now?.roles.filter(({ row }) => row === band.row) ?? []);
              const present =
                now?.subgraphs[
                  now.roles.findIndex(({ row, lane }) => row === band.row && lane === 0)
                ];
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
            <Stretched height={plan.height} paint={paint} />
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
  const paint = useCallback<Painter>(
    (surface) => paintCurve(surface, sweep, curve, { ...FRAME, bottom: 100 }, "currentColor"),
    [sweep.pieces, curve],
  );
  const value = answer && curve.of(answer);
  return (
    <div class={`story-curve ${curve.kind}`}>
      <p class="story-name">
        <span>{curve.name}</span> <strong>{value === undefined ? "?" : curve.write(value)}</strong>
      </p>
      <div class="story-plot">
        <Stretched height={100} paint={paint} />
      </div>
    </div>
  );
}
