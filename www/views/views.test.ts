import { expect, test } from "vitest";
import { groupsOf, range, sceneMaker } from "../draw/testing";
import { graphOf } from "../graph/data";
import { cellsOf, matrixOf, runsOf, shadeOf } from "./matrix/matrix";
import { fewRunsOrder } from "./matrix/order";
import { relationInBrief, relationsOf } from "./relations";

const THEME = { ink: "#000000", soft: "#555555" };
const runsIn = (order, sets) =>
  sets.reduce((sum, set) => sum + runsOf(set.map((vertex) => order.indexOf(vertex))).length, 0);
const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) =>
        permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
      );

test("the order has every member once, and on small cases the fewest runs of any", () => {
  const { random } = sceneMaker(1);
  let excess = 0;
  for (let round = 0; round < 60; round++) {
    const sets = range(0, 4).map(() => range(0, 6).filter(() => random() < 0.5));
    const order = fewRunsOrder(sets);
    expect(order.toSorted()).toEqual([...new Set(sets.flat())].sort());
    excess +=
      runsIn(order, sets) - Math.min(...permutations(order).map((other) => runsIn(other, sets)));
  }
  expect(excess).toBe(0);
});

test("a chain of groups has one run each, however its vertices are numbered", () => {
  const sets = range(0, 40).map((at) => range(5 * at, 5 * at + 8).map((v) => (v * 77) % 211));
  expect(runsIn(fewRunsOrder(sets), sets)).toBe(40);
});

test("with 100,000 members a single edge shows, and a shade is the share of edges", () => {
  const ids = range(0, 100_000).map(String);
  const clique = range(0, 200).flatMap((u) => range(0, u).flatMap((v) => [u, v]));
  const graph = graphOf("sparse", ids, [...clique, 250, 99_999]);
  const groups = groupsOf([range(0, 400), range(400, 100_000)]);
  const matrix = matrixOf({ graph, groups }, range(0, 100_000));
  const { side, rgba } = cellsOf(
    matrix,
    { row: 0, column: 0, span: 100_000 },
    250,
    undefined,
    THEME,
  );
  const shades = range(0, side * side).flatMap((cell) =>
    rgba[4 * cell + 3] ? [[cell, rgba[4 * cell + 3]]] : [],
  );
  const lone = Math.round(255 * shadeOf(1 / 400 ** 2));
  expect(shades).toEqual([
    [0, Math.round(255 * shadeOf((200 * 199) / (400 * 399)))],
    [1, lone],
    [side, lone],
  ]);
  expect(lone).toBeGreaterThan(30);
});

test("near-copies, unions and holders are told apart", () => {
  const sets = [
    range(0, 10),
    range(1, 11),
    range(20, 28),
    [...range(0, 10), ...range(20, 28)],
    range(20, 40),
    range(50, 55),
  ];
  expect(relationsOf(groupsOf(sets)).map(relationInBrief)).toEqual([
    "",
    "≈ 1",
    "",
    "≈ 1 + 3",
    "holds group 3",
    "",
  ]);
});
