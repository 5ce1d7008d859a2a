/** What is known of each vertex under one name. */
export interface Attribute {
  readonly name: string;
  readonly values: readonly (string | number | null)[];
}

/** Named groups that are known beforehand. They may overlap. */
export interface KnownList {
  readonly name: string;
  readonly groups: readonly { readonly name: string; readonly vertices: readonly number[] }[];
}

export type Scale = "linear" | "log";

/** A graph as the page holds it. It is never changed in place: an edit makes a new one. */
export interface GraphData {
  /** What to call it: a gallery title or a file name. */
  readonly name: string;
  readonly ids: readonly string[];
  readonly labels: readonly string[];
  /** Each edge once, as two positions in `ids`: `[u0, v0, u1, v1, …]`. */
  readonly edges: Uint32Array;
  /** One for each edge, as given: it may be negative, or NaN where it is missing. */
  readonly weights?: Float64Array;
  readonly attributes?: readonly Attribute[];
  readonly lists?: readonly KnownList[];
  /** What reading changed, such as merged edges. */
  readonly notes: readonly string[];
  /**
   * Where the vertices stand, `[x0, y0, x1, y1, …]`, with neighbours some 60 units apart and y
   * pointing down. Nothing is drawn until they are known.
   */
  readonly positions?: Float32Array;
  /** On a map, the room that each vertex has, in the same units. It is 0 for one that is left out. */
  readonly radii?: Float32Array;
  /** If it came of edits, the graph that the first of them was made to. */
  readonly original?: GraphData;
  /** If it is a graph as the settings show it, that graph. */
  readonly base?: GraphData;
  /** Set if the weights count, and how. */
  readonly scale?: Scale;
}

/** The same for a graph and all its edits. */
export const originalOf = (graph: GraphData) => graph.original ?? graph;

export const baseOf = (graph: GraphData) => graph.base ?? graph;

/** A graph whose vertices all have their places. */
export type Placed = GraphData & { readonly positions: Float32Array };

/** A larger graph is drawn as a map: small dots, edges as ink, and detail as one zooms in. */
export const MOST_IN_DETAIL = 600;
export const isMap = (graph: GraphData) => graph.ids.length > MOST_IN_DETAIL;

/** Each edit copies the graph and stores it in the browser, so only small ones are edited or kept. */
export const EDIT_LIMITS = { vertices: 2000, edges: 12_000 };
export const isEditable = (graph: GraphData) =>
  graph.ids.length <= EDIT_LIMITS.vertices && edgeCount(graph) <= EDIT_LIMITS.edges;

/** A graph whose vertices are shown by their ids. */
export function graphOf(name: string, ids: readonly string[], edges: readonly number[]): GraphData {
  return { name, ids, labels: ids, edges: Uint32Array.from(edges), notes: [] };
}

export const edgeCount = (graph: GraphData) => graph.edges.length / 2;

const adjacencies = new WeakMap<Uint32Array, Record<"starts" | "heads" | "ids", Uint32Array>>();

/** Each vertex's row of `heads`, and the edge to each. Costs the edges, once for each list of them. */
export function adjacencyOf(graph: GraphData) {
  const { edges } = graph;
  const known = adjacencies.get(edges);
  if (known?.starts.length === graph.ids.length + 1) return known;
  // Each starts as the end of its row, which is filled backwards.
  const starts = new Uint32Array(graph.ids.length + 1);
  for (let at = 0; at < edges.length; at++)
    starts[edges[at] ?? 0] = (starts[edges[at] ?? 0] ?? 0) + 1;
  for (let v = 1; v < starts.length; v++) starts[v] = (starts[v] ?? 0) + (starts[v - 1] ?? 0);
  const [heads, ids] = [new Uint32Array(edges.length), new Uint32Array(edges.length)];
  for (let at = 0; at < edges.length; at++) {
    const tail = edges[at] ?? 0;
    const slot = (starts[tail] ?? 0) - 1;
    starts[tail] = slot;
    heads[slot] = edges[at ^ 1] ?? 0;
    ids[slot] = at >> 1;
  }
  adjacencies.set(edges, { starts, heads, ids });
  return { starts, heads, ids };
}

export function neighboursIn(graph: GraphData): (vertex: number) => Uint32Array {
  const { starts, heads } = adjacencyOf(graph);
  return (vertex) => heads.subarray(starts[vertex], starts[vertex + 1]);
}

/** The edges among some vertices, by their positions in the graph's list. Costs their degrees. */
export function edgesAmong(graph: GraphData, vertices: Iterable<number>): number[] {
  const [{ starts, heads, ids }, inside] = [adjacencyOf(graph), new Uint8Array(graph.ids.length)];
  const edges: number[] = [];
  for (const u of vertices) {
    for (let at = starts[u] ?? 0; at < (starts[u + 1] ?? 0); at++) {
      if (inside[heads[at] ?? 0]) edges.push(ids[at] ?? 0);
    }
    inside[u] = 1;
  }
  return edges;
}

/** The vertices with most neighbours among the others first. */
export function mostCentralFirst(graph: GraphData, vertices: readonly number[]): number[] {
  const [neighbours, inside] = [neighboursIn(graph), maskOf(graph, vertices)];
  const rated = vertices.map((vertex) => {
    const all = neighbours(vertex);
    return { vertex, all: all.length, own: all.reduce((sum, v) => sum + (inside[v] ?? 0), 0) };
  });
  return rated.sort((a, b) => b.own - a.own || b.all - a.all).map(({ vertex }) => vertex);
}

export function maskOf(graph: GraphData, vertices: Iterable<number>): Uint8Array {
  const mask = new Uint8Array(graph.ids.length);
  for (const vertex of vertices) mask[vertex] = 1;
  return mask;
}
