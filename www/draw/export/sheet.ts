// The picture as a figure for a paper.
import { edgesAmong, type GraphData } from "../../graph/data";
import { counted, vertexCount } from "../../ui/format";
import { extentOf, frameFor } from "../frame";
import { clamp, contains, fitView, frameOf, toScreen, type View } from "../geometry";
import { placeLabels } from "../labels/place";
import { noteOf, paintAll } from "../paint/paint";
import { type Measure, type Surface, shortened } from "../paint/surface";
import { PRINT_THEME as theme } from "../paint/theme";
import type { Group, Scene } from "../scene";
import { MOST_LEGEND_ENTRIES, type Sheet, sheetOf, SHEET_WIDTH as WIDTH } from "./footer";

/** It shows what `onScreen` does. If that is the whole graph, the size is one that suits print. */
export function pictureSheet(
  scene: Scene,
  onScreen: View,
  caption: string,
  measure: Measure,
): Sheet {
  const view = showsAll(scene.graph, onScreen) ? printView(scene.graph) : onScreen;
  const frame = frameFor(scene, { view, theme, measure });
  const groups = scene.groups.filter((_, at) => frame.solo === undefined || at === frame.solo);
  const legend = groups.slice(0, MOST_LEGEND_ENTRIES).map((group) => {
    const title = shortened(group.title ?? "", (text) => text.length <= 44);
    return { group, text: `${title && `${title}: `}${describe(scene.graph, group)}` };
  });
  const unlisted = groups.length - legend.length;
  const more = unlisted ? `And ${counted(unlisted, "more group")}.` : "";
  const paint = (surface: Surface) => paintAll(surface, frame, placeLabels(frame));
  return sheetOf(view, paint, { legend, caption, note: `${more} ${noteOf(frame)}` }, measure);
}

function showsAll(graph: GraphData, view: View) {
  const { left, top, right, bottom } = extentOf(graph, 0);
  const isInView = (x: number, y: number) => contains(frameOf(view), toScreen(view, { x, y }));
  return isInView(left, top) && isInView(right, bottom);
}

function printView(graph: GraphData): View {
  const box = extentOf(graph, 48);
  const shape = (box.bottom - box.top) / (box.right - box.left || 1);
  const { scale } = fitView(box, { width: WIDTH, height: WIDTH });
  const width = Math.round(clamp(scale * (box.right - box.left) + 32, 600, WIDTH));
  return fitView(box, { width, height: Math.round(clamp(width * shape, 240, WIDTH)) });
}

function describe(graph: GraphData, { vertices, density: measured }: Group): string {
  const edges = edgesAmong(graph, vertices).length;
  const density = (measured ?? edges / (vertices.length || 1)).toFixed(2);
  return `${vertexCount(vertices.length)}, ${counted(edges, "edge")}, density ${density}`;
}
