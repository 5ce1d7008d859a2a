import { between, distance, nearestOnSegment, type Point } from "../geometry";

export type Link = readonly [Point, Point];

/** How far a link keeps from an outsider. */
const CLEARANCE = 21;
/** A longer or more winding link would be a tentacle; an island reads better. */
const LONGEST = 300;
const MOST_BENDS = 3;
const LONGEST_CHORD = 150;

/** The links of a minimum spanning tree, with their lengths (Prim, O(places²)). */
export function spanningTree(places: readonly Point[]) {
  const links: { from: Point; to: Point; gap: number }[] = [];
  const waiting = places.map((to) => ({ to, from: to, gap: Number.POSITIVE_INFINITY }));
  let last = waiting.pop()?.to;
  while (last && waiting.length) {
    for (const entry of waiting) {
      const gap = distance(entry.to, last);
      if (gap < entry.gap) Object.assign(entry, { gap, from: last });
    }
    const next = waiting.reduce((best, entry) => (entry.gap < best.gap ? entry : best));
    waiting.splice(waiting.indexOf(next), 1);
    links.push(next);
    last = next.to;
  }
  return links;
}

/**
 * Segments that tie the members into as few islands as is tidy: those of their spanning tree, each
 * bent round the outsiders in its way or else left out.
 */
export function linksBetween(members: readonly Point[], outsiders: readonly Point[]): Link[] {
  return spanningTree(members).flatMap(
    ({ from, to, gap }) => (gap <= LONGEST && route(from, to, outsiders, MOST_BENDS)) || [],
  );
}

/** Segments between close members along a group's rim, which keep its outline from scalloping. */
export function rimChords(members: readonly Point[], outsiders: readonly Point[]): Link[] {
  return members.flatMap((a, i) => {
    const close = (place: Point) => place !== a && distance(a, place) < LONGEST_CHORD;
    const fellows = members.filter(close);
    const strangers = outsiders.filter(close);
    const ends = members.slice(0, i).filter(close);
    return ends
      .filter((b) => {
        const side = (c: Point) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
        const [middle, reach] = [between(a, b, 0.5), 0.7 * distance(a, b)];
        const flanked = (sign: number) =>
          fellows.some((c) => side(c) === sign && distance(c, middle) < reach);
        if (flanked(1) && flanked(-1)) return false;
        return strangers.every((c) => distance(c, nearestOnSegment(c, a, b)) > 2 * CLEARANCE);
      })
      .map((b): Link => [a, b]);
  });
}

function route(a: Point, b: Point, outsiders: readonly Point[], bends: number): Link[] | undefined {
  const reachable = distance(a, b) + CLEARANCE;
  const obstacle = outsiders.find(
    (place) =>
      Math.abs(place.x - a.x) < reachable &&
      distance(place, nearestOnSegment(place, a, b)) < CLEARANCE,
  );
  if (!obstacle) return [[a, b]];
  if (bends === 0) return undefined;
  const nearest = nearestOnSegment(obstacle, a, b);
  const aside =
    distance(obstacle, nearest) > 0.1
      ? nearest
      : { x: obstacle.x + a.y - b.y, y: obstacle.y + b.x - a.x };
  const reach = (CLEARANCE + 6) / (distance(obstacle, aside) || 1);
  for (const side of [reach, -reach]) {
    const bend = between(obstacle, aside, side);
    const first = route(a, bend, outsiders, bends - 1);
    const second = first && route(bend, b, outsiders, bends - 1);
    if (first && second) return [...first, ...second];
  }
  return undefined;
}
