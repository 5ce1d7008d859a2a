// The matrix as a figure for a paper.

import { measure, withFooter } from "../../draw/export/footer";
import type { FigureOptions } from "../../draw/export/options";
import type { Box } from "../../draw/geometry";
import type { Surface } from "../../draw/paint/surface";
import { PRINT_THEME as theme } from "../../draw/paint/theme";
import { emphasisOf, type Scene } from "../../draw/scene";
import { findingsInWords } from "../relations";
import { cellsOf, type Matrix, type Part } from "./matrix";
import { frameFor, keyOf, paintBoxes, paintSurround } from "./paint";

export function matrixFigure(matrix: Matrix, part: Part, scene: Scene, options: FigureOptions) {
  const room = { width: options.width - 24, height: 0.68 * options.width };
  const frame = frameFor(room, matrix.groups.length);
  const setting = { matrix, part, frame, emphasis: emphasisOf(scene), theme, measure };

  /** One shape for each colour and shade, with neighbouring cells joined, keeps the file small. */
  function paint(surface: Surface) {
    const { side, rgba } = cellsOf(matrix, part, frame.side, scene.solo, theme);
    const pitch = frame.side / side;
    const shapes = new Map<string, Box[]>();
    for (let cell = 0; cell < side * side; cell++) {
      const alpha = rgba[4 * cell + 3];
      if (!alpha) continue;
      const rgb = rgba.subarray(4 * cell, 4 * cell + 3);
      const rounded = part.span > side ? rgb.map((value) => (value & 0xf0) | 8) : rgb;
      const key = `rgb(${rounded})/${Math.ceil(alpha / 16) / 16}`;
      const left = frame.left + (cell % side) * pitch;
      const top = frame.top + Math.floor(cell / side) * pitch;
      const boxes = shapes.get(key) ?? [];
      shapes.set(key, boxes);
      const last = boxes.at(-1);
      if (last?.top === top && Math.abs(last.right - left) < pitch / 2) last.right = left + pitch;
      else boxes.push({ left, top, right: left + pitch, bottom: top + pitch });
    }
    for (const [key, boxes] of shapes) {
      const [fill, opacity] = key.split("/");
      paintBoxes(surface, boxes, { fill, opacity: Number(opacity) });
    }
    paintSurround(surface, setting);
  }
  const legend = matrix.groups.map((group) => ({ group, text: group.title ?? "" }));
  const note = `${findingsInWords(scene)} ${keyOf(setting).replace(" Zoom in for all names.", "")}`;
  const size = { width: options.width, height: frame.top + frame.side + 8 };
  return withFooter(size, paint, { legend, note }, options);
}
