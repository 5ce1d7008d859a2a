import type { Disc, Point, Size } from "../geometry";
import { boxAt } from "./space";
import { type Paint, plate, type Surface, type TextStyle } from "./surface";

/** A placed text: a vertex's name, a group's badge or a lesson's mark. */
export interface Tag extends Point, Size {
  readonly text: string;
  readonly style: TextStyle;
  /** The plate behind it. */
  readonly backing?: Paint;
  /** The group that it is the badge of. */
  readonly group?: number;
}

export type LooseTag = Omit<Tag, keyof Point>;

/** Puts the tag at the first free centre, or else at `fallback`, or else nowhere. */
export type Place = (tag: LooseTag, centres: readonly Point[], fallback?: Point) => void;

export function paintTag(surface: Surface, tag: Tag): void {
  if (tag.backing) plate(surface, boxAt(tag, tag), tag.backing);
  surface.text(tag.text, tag, tag.style);
}

/** Centres for a text that just clears a disc: below, above, to the sides, then at the corners. */
export function beside({ x, y, radius }: Disc, { width, height }: Size): Point[] {
  const across = radius + width / 2 + 2;
  const down = radius + height / 2 + 1;
  const slantX = 0.72 * radius + width / 2;
  const slantY = 0.72 * radius + height / 2;
  return [
    { x, y: y + down },
    { x, y: y - down },
    { x: x + across, y },
    { x: x - across, y },
    { x: x + slantX, y: y - slantY },
    { x: x - slantX, y: y - slantY },
    { x: x + slantX, y: y + slantY },
    { x: x - slantX, y: y + slantY },
  ];
}

export function cornersFirst(disc: Disc, size: Size): Point[] {
  const centres = beside(disc, size);
  return [...centres.slice(4), ...centres.slice(0, 4)];
}
