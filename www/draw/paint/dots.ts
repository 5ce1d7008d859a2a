import { isMap } from "../../graph/data";
import { groupColour, rgbOf } from "../../ui/colours";
import type { Dot, Frame } from "../frame";
import type { Paint, Slice, Surface } from "./surface";

/** Wedges thinner than these could not be seen, so the vertex shows only how many groups hold it. */
const MOST_WEDGES = 40;
const MOST_WEDGES_IN_ALL = 12_000;
const LEAST_WEDGED = 1.5;
const MOST_RINGS = 400;
/** The opacity of what is not lit while something is. */
const FADED = 0.22;
const PALE = 0.55;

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
export function wedgeLimit(dots: readonly Dot[]): number {
  const wedges = dots.reduce((sum, { groups }) => sum + groups.length, 0);
  return wedges > MOST_WEDGES_IN_ALL ? 6 : MOST_WEDGES;
}

const grown = ({ x, y, radius }: Dot, by: number): Slice => ({ x, y, radius: radius + by });

/** A map's vertices, under all else. They are opaque, or a crowd would be darker than any group. */
export function paintMapDots(surface: Surface, { theme }: Frame, dots: readonly Dot[]) {
  const [paper, soft] = [rgbOf(theme.paper), rgbOf(theme.soft)];
  const grey = paper.map((value, at) => Math.round(0.55 * value + 0.45 * (soft[at] ?? 0)));
  surface.discs(dots, { fill: `rgb(${grey})` });
}

function paintOutsiders(surface: Surface, { theme, groups, graph }: Frame, dots: readonly Dot[]) {
  if (!isMap(graph)) surface.discs(dots, { fill: theme.paper });
  for (const isFaded of [true, false]) {
    const opacity = (isFaded ? FADED : 1) * (groups.length > 0 && !isMap(graph) ? 0.5 : 0.85);
    surface.discs(
      dots.filter((dot) => dot.isFaded === isFaded),
      { fill: theme.soft, opacity },
    );
  }
}

/** Dots with a wedge for each of their groups. All slices of one paint are painted together. */
function paintWedges(
  surface: Surface,
  frame: Frame,
  dots: readonly Dot[],
  opacity: number,
  of: "groups" | "halos" = "groups",
) {
  if (dots.length === 0) return;
  const { groups, theme } = frame;
  const colours = groups.map(({ colour }) => colour);
  const [all, mostWedges] = [colours.toSorted((a, b) => a - b), wedgeLimit(frame.members)];
  const [gauged, gapped]: [Dot[], Slice[]] = [[], []];
  const slices = new Map<number, Slice[]>();
  const add = (colour: number, slice: Slice) =>
    slices.get(colour)?.push(slice) ?? slices.set(colour, [slice]);
  for (const dot of dots) {
    const own = dot[of];
    // The specks of several halos take their colours by turns, which looks the same from afar.
    const isWhole = own.length === 1 || (of === "halos" && dot.radius < LEAST_WEDGED);
    if (isWhole) add(colours[own[dot.vertex % own.length] ?? 0] ?? 0, dot);
    else if (own.length > mostWedges) gauged.push(dot);
    else {
      const wedges = wedgesOf(
        own.map((group) => colours[group] ?? 0),
        all,
      );
      const hasGap = (wedges[0]?.to ?? 1) - (wedges[0]?.from ?? 0) < 0.999 / wedges.length;
      if (hasGap && dot.radius > 5) gapped.push(grown(dot, -0.4));
      const { x, y, radius } = dot;
      for (const { colour, from, to } of wedges) add(colour, { x, y, radius, from, to });
    }
  }
  surface.discs(gauged, { fill: theme.soft, opacity: 0.2 * opacity });
  const shares = gauged.map((dot) => ({ ...grown(dot, 0), to: dot[of].length / all.length }));
  surface.discs(shares, { fill: theme.ink, opacity: 0.75 * opacity });
  surface.discs(gapped, { stroke: theme.soft, width: 0.8, opacity });
  for (const [colour, own] of slices) surface.discs(own, { fill: groupColour(colour), opacity });
}

/** A vertex of a halo keeps an outsider's size, and gets its groups' colours pale. */
export function paintHalos(surface: Surface, frame: Frame, dots: readonly Dot[]): void {
  const haloed = dots.filter(({ halos }) => halos.length > 0);
  // A map's grey dots would dull the colours, but specks are too many to paint twice.
  const cleared = isMap(frame.graph) ? haloed.filter(({ radius }) => radius > 1) : haloed;
  surface.discs(cleared, { fill: frame.theme.paper });
  for (const isFaded of [true, false]) {
    const own = haloed.filter((dot) => dot.isFaded === isFaded);
    paintWedges(surface, frame, own, (isFaded ? FADED : 1) * PALE, "halos");
  }
}

export function paintDots(surface: Surface, frame: Frame): void {
  const { graph, theme, dots, members } = frame;
  const outsiders = dots.filter(
    (dot) => dot.groups.length + dot.halos.length === 0 && (dot.isLit || !isMap(graph)),
  );
  paintOutsiders(surface, frame, outsiders);
  if (!isMap(graph)) paintHalos(surface, frame, dots);

  // Shared vertices are the subject, so they come last, with a dark rim that shows in greyscale too.
  for (const isShared of [false, true]) {
    for (const isFaded of [true, false]) {
      const own = members.filter(
        (dot) => dot.groups.length > 1 === isShared && dot.isFaded === isFaded,
      );
      const rimmed = own.filter(({ radius }) => radius > 3 || !isMap(graph));
      surface.discs(
        rimmed.map((dot) => grown(dot, 1.2)),
        { fill: theme.paper },
      );
      if (isShared && !isFaded) {
        surface.discs(
          own.map((dot) => grown(dot, 0.5 + 0.08 * dot.radius)),
          { fill: theme.ink },
        );
      }
      paintWedges(surface, frame, own, isFaded ? FADED : 1);
    }
  }
  paintEmphasis(surface, frame);
}

function paintEmphasis(surface: Surface, { theme, dots, graph }: Frame): void {
  const rings = (own: readonly Dot[], gap: number, paint: Paint) =>
    surface.discs(
      own.map((dot) => grown(dot, gap)),
      paint,
    );
  const singled = dots.filter(({ mark, isLit }) => mark || isLit);
  const lit = singled.filter(({ isLit, mark }) => isLit && (mark?.tone ?? "faded") === "faded");
  // Rings round thousands would be a blot, and the fading of the rest is enough.
  if (!isMap(graph)) rings(lit, 2.5, { stroke: theme.ink, width: 2 });
  else if (lit.length <= MOST_RINGS) rings(lit, 1, { stroke: theme.ink, width: 1 });
  for (const tone of ["focus", "good", "bad"] as const) {
    const own = singled.filter(({ mark }) => mark?.tone === tone);
    rings(own, 7, { stroke: theme[tone], width: 6, opacity: 0.2 });
    rings(own, 3.5, { stroke: theme[tone], width: 2.5 });
  }
}
