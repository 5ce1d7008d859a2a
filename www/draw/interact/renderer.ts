import { signal } from "@preact/signals";
import { edgeCount, isMap, originalOf } from "../../graph/data";
import { extentOf, type Frame, frameFor, isReady, placeOf } from "../frame";
import type { Box, Point, Size } from "../geometry";
import type { Label } from "../labels/label";
import { placeLabels } from "../labels/place";
import { textMeasure } from "../paint/canvas";
import { needsInk } from "../paint/inkedEdges";
import { BACK, paintFront, TINT } from "../paint/paint";
import { readTheme, rem, watchTheme } from "../paint/theme";
import type { Scene } from "../scene";
import { Camera } from "./camera";
import { CanvasLayer } from "./canvasLayer";

/** A graph of more vertices and edges than this is moved as a bitmap until the camera rests. */
const MOST_REPAINTED = 2500;
const REST_MILLISECONDS = 120;
/** The slow layers get what the front one leaves of this time in each frame. */
const SLICE_MILLISECONDS = 12;
/** Room round the vertices for outlines, badges and names, in graph units. */
const MARGIN = 40;
/** At this scale the vertices of a map have their names. */
const STREET_SCALE = 0.6;

/** Keeps the canvases showing the newest scene, as the camera sees it. */
export class Renderer {
  readonly camera: Camera;
  /** What is on the front canvas. */
  readonly frame = signal<Frame | undefined>(undefined);
  /** Whether the camera has moved on from that. */
  readonly isMoving = signal(false);
  /** Whether any canvas trails the scene or the camera. */
  readonly isBusy = signal(true);
  labels: readonly Label[] = [];
  /** The newest scene that can be drawn, with any vertices that were dragged since it came. */
  scene: Scene | undefined;

  readonly #layers = { back: new CanvasLayer(), tint: new CanvasLayer(), front: new CanvasLayer() };
  readonly #lifetime = new AbortController();
  #look: Pick<Frame, "theme" | "measure">;
  #given: Scene | undefined;
  #isStale = false;
  #hasFitted = false;
  #fittedIn: Size = { width: 0, height: 0 };
  #rem = rem();
  #request = 0;
  #resting: ReturnType<typeof setTimeout> | undefined;

  /** Draws inside `pane`, which takes the gestures, in the theme that applies to `root`. */
  constructor(root: HTMLElement, pane: HTMLElement) {
    const readLook = (theme = readTheme(root)) => ({ theme, measure: textMeasure(theme.font) });
    pane.append(...Object.values(this.#layers).map(({ canvas }) => canvas));
    this.#look = readLook();
    this.camera = new Camera(pane, () => this.#moved());
    this.camera.resize();
    const resizes = new ResizeObserver(() => {
      this.#rem = rem();
      const { width, height } = this.#fittedIn;
      // The story takes more or less room as k moves, and no setting may move a vertex.
      const isAlike =
        width === pane.clientWidth &&
        pane.clientHeight >= height &&
        pane.clientHeight < 1.2 * height;
      this.camera.resize(isAlike);
      if (this.camera.following && !isAlike) this.fit();
      this.#invalidate();
    });
    resizes.observe(pane);
    this.lifetime.addEventListener("abort", () => resizes.disconnect());
    watchTheme(() => {
      this.#look = readLook();
      this.#invalidate();
    }, this.lifetime);
  }

  get lifetime(): AbortSignal {
    return this.#lifetime.signal;
  }

  show(scene: Scene): void {
    const [before, drawn, { graph, sought }] = [this.#given, this.scene?.graph, scene];
    const isSameGraph = before && originalOf(before.graph) === originalOf(graph);
    // A drag that the scene's owner did not take up holds for as long as the graph stays.
    const isDragged = before?.graph === graph && drawn !== undefined;
    this.#given = scene;
    this.scene = isDragged ? { ...scene, graph: drawn } : isReady(graph) ? scene : undefined;
    if (!isSameGraph || !this.scene) {
      for (const layer of Object.values(this.#layers)) layer.hide();
      this.frame.value = undefined;
    }
    // Only a layout under way brings new radii to the same graph, and then the view follows it.
    const isLaidOutAnew =
      graph.radii !== before?.graph.radii && isMap(graph) && this.camera.following;
    if (!isSameGraph || !this.#hasFitted || isLaidOutAnew) this.fit();
    if (this.scene && sought !== undefined && sought !== before?.sought) {
      this.camera.flyTo(placeOf(this.scene.graph, sought), isMap(graph) ? STREET_SCALE : 0);
    }
    this.#invalidate();
  }

  fit(): void {
    const graph = this.scene?.graph;
    this.#hasFitted = graph !== undefined;
    this.#fittedIn = this.camera.view;
    // A note may stand at the foot.
    if (graph) this.camera.fit(extentOf(graph, MARGIN), isMap(graph) ? this.#rem : this.#rem / 2);
  }

  moveVertex(vertex: number, to: Point): void {
    const positions = this.scene?.graph.positions?.slice();
    if (!this.scene || !positions || 2 * vertex >= positions.length) return;
    positions.set([to.x, to.y], 2 * vertex);
    this.scene = { ...this.scene, graph: { ...this.scene.graph, positions } };
    this.#invalidate();
  }

  dispose(): void {
    this.#lifetime.abort();
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#resting);
  }

  #moved(): void {
    const graph = this.frame.peek()?.graph;
    if (!graph || graph.ids.length + edgeCount(graph) <= MOST_REPAINTED) {
      this.#invalidate();
      return;
    }
    for (const layer of Object.values(this.#layers)) layer.follow(this.camera.view);
    this.isMoving.value = this.isBusy.value = true;
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => this.#invalidate(), REST_MILLISECONDS);
  }

  #invalidate(): void {
    this.#isStale = this.isBusy.value = true;
    this.#request ||= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    this.#request = 0;
    const [{ view }, { back, tint, front }] = [this.camera, this.#layers];
    if (!this.scene || !view.width || !view.height) return;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    if (this.#isStale) {
      const frame = frameFor(this.scene, { view, ...this.#look });
      back.want(frame, BACK);
      tint.want(frame, TINT);
      if (needsInk(frame.graph) && frame.groups !== this.frame.peek()?.groups)
        tint.canvas.classList.add("trailing");
      this.labels = placeLabels(frame, this.#covered());
      front.paint(frame, (surface) => paintFront(surface, frame, this.labels));
      this.#isStale = this.isMoving.value = false;
      this.frame.value = frame;
    }

    this.isBusy.value = !(tint.work(deadline) && back.work(deadline));
    if (this.isBusy.peek()) this.#request = requestAnimationFrame(() => this.#paint());
  }

  /** The parts of the view that the buttons and the note lie on. */
  #covered(): Box[] {
    const [{ width: right, height: bottom }, unit] = [this.camera.view, this.#rem];
    return [
      { left: right - 50, top: bottom - 116, right, bottom },
      { left: right - 9 * unit, top: 0, right, bottom: 2.5 * unit },
      { left: 0, top: bottom - unit, right, bottom },
    ];
  }
}
