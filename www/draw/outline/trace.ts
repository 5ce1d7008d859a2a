import { contours } from "d3-contour";
import { type Box, bounds, clamp, contains, encloses, type Point } from "../geometry";
import { Grid } from "./grid";
import { linksBetween, rimChords } from "./links";

/** One piece of a group's region: its border, then the borders of its holes. */
export type Island = readonly (readonly Point[])[];

/** The range of an outline's distance from its members. Outlines nest by taking different ones. */
export const LEAST_PADDING = 18;
export const MOST_PADDING = 33;
/** Bays narrower than twice this are filled in. */
const CLOSING = 72;
/** How much narrower than a member's surroundings a link is, on each side. */
const LINK_INSET = 9;
/** How far an outline always keeps from members and outsiders alike, room permitting. */
const CLEARANCE = 11;

/**
 * A smooth region that holds every member and no outsider, or nothing if the two are too tightly
 * mixed for one to be drawn. It is a level line of a field: the morphological closing of the
 * members and their links, cut back wherever an outsider is nearer. Linear in the cells it covers.
 */
export function traceOutline(
  members: readonly Point[],
  outsiders: readonly Point[],
  padding: number,
  mostNear = Number.POSITIVE_INFINITY,
): Island[] {
  if (members.length === 0) return [];
  const box = bounds(members, CLOSING + 30);
  const near = outsiders.filter((place) => contains(box, place));
  if (near.length > mostNear) return [];
  const grid = new Grid(box, cellSize(box));
  const field = regionField(grid, members, near, padding);

  // d3-contour only indexes its input, but its types ask for a plain array.
  const traced = contours()
    .size([grid.columns, grid.rows])
    .contour(field as unknown as number[], 0);
  const places = [...members, ...near];
  // How many of the rings that are kept lie round each place: odd for those inside the region.
  const depth = new Map<Point, number>();
  const keep = (ring: readonly Point[], needed: readonly Point[]) => {
    const extent = bounds(ring);
    const held = places.filter((place) => contains(extent, place) && encloses([ring], place));
    if (!held.some((place) => needed.includes(place))) return false;
    for (const place of held) depth.set(place, (depth.get(place) ?? 0) + 1);
    return true;
  };
  const islands = traced.coordinates.flatMap((polygon) => {
    const [border, ...holes] = polygon.map((ring) =>
      ring.slice(1).map(([x = 0, y = 0]) => grid.point(x, y)),
    );
    if (!border || !keep(border, members)) return [];
    return [[border, ...holes.filter((hole) => keep(hole, near))]];
  });

  const inside = (place: Point) => (depth.get(place) ?? 0) % 2 === 1;
  return members.every(inside) && !near.some(inside) ? islands : [];
}

/** Wide groups are seen from afar and get coarser cells, up to what still parts two vertices. */
function cellSize({ left, top, right, bottom }: Box): number {
  const sizeFor = (cells: number) => Math.sqrt(((right - left) * (bottom - top)) / cells);
  return Math.max(clamp(sizeFor(8000), 7, 14), sizeFor(150_000));
}

/** Positive inside the region, and roughly the distance to its border. */
function regionField(
  grid: Grid,
  members: readonly Point[],
  outsiders: readonly Point[],
  padding: number,
) {
  const reach = CLOSING + 4;
  const distanceTo = (places: readonly Point[]) => {
    const field = grid.field(reach);
    for (const place of places) grid.stampSegment(field, place, place, 0, reach);
    return field;
  };
  const toMember = distanceTo(members);
  const toOutsider = distanceTo(outsiders);
  const toSkeleton = toMember.slice();
  for (const [a, b] of linksBetween(members, outsiders)) {
    grid.stampSegment(toSkeleton, a, b, LINK_INSET, reach);
  }

  for (const [a, b] of rimChords(members, outsiders)) grid.stampSegment(toSkeleton, a, b, 0, reach);

  // How deep each cell lies in the skeleton grown by CLOSING, exact in the cells at its rim.
  const field = grid.field(0);
  for (let i = 0; i < field.length; i++) {
    const depth = CLOSING - (toSkeleton[i] ?? 0);
    field[i] = depth < grid.cell ? Math.max(depth, 0) : 4 * CLOSING;
  }
  grid.spread(field);

  const inset = MOST_PADDING - padding;
  for (let i = 0; i < field.length; i++) {
    const outsider = toOutsider[i] ?? 0;
    const closed = (field[i] ?? 0) - CLOSING + padding + 2;
    const nearer = (outsider - (toSkeleton[i] ?? 0)) / 2 + 12 - 0.75 * inset;
    field[i] = Math.min(closed, nearer, outsider - CLEARANCE - 7 - 0.75 * inset);
  }
  grid.blur(field, Math.ceil((12 / grid.cell) ** 2));

  // Blurring may have moved the border too near a vertex.
  for (let i = 0; i < field.length; i++) {
    const member = toMember[i] ?? 0;
    const outsider = toOutsider[i] ?? 0;
    const halfway = (outsider - member) / 2;
    const least = Math.min(CLEARANCE + 3 - member, halfway);
    const most = Math.max(outsider - CLEARANCE, halfway);
    field[i] = Math.min(most, Math.max(least, field[i] ?? 0));
  }
  return field;
}
