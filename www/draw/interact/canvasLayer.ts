import type { Steps } from "../../ui/steps";
import type { Frame } from "../frame";
import type { View } from "../geometry";
import { paintCanvas, pixelDensity } from "../paint/canvas";
import { Ink } from "../paint/ink";
import type { Layer } from "../paint/paint";
import type { Painter } from "../paint/surface";

/** A canvas that keeps its last painting in step with the camera until the next is ready. */
export class CanvasLayer {
  readonly canvas = document.createElement("canvas");
  readonly #ink = new Ink(1);
  #view: View | undefined;
  #inputs: readonly unknown[] = [];
  #work: { frame: Frame; steps: Steps<Painter> } | undefined;

  /** Drops the work in hand for this frame's, unless the inputs are those of the last call. */
  want(frame: Frame, layer: Layer) {
    const all = [frame.view, frame.theme, pixelDensity(), ...layer.inputs(frame)];
    const isSame =
      all.length === this.#inputs.length && all.every((one, at) => one === this.#inputs[at]);
    if (isSame) return;
    this.#inputs = all;
    this.#work = { frame, steps: layer.prepare(frame, this.#ink) };
  }

  /** Works until the clock shows `deadline`, and says whether the canvas is then up to date. */
  work(deadline: number): boolean {
    while (this.#work) {
      const step = this.#work.steps.next();
      if (step.done) this.paint(this.#work.frame, step.value);
      else if (performance.now() > deadline) return false;
    }
    return true;
  }

  paint({ view, theme }: Frame, painter: Painter) {
    [this.#view, this.#work] = [view, undefined];
    paintCanvas(this.canvas, view, theme.font, painter);
    const size = { width: `${view.width}px`, height: `${view.height}px` };
    Object.assign(this.canvas.style, { ...size, transform: "", visibility: "" });
    this.canvas.classList.remove("trailing");
  }

  /** Moves the painting as a bitmap, to where the camera now sees it. */
  follow({ x, y, scale }: View) {
    if (!this.#view) return;
    const ratio = scale / this.#view.scale;
    const shift = `${x - ratio * this.#view.x}px, ${y - ratio * this.#view.y}px`;
    this.canvas.style.transform = `translate(${shift}) scale(${ratio})`;
  }

  /** What is on it would mislead, until the next painting. */
  hide() {
    this.canvas.style.visibility = "hidden";
    [this.#inputs, this.#work] = [[], undefined];
  }
}
