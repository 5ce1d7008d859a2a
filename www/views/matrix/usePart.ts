import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { clamp } from "../../draw/geometry";
import type { Cell, Part } from "./matrix";

const FEWEST_ROWS = 8;

/** The part of a matrix of `count` rows that gestures on `square` have zoomed to. */
export function usePart(square: RefObject<HTMLDivElement | null>, count: number, side: number) {
  const [{ k, x, y }, setTransform] = useState(zoomIdentity);
  const gestures = useMemo(() => zoom<HTMLDivElement, unknown>().clickDistance(4), []);
  const act = (change: (target: ReturnType<typeof select<HTMLDivElement, unknown>>) => void) => {
    if (square.current) change(select(square.current));
  };
  const extent: [[number, number], [number, number]] = [
    [0, 0],
    [side, side],
  ];
  gestures
    .extent(extent)
    .translateExtent(extent)
    .scaleExtent([1, Math.max(1, count / FEWEST_ROWS)])
    .on("zoom", (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform));
  useLayoutEffect(() => act((target) => target.call(gestures).on("dblclick.zoom", null)), []);

  const span = clamp(Math.round(count / k), Math.min(count, FEWEST_ROWS), count);
  const first = (shift: number) =>
    clamp(Math.round((-shift * count) / (k * side)), 0, count - span);
  const [row, column] = [first(y), first(x)];
  const part = useMemo((): Part => ({ row, column, span }), [row, column, span]);
  const middleOf = (index: number) => ((index + 0.5) * side) / count;
  return {
    part,
    zoomBy: (factor: number) => act((target) => gestures.scaleBy(target, factor)),
    showAll: () => act((target) => gestures.transform(target, zoomIdentity)),
    reveal(at: Cell) {
      const isIn = (index: number, from: number) => index >= from && index < from + span;
      if (isIn(at.row, row) && isIn(at.column, column)) return;
      act((target) => gestures.translateTo(target, middleOf(at.column), middleOf(at.row)));
    },
  };
}
