import { expect, test } from "vitest";
import { laidOut } from "../../layout/testing";
import { placeOf } from "../frame";
import { distance, nearestOnSegment } from "../geometry";
import { groupsOf, range, sceneMaker } from "../testing";
import { outlinesOf } from "./outlines";

/** By winding angle, so as not to share the drawing's own test. */
function isInside(islands, point) {
  const windings = islands.flat().map((ring) => {
    const angles = ring.map(({ x, y }) => Math.atan2(y - point.y, x - point.x));
    const turns = angles.map((angle, i) => (angle - angles.at(i - 1)) / (2 * Math.PI));
    return Math.abs(Math.round(turns.reduce((sum, turn) => sum + turn - Math.round(turn), 0)));
  });
  return windings.reduce((a, b) => a + b, 0) % 2 === 1;
}

function clearance(islands, point) {
  const gaps = islands
    .flat()
    .flatMap((ring) =>
      ring.map((a, i) => distance(point, nearestOnSegment(point, a, ring.at(i - 1)))),
    );
  return Math.min(...gaps);
}

test.each(range(1, 25))(
  "an outline holds its members, no others, and touches no vertex (seed %i)",
  (seed) => {
    const { graph: makeGraph, below, random } = sceneMaker(seed);
    const count = 5 + below(70);
    const graph = makeGraph(count, below(8 * count));
    const share = random();
    const members = range(0, count).filter((vertex) => vertex === 0 || random() < share);
    const scene = { graph: laidOut(graph), groups: groupsOf([members]) };
    const [{ islands }] = outlinesOf(scene, 0);
    expect(range(0, count).filter((v) => isInside(islands, placeOf(scene.graph, v)))).toEqual(
      members,
    );
    for (const v of range(0, count)) {
      const radius = members.includes(v) ? 12 : count <= 40 ? 7.5 : 5.5;
      expect(clearance(islands, placeOf(scene.graph, v))).toBeGreaterThan(radius);
    }
  },
);

test.each([0, 12, 24, 36, 48])(
  "wherever vertices are dragged, an outline is true or is not drawn (%i)",
  (start) => {
    let drawn = 0;
    for (const seed of range(start, start + 12)) {
      const { graph, below, random } = sceneMaker(seed);
      const side = [60, 400, 900, 20_000][seed % 4];
      const positions = Float32Array.from(range(0, 60), () => below(side));
      const sets = range(0, 3).map((first) =>
        range(0, 30).filter((v) => v === first || random() < 0.4),
      );
      const scene = { graph: { ...graph(30, 0), positions }, groups: groupsOf(sets) };
      for (const { group, islands } of outlinesOf(scene, undefined)) {
        if (islands.length === 0 || group === undefined) continue;
        drawn++;
        expect(range(0, 30).filter((v) => isInside(islands, placeOf(scene.graph, v)))).toEqual(
          sets[group],
        );
      }
    }
    expect(drawn).toBeGreaterThan(8);
  },
);

const row = Float32Array.from(range(0, 40).flatMap((vertex) => [60 * vertex, 0]));
const rowScene = (sets) => ({
  graph: { ...sceneMaker(1).graph(40, 0), positions: row },
  groups: groupsOf(sets),
});

test("sets one vertex apart get nested outlines, the largest outermost", () => {
  const outlines = outlinesOf(rowScene([range(0, 5), range(0, 7), range(0, 6)]), undefined);
  expect(outlines.map(({ group }) => group)).toEqual([1, 2, 0]);
  const [outer, middle, inner] = outlines.map(({ islands }) =>
    clearance(islands, { x: 120, y: 0 }),
  );
  expect(outer - middle).toBeGreaterThan(3);
  expect(middle - inner).toBeGreaterThan(3);
});

test("thirty singletons are all outlined, but of thirty near-copies the shared part or the solo one", () => {
  expect(outlinesOf(rowScene(range(0, 30).map((v) => [v])), undefined)).toHaveLength(30);
  const copies = rowScene(range(5, 35).map((end) => range(0, end)));
  const [shared, ...others] = outlinesOf(copies, undefined);
  expect([shared.group, others]).toEqual([undefined, []]);
  expect(range(0, 40).filter((v) => isInside(shared.islands, placeOf(copies.graph, v)))).toEqual(
    range(0, 5),
  );
  expect(outlinesOf(copies, 7).map(({ group }) => group)).toEqual([7]);
});
