import type { Signal } from "@preact/signals";
import { select } from "d3-selection";
import "d3-transition";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { type Box, contains, fitView, frameOf, type Point, toScreen, type View } from "../geometry";

const FLIGHT_MILLISECONDS = 650;

/** The view of whichever camera was moved last; nothing while they are all fitted. */
export type SharedView = Signal<View | undefined>;

/** Pans and zooms a view by mouse, wheel, touch and command. */
export class Camera {
  view: View = { width: 0, height: 0, scale: 1, x: 0, y: 0 };
  /** Whether the view is still the fitted one, and so follows the size of the frame. */
  following = true;
  /** Set while a press belongs to a vertex and must not pan. */
  held = false;
  private fitted: View | undefined;
  private shared: SharedView | undefined;
  /** Set while the view is put in place, and not moved by the user. */
  private isPlacing = false;
  private readonly zoom = zoom<HTMLElement, unknown>();

  constructor(
    private readonly element: HTMLElement,
    moved: () => void,
  ) {
    this.zoom
      .clickDistance(4)
      .filter((event: MouseEvent & { touches?: TouchList }) => {
        if (event.type === "wheel" || (event.touches?.length ?? 0) > 1) return true;
        return !this.held && !event.button;
      })
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.view = { ...this.view, scale: transform.k, x: transform.x, y: transform.y };
        if (!this.isPlacing) this.following = false;
        if (!this.isPlacing && this.shared) this.shared.value = this.view;
        moved();
      });
    select(element).call(this.zoom).on("dblclick.zoom", null);
  }

  /** Takes the element's new size, keeping the middle in the middle, or else the top at the top. */
  resize(keepsTop = false): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const { view } = this;
    this.view = { ...view, width, height };
    this.place({
      ...view,
      x: view.x + (width - view.width) / 2,
      y: view.y + (keepsTop ? 0 : (height - view.height) / 2),
    });
  }

  /** `footer` is the height of a strip at the bottom to keep clear. */
  fit(box: Box, footer: number): void {
    const view = fitView(box, { width: this.view.width, height: this.view.height - footer });
    this.zoom.scaleExtent([Math.min(view.scale / 3, 0.3), 8]);
    this.place(view);
    this.following = true;
    this.fitted = view;
    if (this.shared) this.shared.value = undefined;
  }

  /** Follows the other cameras, and leads them, until the result is called. */
  share(shared: SharedView): () => void {
    this.shared = shared;
    const stop = shared.subscribe((view) => {
      if (view === this.view) return;
      this.following = view === undefined;
      this.place(view ?? this.fitted ?? this.view);
    });
    return () => {
      stop();
      this.shared = undefined;
    };
  }

  private place(view: View): void {
    this.isPlacing = true;
    this.set(view);
    this.isPlacing = false;
  }

  zoomBy(factor: number): void {
    this.zoom.scaleBy(select(this.element), factor);
  }

  panBy({ x, y }: Point): void {
    this.set({ ...this.view, x: this.view.x + x, y: this.view.y + y });
  }

  /** Centres a point of the graph, unless it is well in view already. */
  reveal(point: Point): void {
    const { x, y } = toScreen(this.view, point);
    if (contains(frameOf(this.view), { x, y }, -24)) return;
    this.panBy({ x: this.view.width / 2 - x, y: this.view.height / 2 - y });
  }

  /** Goes to a point of the graph, and zooms in to at least this scale on the way. */
  flyTo(point: Point, least: number): void {
    const { width, height, scale } = this.view;
    if (scale >= least) {
      this.reveal(point);
      return;
    }
    const there = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(least)
      .translate(-point.x, -point.y);
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.zoom.transform(
      select(this.element)
        .transition()
        .duration(isCalm ? 0 : FLIGHT_MILLISECONDS),
      there,
    );
  }

  private set({ x, y, scale }: View): void {
    this.zoom.transform(select(this.element), zoomIdentity.translate(x, y).scale(scale));
  }
}
