// Small discs written straight into pixels. A canvas takes three times as long over thousands.
import { rgbOf } from "../../ui/colours";
import { TURN } from "../geometry";
import type { Slice } from "./surface";

/** Gives a way to lay discs over the image. Rims are smooth, but each pixel goes to one wedge. */
export function stamp(image: ImageData, density: number, fill: string, opacity: number) {
  const { data, width, height } = image;
  const [red = 0, green = 0, blue = 0] = rgbOf(fill);
  return (disc: Slice) => {
    const { from = 0, to = 1 } = disc;
    const x = disc.x * density - 0.5;
    const y = disc.y * density - 0.5;
    // A rim that fades over one pixel would add π/12 to the area.
    const reach = Math.sqrt(Math.max(0, (disc.radius * density) ** 2 - 1 / 12)) + 0.5;
    const right = Math.min(width, x + reach);
    const bottom = Math.min(height, y + reach);
    const startSin = Math.sin(from * TURN);
    const startCos = Math.cos(from * TURN);
    const endSin = Math.sin((to % 1) * TURN);
    const endCos = Math.cos((to % 1) * TURN);
    for (let row = Math.max(0, Math.ceil(y - reach)); row < bottom; row++) {
      for (let column = Math.max(0, Math.ceil(x - reach)); column < right; column++) {
        const cover = Math.min(1, reach - Math.sqrt((column - x) ** 2 + (row - y) ** 2));
        if (cover <= 0) continue;
        // Clockwise of the ray at `from`, and not of the one at `to`.
        const isPast = (column - x) * startCos + (row - y) * startSin >= 0;
        const isShort = (column - x) * endCos + (row - y) * endSin < 0;
        if (to - from > 0.5 ? !isPast && !isShort : !isPast || !isShort) continue;
        const at = 4 * (row * width + column);
        const added = 255 * opacity * cover;
        const kept = (data[at + 3] ?? 0) * (1 - opacity * cover);
        const share = 1 / (added + kept);
        data[at] = (added * red + kept * (data[at] ?? 0)) * share;
        data[at + 1] = (added * green + kept * (data[at + 1] ?? 0)) * share;
        data[at + 2] = (added * blue + kept * (data[at + 2] ?? 0)) * share;
        data[at + 3] = added + kept;
      }
    }
  };
}
