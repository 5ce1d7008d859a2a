// Paints the story chart, for the page and for a file alike.
import type { Box } from "../draw/geometry";
import { type Pen, rectangle, type Surface } from "../draw/paint/surface";
import { axisOf } from "../solver/axis";
import { piecesWithin } from "../solver/sweep";
import { groupColour } from "../ui/colours";
import type { Curve } from "./curves";
import type { Bar, ChartData, Plan } from "./plan";

/** Where the axis starts and ends, and where the first row starts. */
type Frame = Omit<Box, "bottom">;

/** The opacity of the part of a bar that is shared. */
const PALE = 0.36;

type Corner = readonly [x: number, y: number];

function polyline(pen: Pen, corners: readonly Corner[]) {
  for (const [at, corner] of corners.entries()) pen[at ? "lineTo" : "moveTo"](...corner);
}

export function paintRows(surface: Surface, plan: Plan, frame: Frame, line: string) {
  const x = (share: number) => frame.left + share * (frame.right - frame.left);
  const at = (share: number, y: number): Corner => [x(share), frame.top + y];
  // A guide from each name to its first bar, and on through its gaps.
  surface.shape(
    (pen) => {
      for (const { bars } of plan.bands) {
        const [first] = bars;
        if (first?.lane !== 0) continue;
        const y = (first.top + first.bottom) / 2;
        let reached = 0;
        for (const { left, right } of bars) {
          if (left > reached) polyline(pen, [at(reached, y), at(left, y)]);
          reached = right;
        }
      }
    },
    { stroke: line, width: 1, opacity: 0.2 },
  );

  const byColour = new Map<string, Bar[]>();
  for (const bar of plan.bands.flatMap(({ bars }) => bars)) {
    const fill = groupColour(bar.colour);
    if (!byColour.get(fill)?.push(bar)) byColour.set(fill, [bar]);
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
      for (const { x: share, from, to } of plan.links) {
        const back = to - Math.sign(to - from) * 3.5;
        polyline(pen, [at(share, from), at(share, to)]);
        polyline(pen, [at(share - 0.0035, back), at(share, to), at(share + 0.0035, back)]);
      }
    },
    { stroke: line, width: 1, opacity: 0.5 },
  );
}

/** From 0 at the foot of the box to the curve's highest value at its top, which is returned. */
export function paintCurve(
  surface: Surface,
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
    [piece.from, piece.to].map(
      (lambda): Corner => [
        box.left + share(lambda) * (box.right - box.left),
        box.bottom - ((curve.of(piece) ?? 0) / (highest || 1)) * (box.bottom - box.top),
      ],
    ),
  );
  const area: Corner[] = [[box.left, box.bottom], ...corners, [box.right, box.bottom]];
  surface.shape((pen) => polyline(pen, area), { fill: colour, opacity: 0.13 });
  surface.shape((pen) => polyline(pen, corners), { stroke: colour, width: 1.5 });
  return highest;
}
