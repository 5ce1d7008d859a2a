import { type Box, bounds, clamp, type Disc, distance, type Point, type Size } from "../geometry";

const BUCKET = 48;

export function boxAt({ x, y }: Point, { width, height }: Size): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

/** Keeps track of which parts of a frame are taken, so that texts never collide. */
export class Space {
  private readonly buckets = new Map<number, (Box | Disc)[]>();

  constructor(private readonly frame: Size) {}

  take(shape: Box | Disc): void {
    for (const key of this.keys("radius" in shape ? bounds([shape]) : shape)) {
      const bucket = this.buckets.get(key);
      if (bucket) bucket.push(shape);
      else this.buckets.set(key, [shape]);
    }
  }

  /** The first of `centres` that has room of this size, wholly inside the frame. */
  firstFree(centres: readonly Point[], size: Size): Point | undefined {
    return centres.find((centre) => this.isFree(boxAt(centre, size)));
  }

  private isFree(box: Box): boolean {
    const { left, top, right, bottom } = box;
    if (left < 0 || top < 0 || right > this.frame.width || bottom > this.frame.height) return false;
    const hits = (other: Box | Disc) =>
      "radius" in other
        ? distance(other, { x: clamp(other.x, left, right), y: clamp(other.y, top, bottom) }) <
          other.radius
        : other.left < right && left < other.right && other.top < bottom && top < other.bottom;
    return !this.keys(box).some((key) => this.buckets.get(key)?.some(hits));
  }

  private keys({ left, top, right, bottom }: Box): number[] {
    const first = (value: number) => Math.floor(Math.max(0, value) / BUCKET);
    const keys: number[] = [];
    for (let row = first(top); row * BUCKET <= Math.min(bottom, this.frame.height); row++) {
      for (
        let column = first(left);
        column * BUCKET <= Math.min(right, this.frame.width);
        column++
      ) {
        keys.push(row * 4096 + column);
      }
    }
    return keys;
  }
}
