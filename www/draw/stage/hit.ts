import {
  contains,
  distance,
  encloses,
  forEachEdge,
  nearestOnSegment,
  type Point,
  toGraph,
} from "../geometry";
import type { Shot, Spot } from "../paint/shot";
import { boxAt } from "../paint/space";
import type { Tag } from "../paint/tag";

/** The spot nearest a point of the screen, if its rim is within `slack` pixels. */
export function spotAt({ spots }: Shot, point: Point, slack: number): Spot | undefined {
  let best: Spot | undefined;
  let least = slack;
  for (const spot of spots) {
    const gap = distance(spot, point) - spot.radius;
    if (gap < least) [best, least] = [spot, gap];
  }
  return best;
}

/** The ends of the nearest edge within `slack` pixels. */
export function edgeAt({ figure, spots }: Shot, point: Point, slack: number) {
  let best: [number, number] | undefined;
  let least = slack;
  forEachEdge(figure.edges, (u, v) => {
    const [a, b] = [spots[u], spots[v]];
    if (a?.dot.vertex === undefined || b?.dot.vertex === undefined) return;
    const gap = distance(point, nearestOnSegment(point, a, b));
    if (gap < least) [best, least] = [[a.dot.vertex, b.dot.vertex], gap];
  });
  return best;
}

export function badgeAt(tags: readonly Tag[], point: Point): number | undefined {
  return tags.find((tag) => tag.group !== undefined && contains(boxAt(tag, tag), point))?.group;
}

/** The group of the innermost outline round a point of the screen. */
export function regionAt({ outlines, view }: Shot, point: Point): number | undefined {
  return outlines.findLast(({ islands }) => encloses(islands.flat(), toGraph(view, point)))?.group;
}

/** The nearest spot in a direction, preferring those straight ahead. */
export function spotTowards({ spots }: Shot, from: Spot, direction: Point): Spot | undefined {
  let best: Spot | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const spot of spots) {
    const ahead = (spot.x - from.x) * direction.x + (spot.y - from.y) * direction.y;
    const aside = Math.abs((spot.x - from.x) * direction.y - (spot.y - from.y) * direction.x);
    if (ahead > 0 && ahead + 2 * aside < least) [best, least] = [spot, ahead + 2 * aside];
  }
  return best;
}
