// A graph and its positions as JSON: the part that links, saved files and browser storage share.
// What a version means is fixed for good; docs/editing-and-links.md describes it.
import type { Attribute, GraphData, KnownList } from "../graph/data";
import { quoted } from "../ui/format";

const NEWEST_VERSION = 2;
const MAX_COORDINATE = 100_000;

export interface Snapshot {
  /** Left out for a graph of the gallery. */
  readonly graph?: {
    readonly name: string;
    readonly ids: readonly string[];
    readonly labels?: readonly string[];
    readonly edges: readonly number[];
    readonly notes?: readonly string[];
    /** These three need version 2. A missing weight is null. */
    readonly weights?: readonly (number | null)[];
    readonly attributes?: readonly Attribute[];
    readonly lists?: readonly KnownList[];
  };
  readonly positions?: readonly number[];
}

type Fields = Readonly<Record<string, unknown>>;

export function snapshotOf(graph: GraphData | undefined, positions?: Float32Array): Snapshot {
  const bounded = (value: number) => Math.max(-MAX_COORDINATE, Math.min(value, MAX_COORDINATE));
  return {
    graph: graph && {
      name: graph.name,
      ids: graph.ids,
      labels: graph.labels.every((label, at) => label === graph.ids[at]) ? undefined : graph.labels,
      edges: [...graph.edges],
      notes: graph.notes.length > 0 ? graph.notes : undefined,
      weights:
        graph.weights &&
        Array.from(graph.weights, (weight) => (Number.isNaN(weight) ? null : weight)),
      attributes: graph.attributes,
      lists: graph.lists,
    },
    positions: positions && Array.from(positions, (value) => Math.round(bounded(value))),
  };
}

/** The oldest version that can hold it, which more pages can open. */
export const versionFor = ({ graph }: Snapshot) =>
  graph?.weights || graph?.attributes || graph?.lists ? NEWEST_VERSION : 1;

// The readers trust nothing, and throw an Error whose message is a clause that names the cause.

export function parseFields(text: string): Fields {
  try {
    return fieldsOf(JSON.parse(text));
  } catch {
    throw new Error("it is cut short or damaged");
  }
}

export function checkVersion(version: unknown) {
  if (version === 1 || version === NEWEST_VERSION) return;
  if (!Number.isInteger(version) || Number(version) < 1) {
    throw new Error("it has no valid format version");
  }
  throw new Error(
    `it was made by a newer topdense (format ${version}; this page reads up to format ${NEWEST_VERSION})`,
  );
}

/** The graph of a snapshot, with its positions. `base` stands in where it holds positions alone. */
export function graphIn({ graph, positions }: Fields, base?: GraphData): GraphData {
  const read = base ?? readGraph(fieldsOf(graph));
  if (positions === undefined) return read;
  const isCoordinate = (value: unknown): value is number =>
    typeof value === "number" && Math.abs(value) <= MAX_COORDINATE;
  const places = listOf(positions, isCoordinate, "a position is not a number within ±100,000");
  if (places.length !== 2 * read.ids.length) throw new Error("its positions do not fit its graph");
  return { ...read, positions: Float32Array.from(places) };
}

function fieldsOf(value: unknown): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  throw new Error("it holds no graph");
}

function listOf<Item>(value: unknown, is: (item: unknown) => item is Item, fault: string): Item[] {
  if (Array.isArray(value) && value.every(is)) return value;
  throw new Error(fault);
}

const isText = (value: unknown) => typeof value === "string";

function readGraph(fields: Fields): GraphData {
  const { name } = fields;
  if (!isText(name)) throw new Error("its graph has no name");
  const ids = listOf(fields.ids, isText, "its ids are not a list of texts");
  const labels = listOf(fields.labels ?? ids, isText, "its labels are not a list of texts");
  const notes = listOf(fields.notes ?? [], isText, "its notes are not a list of texts");
  if (labels.length !== ids.length) throw new Error("its labels do not fit its vertices");
  const seen = new Set<string>();
  for (const id of ids) {
    if (seen.has(id)) throw new Error(`two vertices have the id ${quoted(id)}`);
    seen.add(id);
  }
  const edges = readEdges(fields.edges, ids.length);
  const { weights, attributes, lists } = fields;
  return {
    ...{ name, ids, labels, notes, edges },
    ...(weights !== undefined && { weights: readWeights(weights, edges.length / 2) }),
    ...(attributes !== undefined && { attributes: readAttributes(attributes, ids.length) }),
    ...(lists !== undefined && { lists: readLists(lists, ids.length) }),
  };
}

const isWeight = (value: unknown): value is number | null =>
  value === null || Number.isFinite(value);
const isValue = (value: unknown) => isText(value) || isWeight(value);
const isNamed = (item: unknown): item is Fields & { name: string } =>
  typeof item === "object" && item !== null && "name" in item && isText(item.name);

/** Whether it is a non-empty list of vertices in rising order. */
export const isSet = (value: unknown, vertexCount: number): value is number[] =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every(
    (vertex, at) =>
      Number.isInteger(vertex) && vertex > (value[at - 1] ?? -1) && vertex < vertexCount,
  );

function readWeights(given: unknown, edgeCount: number) {
  const weights = listOf(given, isWeight, "a weight is not a number");
  if (weights.length !== edgeCount) throw new Error("its weights do not fit its edges");
  return Float64Array.from(weights, (weight) => weight ?? Number.NaN);
}

const readAttributes = (given: unknown, vertexCount: number): Attribute[] =>
  listOf(given, isNamed, "an attribute has no name").map(({ name, ...fields }) => {
    const values = listOf(fields.values, isValue, "an attribute's value is no text or number");
    if (values.length !== vertexCount) throw new Error("an attribute does not fit its vertices");
    return { name, values };
  });

const readLists = (given: unknown, vertexCount: number): KnownList[] =>
  listOf(given, isNamed, "a list of groups has no name").map((list) => ({
    name: list.name,
    groups: listOf(list.groups, isNamed, "a known group has no name").map(({ name, vertices }) => {
      if (isSet(vertices, vertexCount)) return { name, vertices };
      throw new Error("a known group is not a set of its vertices");
    }),
  }));

function readEdges(value: unknown, vertexCount: number): Uint32Array {
  const isVertex = (end: unknown): end is number =>
    typeof end === "number" && Number.isInteger(end) && end >= 0 && end < vertexCount;
  const ends = listOf(value, isVertex, "an edge ends at a vertex that does not exist");
  if (ends.length % 2 !== 0) throw new Error("an edge has only one end");
  const keys = new Float64Array(ends.length / 2).map((_, at) => {
    const [u, v] = [ends[2 * at] ?? 0, ends[2 * at + 1] ?? 0];
    if (u === v) throw new Error("an edge joins a vertex to itself");
    return Math.min(u, v) * vertexCount + Math.max(u, v);
  });
  if (keys.sort().some((key, at) => key === keys[at - 1])) throw new Error("an edge is repeated");
  return Uint32Array.from(ends);
}
