import { isPacked } from "../figure/figure";
import { TURN } from "../geometry";
import { groupColour } from "../palette";
import { type Shot, type Spot, visibleSpots } from "./shot";
import { circle, type Surface } from "./surface";

/** Wedges thinner than these could not be seen, so the vertex shows only how many groups hold it. */
const MOST_WEDGES = 40;
const MOST_WEDGES_IN_ALL = 12_000;

/** A slice of a vertex, in turns clockwise from the top. */
export interface Wedge {
  readonly colour: number;
  readonly from: number;
  readonly to: number;
}

/**
 * A wedge for each of a vertex's groups, given their colours and all groups' in rising order. A
 * vertex in nearly all groups gives each its fixed angle, so that a missing one is a gap; any other is
 * shared out evenly.
 */
export function wedgesOf(own: readonly number[], all: readonly number[]): Wedge[] {
  const sorted = own.toSorted((a, b) => a - b);
  const slots = own.length > 2 && 3 * own.length >= 2 * all.length ? all : sorted;
  let slot = -1;
  return sorted.map((colour) => {
    slot = slots.indexOf(colour, slot + 1);
    return { colour, from: slot / slots.length, to: (slot + 1) / slots.length };
  });
}

/** The most groups that a vertex shows one by one, when these are in view. */
export function wedgeLimit(visible: readonly Spot[]): number {
  const wedges = visible.reduce((sum, { groups }) => sum + groups.length, 0);
  return wedges > MOST_WEDGES_IN_ALL ? 6 : MOST_WEDGES;
}

export function paintDots(surface: Surface, shot: Shot): void {
  const { figure, theme } = shot;
  const colours = figure.groups.map(({ colour }) => colour);
  const all = colours.toSorted((a, b) => a - b);
  const visible = visibleSpots(shot);
  const mostWedges = wedgeLimit(visible);

  for (const spot of visible) {
    const { groups, radius } = spot;
    const opacity = spot.faded ? 0.22 : 1;
    const rim = figure.kind === "whole" && groups.length ? 1.2 : 0;
    if (!isPacked(figure)) circle(surface, spot, radius + rim, { fill: theme.paper });
    if (groups.length === 0) {
      circle(surface, spot, radius, {
        fill: theme.soft,
        opacity: (colours.length > 0 ? 0.5 : 0.85) * opacity,
      });
    } else if (groups.length > mostWedges) {
      circle(surface, spot, radius, { fill: theme.soft, opacity: 0.2 * opacity });
      slice(surface, spot, 0, groups.length / all.length, theme.ink, 0.75 * opacity);
    } else {
      const wedges = wedgesOf(
        groups.map((group) => colours[group] ?? 0),
        all,
      );
      const gapped = (wedges[0]?.to ?? 1) - (wedges[0]?.from ?? 0) < 0.999 / wedges.length;
      if (gapped && radius > 5)
        circle(surface, spot, radius - 0.4, { stroke: theme.soft, width: 0.8, opacity });
      for (const { colour, from, to } of wedges) {
        slice(surface, spot, from, to, groupColour(colour), opacity);
      }
    }
  }
  for (const spot of visible) paintEmphasis(surface, shot, spot);
}

function slice(
  surface: Surface,
  spot: Spot,
  from: number,
  to: number,
  fill: string,
  opacity: number,
) {
  surface.shape(
    (pen) => {
      if (to - from < 1) pen.moveTo(spot.x, spot.y);
      pen.arc(spot.x, spot.y, spot.radius, (from - 0.25) * TURN, (to - 0.25) * TURN);
    },
    { fill, opacity },
  );
}

function paintEmphasis(surface: Surface, { theme, figure }: Shot, spot: Spot): void {
  const tone = spot.mark?.tone;
  if (tone && tone !== "faded") {
    circle(surface, spot, spot.radius + 7, { stroke: theme[tone], width: 6, opacity: 0.2 });
    circle(surface, spot, spot.radius + 3.5, { stroke: theme[tone], width: 2.5 });
  } else if (spot.lit) {
    const packed = isPacked(figure);
    circle(surface, spot, spot.radius + (packed ? 0 : 2.5), {
      stroke: theme.ink,
      width: packed ? 1 : 2,
    });
  }
}
