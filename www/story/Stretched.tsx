import { useMemo } from "preact/hooks";
import type { Painter } from "../draw/paint/surface";
import { painted } from "../draw/paint/svg";

/** The width that `paint` is to take as that of the axis. */
export const NOMINAL_WIDTH = 1000;

interface Props {
  height: number;
  /** Runs again only when it is a new function. */
  paint: Painter;
}

/** Shapes that stretch to fill their parent, while their lines keep their width. */
export function Stretched({ height, paint }: Props) {
  return (
    <svg viewBox={`0 0 ${NOMINAL_WIDTH} ${height}`} preserveAspectRatio="none" aria-hidden="true">
      {useMemo(() => painted(paint), [paint])}
    </svg>
  );
}
