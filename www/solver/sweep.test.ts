import { expect, test } from "vitest";
import { nextChange, pieceAt, updateSweep } from "./sweep";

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

test("a report reuses the sets that were sent before, and cannot undo a finished sweep", () => {
  const [first, second] = [[{ vertices: [0] }], [{ vertices: [1] }]];
  const report = (lanes, families, done) => ({
    key: "a",
    done,
    pieces: pieces.slice(0, lanes.length),
    families: new Map(families),
    story: { opening: 0, rows: [], chapters: lanes.map((lane) => ({ roles: [{ row: 0, lane }] })) },
  });
  const early = updateSweep(undefined, report([3], [[0, first]], false));
  const recoloured = updateSweep(early, report([4], [], false));
  expect(recoloured.pieces[0].subgraphs).toMatchObject([{ vertices: [0], lane: 4, colour: 40 }]);
  const late = updateSweep(early, report([3, 5], [[1, second]], true));
  expect(late.pieces[0].subgraphs).toBe(early.pieces[0].subgraphs);
  expect(late.pieces[1].subgraphs).toMatchObject(second);
  expect(updateSweep(late, report([3], [[0, second]], false))).toBe(late);
});
