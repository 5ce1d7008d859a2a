import type { Beside } from "./export/figure";
import { type FigureOptions, USUAL_FIGURE } from "./export/options";
import { isDrawn, placeOf } from "./frame";
import { type Point, toGraph, toScreen } from "./geometry";
import type { Input } from "./interact/input";
import type { Renderer } from "./interact/renderer";

export type PictureHandle = ReturnType<typeof createHandle>;

/** Commands and queries for a mounted picture. Its root element has one too, as `picture`. */
export function createHandle(pane: HTMLElement, renderer: Renderer, input: Input) {
  const { camera } = renderer;
  return {
    /** The scene that is drawn, with any dragged vertices. Nothing until its graph has positions. */
    scene: () => renderer.scene,
    /** The view as a figure for a paper: on white, with its legend and caption. */
    async figure(options?: Partial<FigureOptions>, beside?: Beside) {
      const { pictureFigure } = await import("./export/figure");
      const { scene } = renderer;
      if (!scene) throw new Error("There is no picture to save yet.");
      return pictureFigure(scene, camera.view, { ...USUAL_FIGURE, ...options }, beside);
    },
    /** Shows the whole graph. */
    fit: () => renderer.fit(),
    /** Takes the keyboard's focus, with the cursor on `vertex` if one is given. */
    focus(vertex?: number) {
      pane.focus();
      if (vertex !== undefined) input.moveCursor(vertex);
    },
    /** Where a vertex is, in the coordinates of `clientX` and `clientY`. None if it is left out. */
    screenPoint(vertex: number): Point | undefined {
      const graph = renderer.scene?.graph;
      if (!graph || !isDrawn(graph, vertex)) return undefined;
      const { left, top } = pane.getBoundingClientRect();
      const { x, y } = toScreen(camera.view, placeOf(graph, vertex));
      return { x: left + x, y: top + y };
    },
    /** The middle of the view, in graph coordinates. */
    centre: () => toGraph(camera.view, { x: camera.view.width / 2, y: camera.view.height / 2 }),
  };
}
