import { expect, test } from "vitest";
import { FIRST_ENTRY } from "../../gallery/gallery";
import { laidOut } from "../../layout/testing";
import { extentOf, frameFor } from "../frame";
import { fitView } from "../geometry";
import { placeLabels } from "../labels/place";
import { groupsOf, range } from "../testing";
import { wedgesOf } from "./dots";
import { PRINT_THEME } from "./theme";

test("a vertex in most groups shows a gap for the one it lacks; others are shared out", () => {
  const spans = (own) =>
    wedgesOf(own, [0, 1, 2, 5]).map(({ colour, from, to }) => [colour, from, to]);
  expect(spans([5, 0, 2])).toEqual([
    [0, 0, 0.25],
    [2, 0.5, 0.75],
    [5, 0.75, 1],
  ]);
  expect(spans([5, 1])).toEqual([
    [1, 0, 0.5],
    [5, 0.5, 1],
  ]);
  expect(spans([2])).toEqual([[2, 0, 1]]);
});

test.each([
  [390, 400],
  [950, 620],
  [1800, 1000],
])("texts at %i×%i are in the frame and apart", (width, height) => {
  const graph = laidOut(FIRST_ENTRY.graph);
  const groups = groupsOf([range(0, 12), range(8, 20), range(50, 66)]);
  const view = fitView(extentOf(graph, 40), { width, height });
  const measure = (text, { size }) => 0.55 * size * text.length;
  const labels = placeLabels(frameFor({ graph, groups }, { view, theme: PRINT_THEME, measure }));

  expect(new Set(labels.flatMap(({ group }) => group ?? []))).toEqual(new Set([0, 1, 2]));
  expect(labels.length).toBeGreaterThan(width / 40);
  for (const a of labels) {
    expect(Math.abs(a.x - width / 2)).toBeLessThanOrEqual((width - a.width) / 2);
    expect(Math.abs(a.y - height / 2)).toBeLessThanOrEqual((height - a.height) / 2);
    const touches = (b) =>
      Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 0.01 &&
      Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 0.01;
    expect(labels.filter(touches)).toEqual([a]);
  }
});
