import { extentOf, frameFor } from "../../draw/frame";
import { clamp, fitView } from "../../draw/geometry";
import { placeLabels } from "../../draw/labels/place";
import { paintAll } from "../../draw/paint/paint";
import type { Measure } from "../../draw/paint/surface";
import { painted } from "../../draw/paint/svg";
import type { Scene } from "../../draw/scene";
import { BAD, BLUE, Drawing, GOOD, INK, PAPER, SOFT, Text, TOP, WIDTH, widthOf } from "./Drawing";

const measure: Measure = (text, { size, weight }) =>
  widthOf(text, weight > 400 ? 1.15 * size : size);
const theme = { paper: PAPER, ink: INK, soft: SOFT, focus: BLUE, good: GOOD, bad: BAD, font: "" };

interface Props {
  /** Its graph must have been laid out. */
  scene: Scene;
  title?: string;
  /** A line under the title. */
  note?: string;
  width?: number;
}

/** The picture's own painting, as a figure: for several side by side, for paper and for files. */
export function SceneDrawing({ scene, title = scene.graph.name, note, width = WIDTH }: Props) {
  const box = extentOf(scene.graph, 36);
  const shape = (box.bottom - box.top) / (box.right - box.left);
  const view = fitView(box, {
    width,
    height: clamp(width * shape + 16, 170, Math.min(330, 1.2 * width)),
  });
  const frame = frameFor(scene, { view, theme, measure });
  const drawn = painted((surface) => paintAll(surface, frame, placeLabels(frame)));
  const top = note ? TOP + 12 : TOP - 12;
  return (
    <Drawing title={title} width={width} height={top + view.height}>
      <Text y={TOP}>{note}</Text>
      <g transform={`translate(0 ${top})`}>{drawn}</g>
    </Drawing>
  );
}
