// Edges added up in a raster and shown on a log scale. Lines drawn over one another would turn black.
import { rgbOf } from "../../ui/colours";
import type { Size } from "../geometry";

/** Ink past this amount is no darker. It is counted in steps of 1/STEPS. */
const [MOST_INK, STEPS] = [128, 64];

export class Ink {
  readonly #width: number;
  readonly #height: number;
  readonly #amounts: Float32Array;
  /** The colour that leads in each pixel, and by how much: Boyer and Moore's majority vote. */
  readonly #votes: { colours: Uint16Array; leads: Float32Array } | undefined;

  /** `density` is the raster's pixels to one of the view's. */
  constructor(
    { width, height }: Size,
    private readonly colours: readonly string[],
    private readonly density = 1,
  ) {
    this.#width = Math.max(2, Math.round(width * density));
    this.#height = Math.max(2, Math.round(height * density));
    const area = this.#width * this.#height;
    this.#amounts = new Float32Array(area);
    if (colours.length > 1) {
      this.#votes = { colours: new Uint16Array(area), leads: new Float32Array(area) };
    }
  }

  /** Wu's smooth line, cut to the raster. Returns how many pixels long it was there. */
  line(x0: number, y0: number, x1: number, y1: number, amount: number, colour = 0): number {
    const { density } = this;
    const width = this.#width;
    // It steps along u, the longer axis, and shares each step between two pixels across, on v.
    const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const u0 = density * (isSteep ? y0 : x0) - 0.5;
    const u1 = density * (isSteep ? y1 : x1) - 0.5;
    const v0 = density * (isSteep ? x0 : y0) - 0.5;
    const v1 = density * (isSteep ? x1 : y1) - 0.5;
    const lastU = (isSteep ? this.#height : width) - 1;
    const lastV = (isSteep ? width : this.#height) - 1;
    if (Math.max(v0, v1) < 0 || Math.min(v0, v1) >= lastV) return 0;
    const slope = (v1 - v0) / (u1 - u0 || 1);
    const first = Math.max(0, Math.round(Math.min(u0, u1)));
    const last = Math.min(lastU, Math.round(Math.max(u0, u1)));
    const along = isSteep ? width : 1;
    const across = isSteep ? 1 : width;
    const amounts = this.#amounts;
    for (let u = first, v = v0 + slope * (first - u0); u <= last; u++, v += slope) {
      if (v < 0 || v >= lastV) continue;
      const at = u * along + (v | 0) * across;
      const far = amount * (v - (v | 0));
      amounts[at] = (amounts[at] ?? 0) + amount - far;
      amounts[at + across] = (amounts[at + across] ?? 0) + far;
      if (!this.#votes) continue;
      this.#vote(at, amount - far, colour);
      this.#vote(at + across, far, colour);
    }
    return Math.max(0, last - first);
  }

  #vote(at: number, amount: number, colour: number) {
    const votes = this.#votes;
    if (!votes) return;
    const lead = (votes.leads[at] ?? 0) + (votes.colours[at] === colour ? amount : -amount);
    if (lead < 0) votes.colours[at] = colour;
    votes.leads[at] = Math.abs(lead);
  }

  /** One full line gets the opacity `single`, and no amount of them more than `most`. */
  toImage(single: number, most: number): HTMLCanvasElement {
    const alphas = new Uint8Array(MOST_INK * STEPS).map((_, step) => {
      const level = (single * Math.log1p((2 * step) / STEPS)) / Math.log(3);
      return 255 * most * Math.tanh(level / most);
    });
    const image = new ImageData(this.#width, this.#height);
    const pixels = new Uint32Array(image.data.buffer);
    const packed = this.colours.map(rgbOf).map(([r = 0, g = 0, b = 0]) => r | (g << 8) | (b << 16));
    const [amounts, colours] = [this.#amounts, this.#votes?.colours];
    for (let at = 0; at < amounts.length; at++) {
      const amount = amounts[at] ?? 0;
      if (amount === 0) continue;
      const alpha = alphas[Math.min(alphas.length - 1, (amount * STEPS) | 0)] ?? 0;
      pixels[at] = (packed[colours?.[at] ?? 0] ?? 0) | (alpha << 24);
    }
    const canvas = document.createElement("canvas");
    Object.assign(canvas, { width: this.#width, height: this.#height });
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    return canvas;
  }
}
