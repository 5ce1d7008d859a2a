import { randomInt, randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { placeOf } from "../draw/frame";
import { distance, forEachEdge } from "../draw/geometry";
import { carrySets } from "../graph/carry";
import { graphOf } from "../graph/data";
import {
  freePlace,
  hasEdge,
  withEdge,
  withName,
  withoutEdge,
  withoutVertex,
  withPositions,
  withVertex,
} from "./edits";

const placed = (ids: string[]) =>
  withPositions(graphOf("g", ids, []), new Float32Array(2 * ids.length));

test("random edits agree with a model that goes by name", () => {
  const below = (count: number) => random(count)();
  const random = randomInt.source(randomLcg(3));
  const places = new Map<string, unknown>();
  const edges = new Set<string>();
  let graph = placed([]);
  const key = (u: number, v: number) => [graph.ids[u], graph.ids[v]].sort().join(" ");

  for (let turn = 0; turn < 600; turn++) {
    const [u, v, choice] = [below(graph.ids.length), below(graph.ids.length), below(8)];
    if (u === v || choice === 0) {
      const place = freePlace(graph, { x: 0, y: 0 });
      for (const at of graph.ids.keys())
        expect(distance(place, placeOf(graph, at))).toBeGreaterThan(50);
      graph = withVertex(graph, place);
      places.set(graph.ids.at(-1) ?? "", { x: Math.fround(place.x), y: Math.fround(place.y) });
    } else if (choice === 1) {
      for (const other of graph.ids.keys()) edges.delete(key(u, other));
      places.delete(graph.ids[u] ?? "");
      graph = withoutVertex(graph, u);
    } else {
      const had = edges.delete(key(u, v));
      if (!had) edges.add(key(u, v));
      expect(hasEdge(graph, [u, v])).toBe(had);
      graph = (had ? withoutEdge : withEdge)(graph, [u, v]);
    }
    const found: string[] = [];
    forEachEdge(graph.edges, (a, b) => found.push(key(a, b)));
    expect(found.sort()).toEqual([...edges].sort());
    expect(graph.ids.map((id, at) => [id, placeOf(graph, at)])).toEqual([...places]);
  }
});

test("a new name never makes two ids alike", () => {
  const graph = { ...placed(["a", "b"]), labels: ["a", "Bea"] };
  expect(withName(graph, 0, "c")).toMatchObject({ ids: ["c", "b"], labels: ["c", "Bea"] });
  expect(withName(graph, 0, "b")).toMatchObject({ ids: ["a", "b"], labels: ["b", "Bea"] });
  expect(withVertex(placed(["1", "2"]), { x: 0, y: 0 }).ids).toEqual(["1", "2", "3"]);
});

test("sets follow their vertices through an edit, and never into another graph", () => {
  const graph = placed(["a", "b", "c"]);
  const sets = [{ vertices: [0] }, { vertices: [0, 2] }];
  expect(carrySets(sets, graph, withoutVertex(graph, 0))).toEqual([{ vertices: [1] }]);
  expect(carrySets(sets, graph, withName(graph, 0, "z"))).toEqual(sets);
  const opened = graphOf("g", graph.ids, []);
  expect(carrySets(sets, opened, withPositions(opened, graph.positions))).toEqual(sets);
  expect(carrySets(sets, graph, placed(["a", "b", "c"]))).toEqual([]);
});
