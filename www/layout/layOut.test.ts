import { expect, test } from "vitest";
import { isDrawn, placeOf } from "../draw/frame";
import { distance } from "../draw/geometry";
import { groupsOf, range, sceneMaker } from "../draw/testing";
import { leftOutInWords } from "../draw/words";
import { EVERY_ENTRY } from "../gallery/testing";
import { graphOf } from "../graph/data";
import { laidOut } from "./testing";

test.each(EVERY_ENTRY.filter(({ graph }) => !graph.positions))(
  "in $id no two dots touch, and the layout is the same each time",
  ({ graph }) => {
    const placed = laidOut(graph);
    const points = graph.ids.map((_, vertex) => placeOf(placed, vertex));
    const gaps = points.flatMap((a, at) => points.slice(0, at).map((b) => distance(a, b)));
    expect(gaps.reduce((a, b) => Math.min(a, b))).toBeGreaterThan(24);
    expect(laidOut(graph).positions).toEqual(placed.positions);
  },
);

test("given positions win, and a map still gets its radii", () => {
  const positions = Float32Array.from(range(0, 1400));
  const placed = laidOut({ ...sceneMaker(1).graph(700, 3000), positions });
  expect(placed.positions).toBe(positions);
  expect(Math.min(...placed.radii)).toBeGreaterThan(0);
});

test.each([
  [{ vertices: 30, edges: 1000 }, 30],
  [{ vertices: 1000, edges: 190 }, 20],
])("past the limits %j the densest cores are drawn, and the rest is counted", (limits, count) => {
  const clique = (first, size) =>
    range(0, size).flatMap((u) => range(0, u).flatMap((v) => [first + u, first + v]));
  const path = range(0, 600).flatMap((v) => [v, v + 1]);
  const edges = [...path, ...clique(680, 20), ...clique(670, 10), 679, 680];
  const graph = laidOut(graphOf("two cliques", range(0, 700).map(String), edges), limits);
  const drawn = range(0, 700).filter((vertex) => isDrawn(graph, vertex));
  const isTight = limits.edges === 190;
  // The smaller clique's first vertex brings no edge, so it still fits.
  expect(drawn).toEqual(isTight ? [670, ...range(680, 700)] : range(700 - count, 700));
  expect(leftOutInWords({ graph, groups: groupsOf([[0, 1, 699]]) })).toContain(
    `leaves out ${700 - drawn.length} vertices and their edges; 2 of them are in a group`,
  );
});
