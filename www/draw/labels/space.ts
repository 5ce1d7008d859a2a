import { type Box, bounds, clamp, type Disc, distance, type Point, type Size } from "../geometry";

const BUCKET = 48;
/** The side of the cells in which lines are counted. */
const CELL = 4;

export function boxAt({ x, y }: Point, { width, height }: Size): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

/** Keeps track of which parts of a frame are taken, so that texts never collide. */
export class Space {
  private readonly buckets = new Map<number, (Box | Disc)[]>();

  private readonly ink: Float32Array;
  private readonly columns: number;

  constructor(private readonly frame: Size) {
    this.columns = Math.ceil(frame.width / CELL) + 1;
    this.ink = new Float32Array(this.columns * (Math.ceil(frame.height / CELL) + 1));
  }

  /** A line that a text may lie on, but had better not. */
  cross(a: Point, b: Point, weight: number): void {
    const steps = Math.min(500, Math.ceil(distance(a, b) / CELL));
    const [{ x, y }, dx, dy] = [a, (b.x - a.x) / steps, (b.y - a.y) / steps];
    for (let step = 0; step < steps; step++) this.avoid(x + dx * step, y + dy * step, weight);
  }

  /** The same for a point. */
  avoid(x: number, y: number, weight: number): void {
    if (x < 0 || x > this.frame.width || y < 0 || y > this.frame.height) return;
    const cell = Math.floor(y / CELL) * this.columns + Math.floor(x / CELL);
    this.ink[cell] = Math.max(weight, this.ink[cell] ?? 0);
  }

  /** Of the `centres` that have room, the one on fewest lines. Earlier ones win a near tie. */
  clearest(centres: readonly Point[], size: Size): Point | undefined {
    const free = centres.filter((centre) => this.isFree(boxAt(centre, size)));
    const costs = free.map((centre, at) => this.inkIn(boxAt(centre, size)) + 0.3 * at);
    return free[costs.indexOf(Math.min(...costs))];
  }

  private inkIn({ left, top, right, bottom }: Box): number {
    let sum = 0;
    for (let row = Math.round(top / CELL); row < Math.round(bottom / CELL); row++) {
      for (let column = Math.round(left / CELL); column < Math.round(right / CELL); column++) {
        sum += this.ink[row * this.columns + column] ?? 0;
      }
    }
    return sum;
  }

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
