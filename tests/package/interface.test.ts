// The package's public interface, on the real wasm.
import { execFileSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { Graph } from "../../pkg/node.js";
import karate from "../../www/gallery/data/karate.json";
import { ALGORITHM_NAMES } from "../../www/solver/algorithms";

const bytes = (text: string) => new TextEncoder().encode(text);
const club = Graph.fromEdges(karate.ids, karate.edges);
const bowTie = Graph.read(bytes("a b\nb c\nc a\nc d\nd e\ne c\nb a"), "bowtie.txt");

/** A family as the interface must give it, counted again from its vertices alone. */
function recounted(graph, family) {
  const ends = [...graph.edges()];
  let [density, overlap] = [0, 0];
  const subgraphs = family.subgraphs.map(({ vertices }, at) => {
    const inside = ends.map((end) => vertices.includes(end));
    const edges = inside.filter((is, end) => end % 2 && is && inside[end - 1]).length;
    density += edges / vertices.length;
    for (const { vertices: other } of family.subgraphs.slice(0, at)) {
      const shared = vertices.filter((v) => other.includes(v)).length;
      overlap += shared ** 2 / vertices.length / other.length;
    }
    const rising = [...new Set(vertices)].sort((a, b) => a - b);
    return { vertices: rising, edges, density: edges / vertices.length };
  });
  subgraphs.sort((a, b) => b.density - a.density);
  return { subgraphs, density: expect.closeTo(density, 9), overlap: expect.closeTo(overlap, 9) };
}

test("a graph tells what it holds, and what reading changed", () => {
  expect([bowTie.vertexCount, bowTie.edgeCount]).toEqual([5, 6]);
  expect(bowTie.ids()).toStrictEqual([..."abcde"]);
  expect(bowTie.labels()).toStrictEqual([..."abcde"]);
  expect(bowTie.notes()).toEqual([
    expect.stringMatching(/merged/i),
    expect.stringMatching(/weight is how often/),
  ]);
  const labelled = Graph.fromEdges(["007", "7"], Uint32Array.of(1, 0), ["Bond", "Seven"]);
  expect([labelled.ids(), labelled.labels()]).toEqual([
    ["007", "7"],
    ["Bond", "Seven"],
  ]);
});

test.each(ALGORITHM_NAMES)("%s gives plain data that can be counted again", (algorithm) => {
  const graph = algorithm === "exact" ? bowTie : club;
  const answer = graph.solve({ k: 3, lambda: 0.8, algorithm });
  expect(answer).toStrictEqual({
    ...recounted(graph, answer),
    net: expect.closeTo(answer.density - 0.8 * answer.overlap, 9),
    score: expect.closeTo(answer.net + 0.8 * 3 * 2, 9),
    upperBound: expect.any(Number),
  });
  expect(answer.upperBound).toBeGreaterThanOrEqual(answer.net);
  expect(new Set(answer.subgraphs.map(({ vertices }) => vertices.join())).size).toBe(3);
});

test("the defaults are search and seed 0", () => {
  const settings = { k: 4, lambda: 1.3 };
  expect(club.solve(settings)).toEqual(club.solve({ ...settings, algorithm: "search", seed: 0 }));
  expect(club.sweep({ k: 2 })).toEqual(club.sweep({ k: 2, seed: 0 }));
});

test("the suggested λ is the highest density to two digits, and 1 without edges", () => {
  // The club's densest set has 42 edges on 16 vertices.
  expect([club.suggestedLambda(), club.defaultLambda(3)]).toEqual([2.6, 1.3]);
  expect(Graph.fromEdges(["a", "b"], []).suggestedLambda()).toBe(1);
  expect(Graph.fromEdges([], []).suggestedLambda()).toBe(1);
});

test("the suggested k is from 2 to 20, and below the number of vertices", () => {
  const pairs = Array.from({ length: 40 }, (_, v) =>
    Array.from({ length: v % 8 }, (_, before) => [v, v - before - 1]),
  );
  const cliques = Graph.fromEdges([...pairs.keys()].map(String), pairs.flat(2));
  expect([cliques.suggestedK(), club.suggestedK()]).toEqual([5, 2]);
  expect(Graph.fromEdges(["a", "b"], [0, 1]).suggestedK()).toBe(1);
});

test("halos and the table of vertices account for everyone", () => {
  const triangle = { vertices: [0, 1, 2], edges: 3, density: 1 };
  const graph = Graph.read(bytes("a b\nb c\nc a\nd a\nd b\ne f"), "");
  expect(graph.halos([triangle])).toStrictEqual([[3]]);
  const rows = graph.toVerticesCsv([triangle], ["=Ours"]).trimEnd().split("\n");
  expect(rows.slice(3, 6)).toEqual([`"c","c",1,,"'=Ours",`, `"d","d",,1,,"'=Ours"`, `"e","e",,,,`]);
  expect(graph.toVerticesCsv([triangle])).toContain(`"c","c",1,,"a, b",`);
  expect(() => graph.toVerticesCsv([triangle], [])).toThrow("one string for each subgraph");
  expect(() => graph.halos([{ vertices: [6] }])).toThrow("subgraph 1 does not belong");
});

test("typed arrays from another realm are taken", () => {
  const foreign = (kind, items) => runInNewContext(`${kind}.from(items)`, { items });
  expect(Graph.read(foreign("Uint8Array", [...bytes("a b")]), "").edgeCount).toBe(1);
  const pair = Graph.fromEdges(
    ["a", "b"],
    foreign("Uint32Array", [0, 1]),
    undefined,
    foreign("Float64Array", [2.5]),
  );
  expect([...pair.weights()]).toEqual([2.5]);
  expect(() => Graph.read({ [Symbol.toStringTag]: "Uint8Array" }, "")).toThrow("Uint8Array");
});

test("a misspelt setting gets a warning, and changes nothing", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const settings = { k: 2, lambda: 1 };
  expect(bowTie.solve({ ...settings, algoritm: "densest" })).toEqual(bowTie.solve(settings));
  bowTie.sweep({ ...settings, sed: 3 });
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('"algoritm"')],
    [expect.stringContaining('"sed"')],
  ]);
  warn.mockRestore();
});

test("a graph that ran out of memory says so, and can still be used and freed", () => {
  const program = `import { Graph } from "./pkg/node.js";
    const ids = Array.from({ length: 20_000 }, (_, v) => String(v));
    const clique = ids.slice(0, 11).flatMap((_, u, all) => all.slice(0, u).flatMap((_, v) => [u, v]));
    const ring = Graph.fromEdges(ids, [...clique, ...ids.flatMap((_, v) => [v, (v + 1) % ids.length])]);
    try { ring.solve({ k: 400, lambda: 1000 }); } catch (error) { console.log(error.message); }
    console.log(ring.vertexCount);
    try { console.log(ring.solve({ k: 1, lambda: 1 }).net); } catch (error) { console.log(error.message); }
    ring.free();
    console.log("freed");`;
  const flags = ["--wasm-max-mem-pages=300", "--input-type=module"];
  const printed = execFileSync(process.execPath, flags, { input: program, encoding: "utf8" });
  expect(printed).toMatch(/^topdense ran out of memory.*\n20000\n5\nfreed\n$/);
});

test("a sweep covers every λ once, and its overlap only falls", () => {
  const intervals = club.sweep({ k: 3 });
  expect(intervals.length).toBeGreaterThan(3);
  intervals.forEach((interval, at) => {
    const [before, after] = [intervals[at - 1], intervals[at + 1]];
    const range = { from: before?.to ?? 0, to: after?.from ?? Infinity };
    expect(interval).toStrictEqual({ ...recounted(club, interval), ...range });
    expect(interval.from).toBeLessThan(interval.to);
    expect(interval.overlap).toBeLessThan(before?.overlap ?? Infinity);
  });
});

describe("bad input throws a plain Error, and every graph stays usable", () => {
  const good = { k: 2, lambda: 1 };
  const answer = club.solve(good);
  const outside = [{ vertices: [34], edges: 0, density: 0 }];
  const WRONG = [null, true, Number.NaN, -1, 10n, Symbol("s"), () => 1];
  const NO_NUMBER = [...WRONG, "2", {}, [2], Infinity];
  const NO_LIST = [...WRONG, "ab", {}, [null], [{}]];
  const K = [...NO_NUMBER, undefined, 0, 2.5, 34, 1001, 2 ** 32 + 2];
  const SEED = [...NO_NUMBER, 0.5, 2 ** 32];
  const FILE = [
    ...WRONG,
    undefined,
    "a b",
    {},
    bytes("graph [ node [ id"),
    Uint8Array.of(31, 139, 8),
  ];

  test.each([
    ["settings", (value) => club.solve(value), [...NO_NUMBER, undefined]],
    ["k", (k) => club.solve({ ...good, k }), K],
    ["λ", (lambda) => club.solve({ ...good, lambda }), [...NO_NUMBER, undefined, 0, 1e308]],
    ["algorithm", (algorithm) => club.solve({ ...good, algorithm }), [...WRONG, "", "best"]],
    ["seed", (seed) => club.solve({ ...good, seed }), SEED],
    ["size for exact", (k) => bigRing().solve({ k, lambda: 1, algorithm: "exact" }), [5]],
    ["a sweep's settings", (value) => club.sweep(value), [...NO_NUMBER, undefined]],
    ["a sweep's k", (k) => club.sweep({ k }), K],
    ["a sweep's seed", (seed) => club.sweep({ k: 2, seed }), SEED],
    ["the default λ's k", (k) => club.defaultLambda(k), K],
    ["a file", (value) => Graph.read(value, "graph.gml"), FILE],
    ["a file's name", (name) => Graph.read(bytes("a b"), name), [...WRONG, {}]],
    [
      "options",
      (options) => Graph.read(bytes("a b"), "g.txt", options),
      [7, "csv", { columns: [0] }, { columns: [0, 9] }, { shape: "x" }, { encoding: "x" }],
    ],
    ["a preview's file", (value) => Graph.previewTable(value, "g.csv"), WRONG],
    ["ids", (ids) => Graph.fromEdges(ids, []), [...NO_LIST, undefined, [1, 2]]],
    ["edges", (edges) => Graph.fromEdges(["a", "b"], edges), [...NO_LIST, [0], [0, 2], [0, 0.5]]],
    ["labels", (labels) => Graph.fromEdges(["a", "b"], [], labels), [...NO_LIST, ["a"]]],
    ["members for CSV", (sets) => club.toMembershipsCsv(sets), [...NO_LIST, outside]],
    ["members for GraphML", (sets) => club.toGraphml(sets), [...NO_LIST, outside]],
    ["intervals", (intervals) => club.toSweepCsv(intervals), NO_LIST],
    [
      "an answer",
      (value) => club.toAnswerJson(good, value),
      [...NO_LIST, { ...answer, subgraphs: outside }],
    ],
  ])("%s", (_, call, values) => {
    for (const value of values) {
      const plain = expect.objectContaining({
        name: "Error",
        message: expect.stringMatching(/\w \w/),
      });
      expect(() => call(value), String(value)).toThrow(plain);
    }
    expect(club.solve(good)).toEqual(answer);
    expect(bowTie.solve(good).net).toBeCloseTo(2 - 1 / 9, 9);
  });

  test("a graph that was freed", () => {
    const graph = bigRing();
    graph.free();
    expect(() => graph.solve(good)).toThrow(Error);
    expect(club.solve(good)).toEqual(answer);
  });
});

function bigRing() {
  const ids = Array.from({ length: 200 }, (_, v) => `v${v}`);
  return Graph.fromEdges(
    ids,
    ids.flatMap((_, v) => [v, (v + 1) % ids.length]),
  );
}

test("names cross in their order and to the letter, however many and odd they are", () => {
  const odd = ['"a"', "b\\", "\u0000c", "\ufeffd", "e\u2028\n", "😀", "__proto__"];
  const ids = Array.from({ length: 2500 }, (_, at) => `${odd[at % odd.length]}${at}`);
  const graph = Graph.fromEdges(ids, [0, 1], ids.toReversed());
  expect([graph.ids(), graph.labels()]).toStrictEqual([ids, ids.toReversed()]);
});
