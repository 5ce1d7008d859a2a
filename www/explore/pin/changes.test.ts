import { expect, test } from "vitest";
import { groupsOf, range } from "../../draw/testing";
import { graphOf } from "../../graph/data";
import { changesSince } from "./changes";

test("each pinned group is followed to its like, whatever its number, and none to the same one", () => {
  const graph = graphOf("letters", [..."abcdefghijklmnopqrstuvwxyz"], []);
  const pinned = groupsOf([range(0, 6), range(0, 7), range(10, 14), range(15, 18)]);
  const now = groupsOf([range(20, 24), range(11, 19), range(0, 7)]);
  const lines = changesSince(graph, pinned, now).map(({ before, after, words }) => [
    before?.name,
    after?.name,
    words,
  ]);
  expect(lines).toEqual([
    ["1", undefined, "is gone"],
    ["2", "3", "is unchanged"],
    ["3", undefined, "is gone"],
    ["4", "2", "gained l, m and 3 more"],
    [undefined, "1", "is new"],
  ]);
  expect(changesSince(graph, groupsOf([[0, 1, 2]]), groupsOf([[1, 2, 3]]))[0].words).toBe(
    "gained d; lost a",
  );
});
