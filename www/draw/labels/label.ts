import type { Disc, Point, Size } from "../geometry";
import { type Paint, roundedBox, type Surface, type TextStyle } from "../paint/surface";
import { boxAt } from "./space";

/** A placed text: a vertex's name, a group's badge or a lesson's mark. */
export interface Label extends Point, Size {
  readonly text: string;
  readonly style: TextStyle;
  /** The box behind it. */
  readonly backing?: Paint;
  /** Plain words after the box, which take the right end of its width. */
  readonly suffix?: { readonly text: string; readonly style: TextStyle; readonly width: number };
  /** The group that it is the badge of. */
  readonly group?: number;
}

export type LooseLabel = Omit<Label, keyof Point>;

/** Puts the label at the first free centre, or else at `fallback`, or else nowhere, and says which. */
export type Place = (label: LooseLabel, centres: readonly Point[], fallback?: Point) => boolean;

export function paintLabel(surface: Surface, label: Label): void {
  const { x, y, width, height, suffix, backing } = label;
  const after = suffix?.width ?? 0;
  const centre = { x: x - after / 2, y };
  if (suffix) surface.text(suffix.text, { x: x + (width - after) / 2, y }, suffix.style);
  if (backing) roundedBox(surface, boxAt(centre, { width: width - after, height }), backing);
  surface.text(label.text, centre, label.style);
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

const LONGEST_NAME = 24;

export function shortName(name: string): string {
  const letters = [...name.slice(0, 4 * LONGEST_NAME).replace(/\s+/g, " ")];
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
    : letters.join("");
}
