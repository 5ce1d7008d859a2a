// The picture as a figure for a paper.
import { edgesAmong, type GraphData } from "../../graph/data";
import type { Group } from "../../graph/group";
import { counted, vertexCount } from "../../ui/format";
import { extentOf, frameFor } from "../frame";
import { clamp, contains, fitView, frameOf, toScreen, type View } from "../geometry";
import { placeLabels } from "../labels/place";
import { noteOf, paintAll } from "../paint/paint";
import type { SvgSurface } from "../paint/svg";
import { PRINT_THEME as theme } from "../paint/theme";
import type { Scene } from "../scene";
import { type LegendEntry, measure, withFooter } from "./footer";
import type { FigureOptions } from "./options";

/** A second answer, to stand on the left of the first. */
export interface Beside {
  readonly scene: Scene;
  readonly headings: readonly string[];
  readonly legend: readonly LegendEntry[];
}

const HEADING = 34;

/** It shows what `onScreen` does. If that is the whole graph, its shape is the graph's own. */
export function pictureFigure(
  scene: Scene,
  onScreen: View,
  options: FigureOptions,
  beside?: Beside,
) {
  const { graph, groups } = scene;
  const scenes = beside ? [{ ...beside.scene, graph }, scene] : [scene];
  const width = options.width / scenes.length;
  const view = showsAll(graph, onScreen) ? wholeView(graph, width) : resized(onScreen, width);
  const frames = scenes.map((each) => frameFor(each, { view, theme, measure }));
  const top = beside ? HEADING : 0;

  function paint(surface: SvgSurface) {
    for (const [at, frame] of frames.entries()) {
      const labels = placeLabels(frame).filter(
        ({ group }) =>
          options.labels === "all" || (options.labels === "groups" && group !== undefined),
      );
      surface.within({ ...view, x: at * view.width, y: top }, (inner) =>
        paintAll(inner, frame, labels),
      );
      const centre = { x: (at + 0.5) * view.width, y: 0.6 * top };
      if (beside)
        surface.text(beside.headings[at] ?? "", centre, { size: 15, weight: 700, fill: theme.ink });
    }
  }
  const legend =
    beside?.legend ??
    groups
      .filter((_, at) => scene.solo === undefined || at === scene.solo)
      .map((group) => ({ group, text: group.title ?? "", detail: describe(graph, group) }));
  const size = { width: scenes.length * view.width, height: top + view.height };
  const note = frames.slice(-1).map(noteOf).join();
  return withFooter(size, paint, { legend, note }, options);
}

function resized(view: View, width: number): View {
  const ratio = width / view.width;
  const [scale, x, y] = [ratio * view.scale, ratio * view.x, ratio * view.y];
  return { width, height: Math.round(ratio * view.height), scale, x, y };
}

function showsAll(graph: GraphData, view: View) {
  const { left, top, right, bottom } = extentOf(graph, 0);
  const isInView = (x: number, y: number) => contains(frameOf(view), toScreen(view, { x, y }));
  return isInView(left, top) && isInView(right, bottom);
}

function wholeView(graph: GraphData, most: number): View {
  const box = extentOf(graph, 48);
  const shape = (box.bottom - box.top) / (box.right - box.left || 1);
  const { scale } = fitView(box, { width: most, height: most });
  const width = Math.round(clamp(scale * (box.right - box.left) + 32, Math.min(600, most), most));
  return fitView(box, { width, height: Math.round(clamp(width * shape + 16, 240, most)) });
}

function describe(graph: GraphData, { vertices, density: measured }: Group): string {
  const edges = edgesAmong(graph, vertices).length;
  const density = (measured ?? edges / (vertices.length || 1)).toFixed(2);
  return `${vertexCount(vertices.length)}, ${counted(edges, "edge")}, density ${density}`;
}
