// The story as a figure for a paper.
import type { Sheet } from "../draw/export/footer";
import { SHEET_MARGIN, SHEET_WIDTH, sheetOf } from "../draw/export/footer";
import { type Measure, type Surface, shortened } from "../draw/paint/surface";
import { PRINT_THEME as theme } from "../draw/paint/theme";
import { axisOf } from "../solver/axis";
import { whole } from "../ui/format";
import { type Curve, paintCurve, paintRows } from "./paint";
import { type ChartData, planOf } from "./plan";

const FRAME = { left: 270, right: SHEET_WIDTH - SHEET_MARGIN, top: 36 };
const CURVE_HEIGHT = 42;
const COLOURS = { density: theme.focus, overlap: "#a8480f", recovery: theme.good };
const NOTE =
  "A row is a community, and a bar a group that holds it. Stacked bars are near-copies, and the pale part is the share of members that other groups hold too. An arrow leads from a group to the one that replaces it.";

export function storySheet(
  sweep: ChartData,
  curves: readonly Curve[],
  labels: readonly string[],
  lambda: number | undefined,
  caption: string,
  measure: Measure,
): Sheet {
  const plan = planOf(sweep, labels, "full");
  const axis = axisOf(sweep.story.scale);
  const x = (at: number) => FRAME.left + axis.share(at) * (FRAME.right - FRAME.left);
  const foot = FRAME.top + plan.height + curves.length * CURVE_HEIGHT;

  function paint(surface: Surface) {
    const style = { size: 13, weight: 400, fill: theme.ink };
    const label = (name: string, ending: string, y: number, fill = theme.ink) => {
      const fits = (text: string) => measure(text + ending, style) < FRAME.left - SHEET_MARGIN;
      const text = shortened(name, fits) + ending;
      surface.text(text, { x: FRAME.left - 8 - measure(text, style) / 2, y }, { ...style, fill });
    };
    const upright = (at: number, top: number, bottom: number, width: number) =>
      surface.lines(
        [
          [
            { x: x(at), y: top },
            { x: x(at), y: bottom },
          ],
        ],
        { stroke: theme.ink, width },
      );

    paintRows(surface, plan, FRAME, theme.soft);
    for (const { title, size, named, top } of plan.bands) {
      label(title, size > named ? ` +${whole(size - named)}` : "", FRAME.top + top + 9.5);
    }
    for (const [at, curve] of curves.entries()) {
      const bottom = FRAME.top + plan.height + (at + 1) * CURVE_HEIGHT;
      const box = { ...FRAME, top: bottom - CURVE_HEIGHT + 10, bottom };
      const highest = paintCurve(surface, sweep, curve, box, COLOURS[curve.kind]);
      label(curve.name, `, 0 to ${curve.write(highest)}`, bottom - 16, COLOURS[curve.kind]);
    }
    for (const tick of axis.ticks) {
      upright(tick, foot, foot + 5, 1);
      surface.text(String(tick), { x: x(tick), y: foot + 15 }, style);
    }
    label("λ, the price of overlap", "  ", foot + 15);
    if (lambda === undefined) return;
    upright(lambda, FRAME.top - 6, foot, 1);
    const over = { x: Math.min(x(lambda), FRAME.right - 16), y: FRAME.top - 16 };
    surface.text(`λ = ${lambda}`, over, style);
  }
  return sheetOf(
    { width: SHEET_WIDTH, height: foot + 28 },
    paint,
    { caption, note: NOTE },
    measure,
  );
}
