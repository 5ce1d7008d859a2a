import { expect, test } from "vitest";
import { nextChange, pieceAt, sweepOf } from "./sweep";

const ends = [0, 0.01, 0.5, 0.5000001, 3, 70, Number.POSITIVE_INFINITY];
const pieces = ends.slice(1).map((to, family) => ({ from: ends[family], to, family }));
const range = { min: 0.05, max: 20 };

test("stepping visits each piece in the range once, however narrow", () => {
  for (const [start, way, expected] of [
    [1e-3, 1, [1, 2, 3, 4]],
    [1e3, -1, [4, 3, 2, 1]],
    [0.5, -1, [1]],
  ]) {
    const visited = [];
    for (
      let at = nextChange(pieces, range, start, way);
      at;
      at = nextChange(pieces, range, at, way)
    ) {
      visited.push(pieceAt(pieces, at).family);
    }
    expect(visited).toEqual(expected);
  }
  expect(nextChange(pieces, range, 0.5, 1)).toBe(1.2);
});

test("sets that come again stay the same object, unless their lane or colour has changed", () => {
  const report = (lanes) => ({
    pieces: lanes.map((_, at) => ({ ...pieces[at], subgraphs: [{ vertices: [at] }] })),
    story: { opening: 0, rows: [], chapters: lanes.map((lane) => ({ roles: [{ row: 0, lane }] })) },
  });
  const early = sweepOf(report([3]));
  const recoloured = sweepOf(report([4]), undefined, early);
  expect(recoloured.pieces[0].subgraphs).toMatchObject([{ vertices: [0], lane: 4, colour: 40 }]);
  const late = sweepOf(report([3, 5]), undefined, early);
  expect(late.pieces[0].subgraphs).toBe(early.pieces[0].subgraphs);
  expect(late.pieces[1].subgraphs).toMatchObject([{ vertices: [1] }]);
});
