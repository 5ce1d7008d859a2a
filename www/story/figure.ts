// The story as a figure for a paper.

import { FIGURE_MARGIN, measure, withFooter } from "../draw/export/footer";
import type { FigureOptions } from "../draw/export/options";
import { type Surface, shortened } from "../draw/paint/surface";
import { PRINT_THEME as theme } from "../draw/paint/theme";
import type { Namer } from "../graph/group";
import { axisOf } from "../solver/axis";
import type { Curve } from "./curves";
import { paintCurve, paintRows } from "./paint";
import { type ChartData, planOf } from "./plan";

const CURVE_HEIGHT = 42;
const COLOURS = { density: theme.focus, overlap: "#a8480f", recovery: theme.good };
const NOTE =
  "Each row follows one group as λ rises. Stacked bars are near-copies of it. The pale part of a bar is the share of its members that are in other groups too. An arrow leads from a group to the one that replaces it.";

export function storyFigure(
  sweep: ChartData,
  curves: readonly Curve[],
  namer: Namer,
  lambda: number | undefined,
  options: FigureOptions,
) {
  const frame = { left: 0.24 * options.width, right: options.width - FIGURE_MARGIN, top: 36 };
  const plan = planOf(sweep, namer, "full");
  const axis = axisOf(sweep.story.scale);
  const along = (share: number) => frame.left + share * (frame.right - frame.left);
  const x = (at: number) => along(axis.share(at));
  const foot = frame.top + plan.height + curves.length * CURVE_HEIGHT;

  function paint(surface: Surface) {
    const style = { size: 13, weight: 400, fill: theme.ink };
    const label = (name: string, ending: string, y: number, fill = theme.ink) => {
      const fits = (text: string) => measure(text + ending, style) < frame.left - FIGURE_MARGIN;
      const text = shortened(name, fits) + ending;
      surface.text(text, { x: frame.left - 8, y }, { ...style, fill, anchor: "end" });
    };
    const upright = (at: number, top: number, bottom: number) => {
      const end = (y: number) => ({ x: x(at), y });
      surface.lines([[end(top), end(bottom)]], { stroke: theme.ink, width: 1 });
    };

    paintRows(surface, plan, frame, theme.soft);
    for (const { title, top } of plan.bands) label(title, "", frame.top + top + 9.5);
    for (const [at, curve] of curves.entries()) {
      const bottom = frame.top + plan.height + (at + 1) * CURVE_HEIGHT;
      const box = { ...frame, top: bottom - CURVE_HEIGHT + 10, bottom };
      const highest = paintCurve(surface, sweep, curve, box, COLOURS[curve.kind]);
      label(curve.name, `, 0 to ${curve.write(highest)}`, bottom - 16, COLOURS[curve.kind]);
    }
    for (const tick of axis.ticks) {
      upright(tick, foot, foot + 5);
      surface.text(String(tick), { x: x(tick), y: foot + 15 }, style);
    }
    if (axis.bend !== undefined) surface.text("//", { x: along(axis.bend), y: foot + 2 }, style);
    label("λ, the price of overlap", "  ", foot + 15);
    if (lambda === undefined) return;
    upright(lambda, frame.top - 6, foot);
    const over = { x: Math.min(x(lambda), frame.right - 16), y: frame.top - 16 };
    surface.text(`λ = ${lambda}`, over, style);
  }
  const size = { width: options.width, height: foot + 28 };
  return withFooter(size, paint, { note: NOTE }, options);
}
