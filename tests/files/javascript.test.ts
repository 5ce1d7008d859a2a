// The JavaScript side of reading and writing, on the real wasm: what crosses, and what is refused.
import { expect, test } from "vitest";
import { Graph } from "../../pkg/node.js";

const bytes = (text: string) => new TextEncoder().encode(text);
const lessons = bytes("Lessons\nteacher;room;pupil\nAda;12;Ben\n");

test("a preview's choices can be corrected and handed back", () => {
  const { rows, sheets, guessed, ...choices } = Graph.previewTable(lessons, "lessons.csv");
  expect([rows[1], sheets, guessed]).toEqual([["Ada", "12", "Ben"], [], true]);
  expect(choices).toMatchObject({
    shape: "edges",
    header: true,
    columns: [0, 1],
    delimiter: ";",
    skip: 1,
  });
  expect(Graph.read(lessons, "", { ...choices, columns: [0, 2] }).ids()).toEqual(["Ada", "Ben"]);
  expect(Graph.previewTable(bytes("graph { a }"), "")).toBeUndefined();
});

test("a rival's options give its graph, and so do those of the reading taken", () => {
  const ratings = bytes("userId,movieId\n1,1\n1,2\n2,1\n3,2\n");
  const { reading, rivals } = Graph.previewTable(ratings, "");
  expect(Graph.read(ratings, "", reading.options).ids()).toEqual(Graph.read(ratings, "").ids());
  expect(Graph.read(ratings, "").ids()).toContain("movieId 1");
  expect(rivals).toEqual([
    { reason: expect.stringContaining("one vertex"), options: { columns: [0, 1] } },
  ]);
  expect(Graph.read(ratings, "", rivals[0].options).ids()).toEqual(["1", "2", "3"]);
});

test("opening gives the graph or the error, with the preview, from one pass", () => {
  const calls = bytes("from,to,calls,hours\na,b,2,3\n");
  const { graph, numbers, table } = Graph.open(calls, "");
  expect([graph.ids(), numbers]).toEqual([
    ["a", "b"],
    ["calls", "hours"],
  ]);
  expect(table).toEqual(Graph.previewTable(calls, ""));
  const broken = Graph.open(bytes("from,to\na,b\nc"), "");
  expect([broken.error, broken.table.rows.length]).toEqual([expect.stringContaining("line 3"), 3]);
  expect(graph.readAnnotations(bytes("p,q\na,b\nb,a"), "", "q").key).toBe("q");
  expect(() => graph.readAnnotations(calls, "", 1)).toThrow("key must be a column's name");
});

test.each([
  [null, "the options must be an object"],
  [{ colums: [0, 1] }, 'no option named "colums"'],
  [{ columns: [1] }, "columns must be two numbers"],
  [{ columns: [0.5, 1] }, "a column must be a whole number"],
  [{ shape: "tree" }, "no shape named “tree”"],
  [{ delimiter: "ab" }, "delimiter must be one character"],
  [{ moreColumns: 2 }, "moreColumns must be an array"],
  [{ tie: 7 }, "past the table's 3 columns"],
  [{ separator: "" }, "the separator cannot be empty"],
  [{ header: 1 }, "header must be true or false"],
])("the options %j are refused", (options, cause) => {
  expect(() => Graph.read(lessons, "", options)).toThrow(cause);
});

test("the deepest nesting allowed fits the wasm stack", () => {
  const nested = (depth: number) => bytes(`graph ${"{".repeat(depth)} a ${"}".repeat(depth)}`);
  expect(Graph.read(nested(200), "").ids()).toEqual(["a"]);
  expect(() => Graph.read(nested(201), "")).toThrow("DOT, line 1: the nesting is too deep");
});

test("the writers take plain values, and refuse wrong ones", () => {
  const graph = Graph.read(bytes("a =b\nc c"), "");
  const settings = { k: 1, lambda: 2 };
  const answer = structuredClone(graph.solve(settings));
  expect(JSON.parse(graph.toAnswerJson(settings, answer))).toMatchObject(answer);
  expect(graph.toMembershipsCsv(answer.subgraphs)).toContain(`1,"'=b","'=b"`);
  expect(Graph.read(bytes(graph.toGraphml(answer.subgraphs)), "").ids()).toEqual(graph.ids());
  expect(graph.toSweepCsv(graph.sweep({ k: 1 }))).toContain("\n0,Infinity,0.5,0,2,2\n");

  const foreign = [{ vertices: [3], edges: 0, density: 0 }];
  expect(() => graph.toGraphml(foreign)).toThrow("subgraph 1 does not belong to this graph");
  expect(() => graph.toMembershipsCsv(answer)).toThrow("subgraphs must be an array");
  expect(() => graph.toAnswerJson(settings, { ...answer, net: Number.NaN })).toThrow("net must be");
  expect(() => graph.toSweepCsv(new Array(1e9))).toThrow("an interval is missing");
  expect(graph.edgeCount).toBe(1);
});

test("options given in the name's place are an error", () => {
  expect(() => Graph.read(lessons, { header: true })).toThrow("name must be a string");
});
