import { expect, test } from "vitest";
import { edgeCount } from "../graph/data";
import { figure1 } from "./figure1";
import { findEntry } from "./gallery";
import { planted } from "./planted";
import { EVERY_ENTRY, figure1Sets } from "./testing";

const pairs = ({ edges }) =>
  Array.from({ length: edges.length / 2 }, (_, at) => [edges[2 * at], edges[2 * at + 1]]);
const edgesInside = (graph, set) =>
  pairs(graph).filter((pair) => pair.every((end) => set.includes(end))).length;

test("in Figure 1, {v5…v10} has density 11/6 and every other set has less", () => {
  const vertices = [...figure1.ids.keys()];
  const sets = Array.from({ length: 2 ** 10 - 1 }, (_, mask) =>
    vertices.filter((vertex) => ((mask + 1) >> vertex) & 1),
  );
  const asDense = sets.filter((set) => 6 * edgesInside(figure1, set) >= 11 * set.length);
  expect(vertices).toHaveLength(10);
  expect(asDense).toEqual([figure1Sets.densest]);
  expect(edgesInside(figure1, figure1Sets.densest)).toBe(11);
  expect(figure1Sets.densest.map((vertex) => figure1.ids[vertex]).join()).toBe(
    "v5,v6,v7,v8,v9,v10",
  );
});

test.each([
  ["lesmis", 77, 254],
  ["karate", 34, 78],
  ["florentine", 15, 20],
])("%s has its published size", (id, vertices, edges) => {
  const { graph } = findEntry(id);
  expect([graph.ids.length, edgeCount(graph)]).toEqual([vertices, edges]);
});

test.each(EVERY_ENTRY)("$id is a simple graph with room for its k", ({ graph, k }) => {
  expect(new Set(graph.ids).size).toBe(graph.ids.length);
  expect(pairs(graph).every(([u, v]) => u < v && v < graph.ids.length)).toBe(true);
  expect(new Set(pairs(graph).map(String)).size).toBe(edgeCount(graph));
  expect(k).toBeLessThan(graph.ids.length);
});

test("a seed fixes the planted graph, whose groups are dense", () => {
  expect(findEntry("planted-7").graph).toEqual(planted(7));
  expect(planted(7).edges).not.toEqual(planted(8).edges);
  for (let seed = 0; seed < 20; seed++) {
    const graph = planted(seed);
    for (const letter of "ABCD") {
      const group = [...graph.ids.keys()].filter((vertex) => graph.ids[vertex].includes(letter));
      expect(edgesInside(graph, group)).toBeGreaterThan((group.length * (group.length - 1)) / 4);
    }
  }
});
