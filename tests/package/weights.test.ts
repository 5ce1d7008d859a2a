// Weights and known groups, on the real wasm of the package and of the page.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Graph } from "../../pkg/node.js";
import { compare, Engine, initSync } from "../../pkg/page/engine.js";

initSync({ module: readFileSync("pkg/page/engine_bg.wasm") });

// Two triangles that share c, in no order; the second is the heavier.
const ids = [..."abcde"];
const ends = [4, 3, 1, 0, 2, 4, 0, 2, 3, 2, 2, 1];
const given = [5, 1, 4, 1.5, 3, 0.5];
const bowTie = Graph.fromEdges(ids, ends, undefined, given);
const settings = { k: 2, lambda: 4 };

test("weights are kept in the order of the edges, and ignored until asked for", () => {
  expect([...bowTie.edges()]).toEqual([0, 1, 0, 2, 1, 2, 2, 3, 2, 4, 3, 4]);
  expect(bowTie.weights()).toEqual(Float64Array.of(1, 1.5, 0.5, 3, 4, 5));
  const plain = Graph.fromEdges(ids, ends);
  expect([plain.weights(), plain.attributes()]).toStrictEqual([undefined, {}]);
  expect(bowTie.solve(settings)).toStrictEqual(plain.solve(settings));
});

test("a subgraph gains its weight, and its edges stay a count", () => {
  const heavy = bowTie.withWeights({ scale: "linear" });
  const answer = heavy.solve({ k: 1, lambda: 1 });
  const best = { vertices: [2, 3, 4], edges: 3, weight: 12, density: 4 };
  expect([answer.subgraphs, heavy.suggestedLambda()]).toStrictEqual([[best], 4]);
  const json = JSON.parse(heavy.toAnswerJson({ k: 1, lambda: 1 }, answer));
  expect(json.subgraphs).toMatchObject([best]);
});

test("a threshold keeps the vertices and drops light and missing weights", () => {
  const graph = Graph.fromEdges(ids, ends, undefined, [5, null, 4, -1, 3, Number.NaN]);
  const cut = graph.withWeights({ scale: "none", atLeast: 4 });
  expect([cut.ids(), [...cut.edges()]]).toEqual([ids, [2, 4, 3, 4]]);
  expect(cut.solve(settings).subgraphs[0]).not.toHaveProperty("weight");
  expect(() => graph.withWeights()).toThrow('between "a" and "b" has no weight');
  expect(() => graph.withWeights({ atLeast: -1 })).toThrow('"a" and "c" has the negative weight');
});

test.each(["linear", "log"] as const)("the page's engine gives the same on scale %s", (scale) => {
  const engine = new Engine(5, Uint32Array.from(ends), {
    weights: Float64Array.from(given),
    scale,
  });
  while (!engine.refineBound());
  const answer = bowTie.withWeights({ scale }).solve(settings);
  expect(engine.solve(settings)).toStrictEqual(answer);
  const sets = answer.subgraphs.map(({ vertices }) => vertices);
  expect(engine.describe(sets).subgraphs).toStrictEqual(answer.subgraphs);
});

test("both builds compare alike", () => {
  const known = [
    [3, 4],
    [2, 1, 0],
  ];
  const { subgraphs } = bowTie.solve({ k: 2, lambda: 1 });
  const matches = [
    { known: 1, precision: 1, recall: 1, f1: 1 },
    { known: 0, precision: 2 / 3, recall: 1, f1: 0.8 },
  ];
  expect(bowTie.compare(subgraphs, known)).toStrictEqual({ f1: 0.9, matches });
  const sets = subgraphs.map(({ vertices }) => vertices);
  expect(compare(sets, known)).toStrictEqual({ f1: 0.9, matches });
});

const negative = { weights: Float64Array.of(-1), scale: "log" } as const;
const one = [{ vertices: [0] }];
test.each([
  [() => Graph.fromEdges(ids, ends, undefined, [1]), "one number for each edge"],
  [() => Graph.fromEdges(ids, [0, 1], undefined, ["1"] as never), "a weight must be a number"],
  [() => Graph.fromEdges(ids, ends).withWeights(), "the graph has no weights"],
  [() => bowTie.withWeights("log" as never), "the options must be an object"],
  [() => bowTie.withWeights({ scale: "square" as never }), "linear, log, none"],
  [() => bowTie.withWeights({ atleast: 1 } as never), 'no option named "atleast"'],
  [() => bowTie.withWeights({ atLeast: "1" as never }), "atLeast must be a number"],
  [() => bowTie.compare(one, [[5]]), "holds vertex 5"],
  [() => bowTie.compare(one, [["a" as never]]), "a vertex must be a whole number"],
  [() => bowTie.compare([null as never], [[0]]), "a subgraph must be an object"],
  [() => compare([[0]], []), "there is no known group"],
  [() => new Engine(2, Uint32Array.of(0, 1), negative), "negative weight -1"],
])("bad input %# throws an Error that names its cause", (call, cause) => {
  expect(call).toThrow(cause);
});

test("a file's weights, a second file and known groups reach the exports", () => {
  const bytes = (text: string) => new TextEncoder().encode(text);
  const graph = Graph.read(bytes("from,to,n,m\na,b,1,4\nb,c,2,5"), "", { weight: "m" });
  expect([...graph.weights()]).toEqual([4, 5]);
  expect(() => Graph.read(bytes("a b"), "", { weight: -1 })).toThrow("a column from 0, or a name");

  const table = graph.readAnnotations(bytes("id,club\na,red\nb,red\nz,blue"), "clubs.csv");
  expect(table).toMatchObject({ attributes: { club: ["red", "red", null] }, names: 3, matched: 2 });
  const described = graph.withAttributes(table.attributes);
  expect(described.classes("club")).toEqual([{ name: "red", vertices: [0, 1] }]);
  const known = described.withKnown(described.classes("club"));
  const settings = { k: 1, lambda: 1 };
  expect(JSON.parse(known.toAnswerJson(settings, known.solve(settings))).f1).toBe(0.8);

  expect(() => graph.withAttributes({ age: [1] })).toThrow("each of the 3 vertices");
  expect(() => graph.withKnown([{ name: "far", vertices: [3] }])).toThrow("only 3 vertices");
  expect(() => graph.classes("club")).toThrow("one of attributes()");
  expect(() => graph.readAnnotations(bytes("x y\nz y"), "")).toThrow("no name in the file");
  expect(() => graph.readAnnotations(bytes("x y"), "")).toThrow("its one row names no vertex");
});
