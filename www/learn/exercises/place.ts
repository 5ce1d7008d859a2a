// Places for an exercise's vertices. A student counts edges by eye, so none may graze a vertex.
import { around, distance, nearestOnSegment, type Point, TURN } from "../../draw/geometry";
import type { Placed } from "../../graph/data";
import { edgesOf } from "../parts/scenes";
import { nth } from "../parts/step";

/** A vertex keeps this far from edges that are not its own, and twice as far from other vertices. */
export const CLEARANCE = 26;
const MOST_ROUNDS = 300;

const flat = (points: readonly Point[]) => Float32Array.from(points.flatMap(({ x, y }) => [x, y]));

/** On a circle no three vertices are in line, whatever edges are drawn. */
export function onRing(count: number) {
  const place = (at: number) => around({ x: 0, y: 0 }, 15 * count, TURN * (at / count - 0.25));
  return flat(Array.from({ length: count }, (_, at) => place(at)));
}

/** The usual layout, with vertices pushed off edges; a ring if that does not settle. */
export function placed(graph: Placed): Float32Array {
  const start = graph.positions;
  const points = graph.ids.map((_, v) => ({ x: start[2 * v] ?? 0, y: start[2 * v + 1] ?? 0 }));
  const edges = edgesOf(graph).map(([u, v]) => [nth(points, u), nth(points, v)] as const);

  /** Says whether it had to move the point, and the `others` the opposite way. */
  function push(point: Point, from: Point, least: number, others: readonly Point[]) {
    const gap = distance(point, from);
    if (gap >= least) return false;
    const step = around({ x: 0, y: 0 }, 2, Math.atan2(point.y - from.y, point.x - from.x));
    Object.assign(point, { x: point.x + step.x, y: point.y + step.y });
    for (const other of others) Object.assign(other, { x: other.x - step.x, y: other.y - step.y });
    return true;
  }

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const pushes = points.flatMap((point) => [
      ...points.map((other) => other !== point && push(point, other, 2 * CLEARANCE, [other])),
      ...edges.map(
        (ends) =>
          !ends.includes(point) && push(point, nearestOnSegment(point, ...ends), CLEARANCE, ends),
      ),
    ]);
    if (!pushes.includes(true)) return flat(points);
  }
  return onRing(points.length);
}
