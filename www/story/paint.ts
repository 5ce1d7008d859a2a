// Paints the story chart, for the page and for a file alike.
import type { Box } from "../draw/geometry";
import { rectangle, type Surface } from "../draw/paint/surface";
import { groupColour } from "../draw/palette";
import { axisOf } from "../solver/axis";
import type { Family } from "../solver/protocol";
import { piecesWithin } from "../solver/sweep";
import { decimal, whole } from "../ui/format";
import type { Bar, ChartData, Plan } from "./plan";

type Shapes = Pick<Surface, "shape">;

/** Where the axis starts and ends, and where the first row starts. */
export type Frame = Omit<Box, "bottom">;

/** The opacity of the part of a bar that is shared. */
const PALE = 0.36;

export function paintRows(surface: Shapes, plan: Plan, frame: Frame, line: string) {
  const x = (share: number) => frame.left + share * (frame.right - frame.left);
  const segment = (pen: Parameters<typeof rectangle>[0], ...ends: [number, number][]) => {
    for (const [at, [share, y]] of ends.entries())
      pen[at ? "lineTo" : "moveTo"](x(share), frame.top + y);
  };
  // A guide from each name to its first bar, and on through its gaps.
  surface.shape(
    (pen) => {
      for (const { bars } of plan.bands) {
        const [first, last] = [bars[0], bars.at(-1)];
        const y = first && first.lane === 0 ? (first.top + first.bottom) / 2 : undefined;
        if (y === undefined || !last) continue;
        let reached = 0;
        for (const { left, right } of bars) {
          if (left > reached) segment(pen, [reached, y], [left, y]);
          reached = right;
        }
      }
    },
    { stroke: line, width: 1, opacity: 0.2 },
  );

  const byColour = new Map<string, Bar[]>();
  for (const bar of plan.bands.flatMap(({ bars }) => bars)) {
    const fill = groupColour(bar.colour);
    const bars = byColour.get(fill) ?? [];
    byColour.set(fill, bars);
    bars.push(bar);
  }
  for (const [fill, bars] of byColour) {
    for (const opacity of [PALE, 1]) {
      surface.shape(
        (pen) => {
          for (const { left, right, top, bottom, own } of bars) {
            const height = (opacity === 1 ? own : 1) * (bottom - top);
            const foot = frame.top + bottom;
            const box = { left: x(left), right: x(right), top: foot - height, bottom: foot };
            if (height > 0) rectangle(pen, box);
          }
        },
        { fill, opacity },
      );
    }
  }

  surface.shape(
    (pen) => {
      for (const { x: at, from, to } of plan.links) {
        const back = to - Math.sign(to - from) * 3.5;
        segment(pen, [at, from], [at, to]);
        segment(pen, [at - 0.0035, back], [at, to], [at + 0.0035, back]);
      }
    },
    { stroke: line, width: 1, opacity: 0.5 },
  );
}

export interface Curve {
  readonly name: string;
  /** What it measures, which also chooses its colour. */
  readonly kind: "density" | "overlap" | "recovery";
  /** Nothing, until it is known. */
  of(answer: Family): number | undefined;
  write(value: number): string;
  /** The value at its top, if not its highest. */
  readonly top?: number;
}

export const CURVES: readonly Curve[] = [
  { name: "total density", kind: "density", of: ({ density }) => density, write: decimal },
  { name: "shared vertices", kind: "overlap", of: ({ shared }) => shared, write: whole },
];

/** From 0 at the foot of the box to the curve's highest value at its top, which is returned. */
export function paintCurve(
  surface: Shapes,
  sweep: ChartData,
  curve: Curve,
  box: Box,
  colour: string,
) {
  const { share } = axisOf(sweep.story.scale);
  const pieces = piecesWithin(sweep.pieces, sweep.story.scale).filter(
    (piece) => curve.of(piece) !== undefined,
  );
  const highest = curve.top ?? Math.max(...pieces.map((piece) => curve.of(piece) ?? 0));
  const corners = pieces.flatMap((piece) =>
    [piece.from, piece.to].map((lambda): [number, number] => [
      box.left + share(lambda) * (box.right - box.left),
      box.bottom - ((curve.of(piece) ?? 0) / (highest || 1)) * (box.bottom - box.top),
    ]),
  );
  surface.shape(
    (pen) => {
      pen.moveTo(box.left, box.bottom);
      for (const corner of corners) pen.lineTo(...corner);
      pen.lineTo(box.right, box.bottom);
    },
    { fill: colour, opacity: 0.13 },
  );
  surface.shape(
    (pen) => {
      for (const [at, corner] of corners.entries()) pen[at ? "lineTo" : "moveTo"](...corner);
    },
    { stroke: colour, width: 1.5 },
  );
  return highest;
}
