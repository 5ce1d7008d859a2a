import { signal } from "@preact/signals";
import { isMap } from "../../graph/data";
import { type Dot, isDrawn, placeOf } from "../frame";
import { distance, type Point, toGraph } from "../geometry";
import { badgeAt, dotAt, edgeAt, regionAt, vertexTowards } from "./hit";
import type { Renderer } from "./renderer";

/** What a picture reports. A click goes to the first of these that it hits and that is given. */
export interface PictureEvents {
  /** Also Enter or Space at the keyboard cursor. */
  onVertexClick?(vertex: number, event: MouseEvent | KeyboardEvent): void;
  onEdgeClick?(ends: readonly [number, number]): void;
  /** A badge, or the inside of an outline. `group` is a position in the scene's groups. */
  onGroupClick?(group: number): void;
  /** Anywhere else, in graph coordinates. */
  onEmptyClick?(point: Point): void;
  /** A vertex was dragged, or moved with Shift and an arrow. `positions` has every vertex's. */
  onDragEnd?(vertex: number, positions: Float32Array): void;
  /** The keyboard cursor came to a vertex, or left the picture. */
  onCursor?(vertex: number | undefined): void;
}

interface Drag {
  readonly vertex: number;
  readonly pointer: number;
  readonly from: Point;
  moved: boolean;
}

export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
export const ZOOM_STEP = 1.5;
const NUDGE = 12;
/** On a map, a press on a dot of a smaller radius pans. */
const LEAST_DRAGGED = 4;

/** The pointer and the keyboard on a picture, apart from panning and zooming by gesture. */
export class Input {
  /** Where the pointer rests, in the pane. */
  readonly pointer = signal<Point | undefined>(undefined);
  /** The vertex at the keyboard cursor. */
  readonly cursor = signal<number | undefined>(undefined);
  private drag: Drag | undefined;
  private justDragged = false;
  private slack = 6;

  constructor(
    private readonly pane: HTMLElement,
    private readonly renderer: Renderer,
    private readonly events: () => PictureEvents,
  ) {
    const options = { signal: renderer.lifetime };
    pane.addEventListener("pointerdown", (event) => this.press(event), options);
    pane.addEventListener("pointermove", (event) => this.move(event), options);
    pane.addEventListener("lostpointercapture", () => this.endDrag(), options);
    pane.addEventListener("click", (event) => this.click(event), options);
    pane.addEventListener("keydown", (event) => this.key(event), options);
    pane.addEventListener("blur", () => this.moveCursor(undefined), options);
    for (const type of ["pointerleave", "wheel"]) {
      pane.addEventListener(type, () => this.point(undefined), {
        ...options,
        capture: true,
        passive: true,
      });
    }
  }

  /** The dot under the pointer. */
  get hovered(): Dot | undefined {
    const [frame, point] = [this.renderer.frame.value, this.pointer.value];
    return frame && point && dotAt(frame, point, this.slack);
  }

  /** The dot at the keyboard cursor. */
  get focused(): Dot | undefined {
    return this.renderer.frame.value?.dotOf(this.cursor.value ?? -1);
  }

  /** Puts the cursor on a vertex of the newest scene, which need not be painted yet. */
  moveCursor(vertex: number | undefined): void {
    if (vertex === this.cursor.value) return;
    const graph = this.renderer.scene?.graph;
    this.cursor.value = vertex;
    if (graph && vertex !== undefined) this.renderer.camera.reveal(placeOf(graph, vertex));
    this.events().onCursor?.(vertex);
  }

  private point(at: Point | undefined): void {
    this.pointer.value = at;
    const onBadge =
      at && this.events().onGroupClick && badgeAt(this.renderer.labels, at) !== undefined;
    this.pane.style.cursor = onBadge || this.hovered ? "pointer" : "";
  }

  private locate({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.pane.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private press(event: PointerEvent): void {
    this.justDragged = false;
    this.slack = event.pointerType === "touch" ? 14 : 6;
    // A second finger turns a drag into a pinch.
    if (!event.isPrimary) this.endDrag();
    const frame = this.renderer.frame.value;
    if (!frame || event.button || !event.isPrimary || this.renderer.isMoving.value) return;
    const from = this.locate(event);
    // A press must land on the vertex itself, or a crowded picture could never be panned.
    const dot = dotAt(frame, from, isMap(frame.graph) ? 0 : 4);
    if (!dot || (isMap(frame.graph) && dot.radius < LEAST_DRAGGED)) return;
    const { vertex } = dot;
    this.drag = { vertex, pointer: event.pointerId, from, moved: false };
    this.renderer.camera.held = true;
    this.pane.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const at = this.locate(event);
    this.point(event.buttons ? undefined : at);
    const { drag } = this;
    if (drag?.pointer !== event.pointerId) return;
    drag.moved ||= distance(at, drag.from) > 4;
    if (drag.moved) this.renderer.moveVertex(drag.vertex, toGraph(this.renderer.camera.view, at));
  }

  private endDrag(): void {
    const { drag } = this;
    if (!drag) return;
    this.drag = undefined;
    this.renderer.camera.held = false;
    this.justDragged = drag.moved;
    if (drag.moved) this.reportMove(drag.vertex);
  }

  private reportMove(vertex: number): void {
    const positions = this.renderer.scene?.graph.positions;
    if (positions) this.events().onDragEnd?.(vertex, positions);
  }

  private click(event: MouseEvent): void {
    const frame = this.renderer.frame.value;
    if (!frame || this.justDragged) return;
    const { onVertexClick, onEdgeClick, onGroupClick, onEmptyClick } = this.events();
    const at = this.locate(event);
    // A finger cannot hover, so a tap shows the tooltip.
    this.point(at);
    const badge = onGroupClick && badgeAt(this.renderer.labels, at);
    const dot = badge === undefined ? this.hovered : undefined;
    if (dot) {
      onVertexClick?.(dot.vertex, event);
      return;
    }
    const ends = onEdgeClick && badge === undefined && edgeAt(frame, at, this.slack);
    const group = badge ?? (onGroupClick && regionAt(frame, at));
    if (ends) onEdgeClick(ends);
    else if (group !== undefined) onGroupClick?.(group);
    else onEmptyClick?.(toGraph(frame.view, at));
  }

  private key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { renderer, focused } = this;
    const vertex = focused?.vertex;
    const direction = ARROWS[event.key];
    if (direction) this.arrow(direction, event.shiftKey);
    else if (event.key === "PageDown") this.step(1);
    else if (event.key === "PageUp") this.step(-1);
    else if (event.key === "+" || event.key === "=") renderer.camera.zoomBy(ZOOM_STEP);
    else if (event.key === "-") renderer.camera.zoomBy(1 / ZOOM_STEP);
    else if (event.key === "0") renderer.fit();
    else if (event.key === "Escape" && focused) this.moveCursor(undefined);
    else if ((event.key === "Enter" || event.key === " ") && vertex !== undefined) {
      this.events().onVertexClick?.(vertex, event);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Arrows go by place and may never come to some vertex; this goes through them all. */
  private step(by: number): void {
    const graph = this.renderer.scene?.graph;
    const count = graph?.ids.length;
    if (!count) return;
    let vertex = this.cursor.value ?? (by > 0 ? -1 : 0);
    do vertex = (vertex + by + count) % count;
    while (!isDrawn(graph, vertex));
    this.moveCursor(vertex);
  }

  private arrow(direction: Point, shifted: boolean): void {
    const { renderer, focused } = this;
    const frame = renderer.frame.value;
    if (!frame || !renderer.scene) return;
    this.point(undefined);
    if (shifted && focused) {
      const { x, y } = placeOf(renderer.scene.graph, focused.vertex);
      renderer.moveVertex(focused.vertex, {
        x: x + NUDGE * direction.x,
        y: y + NUDGE * direction.y,
      });
      this.reportMove(focused.vertex);
    } else if (shifted) {
      renderer.camera.panBy({ x: -60 * direction.x, y: -60 * direction.y });
    } else if (focused) {
      this.moveCursor(vertexTowards(frame, focused, direction));
    } else {
      const middle = { x: frame.view.width / 2, y: frame.view.height / 2 };
      this.moveCursor(dotAt(frame, middle, Number.POSITIVE_INFINITY)?.vertex);
    }
  }
}
