// Edges added up in a raster and shown on a log scale. Lines drawn over one another would turn black.
import { rgbOf } from "../../ui/colours";
import { clamp, type Size } from "../geometry";
import { canvasOf } from "./canvas";
import { blank, zeroed } from "./memory";

/** Ink past this amount is no darker. It is counted in steps of 1/STEPS. */
const [MOST_INK, STEPS] = [128, 64];

const NOWHERE = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

/** One serves picture after picture, in the same memory. */
export class Ink {
  /** There is none before `start`. */
  #image!: ImageData;
  #canvas: HTMLCanvasElement | undefined;
  /** For each pixel: the ink that has no colour yet, all other ink, and the most of one colour. */
  #fresh = new Float32Array();
  #amounts = new Float32Array();
  #leads = new Float32Array();
  /** Round the fresh ink. */
  #box = { ...NOWHERE };
  #alphas = new Uint8Array(MOST_INK * STEPS);

  /** `density` is the raster's pixels to one of the view's. */
  constructor(private readonly density: number) {}

  /** Starts blank. One full line gets the opacity `single`, and no amount more than `most`. */
  start({ width, height }: Size, single: number, most: number) {
    this.#alphas = this.#alphas.map((_, step) => {
      const level = (single * Math.log1p((2 * step) / STEPS)) / Math.log(3);
      return 255 * most * Math.tanh(level / most);
    });
    const pixels = (length: number) => Math.max(2, Math.round(length * this.density));
    this.#image = blank(this.#image, pixels(width), pixels(height));
    const length = this.#image.data.length / 4;
    this.#fresh = zeroed(this.#fresh, length);
    this.#amounts = zeroed(this.#amounts, length);
    this.#leads = zeroed(this.#leads, length);
  }

  /** Wu's smooth line, cut to the raster. Returns how many pixels long it was there. */
  line(x0: number, y0: number, x1: number, y1: number, amount: number): number {
    const { density } = this;
    const { width, height } = this.#image;
    // It steps along u, the longer axis, and shares each step between two pixels across, on v.
    const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const u0 = density * (isSteep ? y0 : x0) - 0.5;
    const u1 = density * (isSteep ? y1 : x1) - 0.5;
    const v0 = density * (isSteep ? x0 : y0) - 0.5;
    const v1 = density * (isSteep ? x1 : y1) - 0.5;
    const lastU = (isSteep ? height : width) - 1;
    const lastV = (isSteep ? width : height) - 1;
    if (Math.max(v0, v1) < 0 || Math.min(v0, v1) >= lastV) return 0;
    const slope = (v1 - v0) / (u1 - u0 || 1);
    const first = Math.max(0, Math.round(Math.min(u0, u1)));
    const last = Math.min(lastU, Math.round(Math.max(u0, u1)));
    const along = isSteep ? width : 1;
    const across = isSteep ? 1 : width;
    const amounts = this.#fresh;
    const box = this.#box;
    box.left = Math.min(box.left, x0, x1);
    box.top = Math.min(box.top, y0, y1);
    box.right = Math.max(box.right, x0, x1);
    box.bottom = Math.max(box.bottom, y0, y1);
    for (let u = first, v = v0 + slope * (first - u0); u <= last; u++, v += slope) {
      if (v < 0 || v >= lastV) continue;
      const at = u * along + (v | 0) * across;
      const far = amount * (v - (v | 0));
      amounts[at] = (amounts[at] ?? 0) + amount - far;
      amounts[at + across] = (amounts[at + across] ?? 0) + far;
    }
    return Math.max(0, last - first);
  }

  /** Colours the lines since the last call. A pixel shows the colour that it has most of. */
  dye(colour: string) {
    const [fresh, amounts, leads, alphas] = [this.#fresh, this.#amounts, this.#leads, this.#alphas];
    const [{ width, height }, [red = 0, green = 0, blue = 0]] = [this.#image, rgbOf(colour)];
    const [pixels, box] = [new Uint32Array(this.#image.data.buffer), this.#box];
    const within = (place: number, margin: number, most: number) =>
      clamp(Math.round(place * this.density) + margin, 0, most);
    const [left, right] = [within(box.left, -3, width), within(box.right, 3, width)];
    for (let row = within(box.top, -3, height); row < within(box.bottom, 3, height); row++) {
      for (let at = row * width + left; at < row * width + right; at++) {
        const amount = fresh[at] ?? 0;
        if (amount === 0) continue;
        const total = amount + (amounts[at] ?? 0);
        const lead = leads[at] ?? 0;
        const rgb = amount > lead ? red | (green << 8) | (blue << 16) : (pixels[at] ?? 0);
        const alpha = alphas[Math.min(alphas.length - 1, (total * STEPS) | 0)] ?? 0;
        pixels[at] = (rgb & 0xffffff) | (alpha << 24);
        fresh[at] = 0;
        amounts[at] = total;
        leads[at] = Math.max(amount, lead);
      }
    }
    this.#box = { ...NOWHERE };
  }

  toImage() {
    this.#canvas = canvasOf(this.#image, this.#canvas);
    return this.#canvas;
  }
}
