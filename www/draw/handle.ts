import { dotOfVertex } from "./figure/figure";
import { contains, frameOf, type Point, toGraph, toScreen } from "./geometry";
import { knownPositions } from "./layout/client";
import type { Scene } from "./scene";
import type { Input } from "./stage/input";
import type { Stage } from "./stage/stage";

/** Commands and queries for a mounted picture. Its root element has one too, as `picture`. */
export interface PictureHandle {
  /** The scene that is drawn, which trails the given one while a layout is under way. */
  scene(): Scene | undefined;
  /** The view as a figure for a paper: on white, with its legend and this caption. */
  figure(caption: string): Promise<SVGSVGElement>;
  /** Shows the whole figure. */
  fit(): void;
  /** Takes the keyboard's focus, with the cursor on `vertex` if one is given. */
  focus(vertex?: number): void;
  /** Every vertex's place, as in `GraphData.positions`. None for a graph too large to draw whole. */
  positions(): Float32Array | undefined;
  /** Where a vertex is, in the coordinates of `clientX` and `clientY`. None if it is hidden. */
  screenPoint(vertex: number): Point | undefined;
  /** The middle of the view, in graph coordinates. */
  centre(): Point;
}

export function createHandle(pane: HTMLElement, stage: Stage, input: Input): PictureHandle {
  const dotOf = (vertex: number) => stage.current && dotOfVertex(stage.current.figure, vertex);
  return {
    fit: () => stage.fit(),
    focus(vertex) {
      pane.focus();
      if (vertex !== undefined) input.moveCursor(stage.current?.figure.dotOf.get(vertex));
    },
    scene: () => stage.current?.scene,
    positions: () =>
      stage.current?.figure.kind === "whole"
        ? knownPositions(stage.current.figure.graph)
        : undefined,
    screenPoint(vertex) {
      const dot = dotOf(vertex);
      if (!dot) return undefined;
      const { left, top } = pane.getBoundingClientRect();
      const { x, y } = toScreen(stage.camera.view, dot);
      return { x: left + x, y: top + y };
    },
    centre() {
      const { view } = stage.camera;
      return toGraph(view, { x: view.width / 2, y: view.height / 2 });
    },
    async figure(caption) {
      const { current, camera } = stage;
      if (!current) throw new Error("There is no picture to save yet.");
      const inView = (site: Point) => contains(frameOf(camera.view), toScreen(camera.view, site));
      const view = current.figure.sites.every(inView) ? undefined : camera.view;
      const { composeSheet } = await import("./export/sheet");
      const { sheetFigure } = await import("./export/file");
      return sheetFigure((measure) => composeSheet({ ...current, view, caption }, measure));
    },
  };
}
