// What lies at a point of the screen.
import type { Dot, Frame } from "../frame";
import {
  contains,
  distance,
  encloses,
  forEachEdge,
  nearestOnSegment,
  type Point,
  toGraph,
} from "../geometry";
import type { Label } from "../labels/label";
import { boxAt } from "../labels/space";

/** The dot nearest a point, if its rim is within `slack` pixels. */
export function dotAt({ everyDot }: Frame, point: Point, slack: number): Dot | undefined {
  let best: Dot | undefined;
  let least = slack;
  for (const dot of everyDot()) {
    const gap = distance(dot, point) - dot.radius;
    if (gap < least) [best, least] = [dot, gap];
  }
  return best;
}

/** The ends of the nearest edge within `slack` pixels. */
export function edgeAt({ graph, dotOf }: Frame, point: Point, slack: number) {
  let best: [number, number] | undefined;
  let least = slack;
  forEachEdge(graph.edges, (u, v) => {
    const [a, b] = [dotOf(u), dotOf(v)];
    const gap = a && b ? distance(point, nearestOnSegment(point, a, b)) : least;
    if (gap < least) [best, least] = [[u, v], gap];
  });
  return best;
}

export function badgeAt(labels: readonly Label[], point: Point): number | undefined {
  return labels.find((each) => each.group !== undefined && contains(boxAt(each, each), point))
    ?.group;
}

/** The group of the innermost outline round a point. */
export function regionAt({ outlines, view }: Frame, point: Point): number | undefined {
  return outlines.findLast(({ islands }) => encloses(islands.flat(), toGraph(view, point)))?.group;
}

/** The nearest vertex in a direction, in view or not, preferring those straight ahead. */
export function vertexTowards({ graph, dotOf }: Frame, from: Dot, direction: Point): number {
  let [best, least] = [from.vertex, Number.POSITIVE_INFINITY];
  for (let vertex = 0; vertex < graph.ids.length; vertex++) {
    const { x, y } = dotOf(vertex) ?? from;
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y;
    const aside = Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x);
    if (ahead > 0 && ahead + 2 * aside < least) [best, least] = [vertex, ahead + 2 * aside];
  }
  return best;
}
