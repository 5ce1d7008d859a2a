/** A graph as the page holds it. It is never changed in place: an edit makes a new one. */
export interface GraphData {
  /** What to call it: a gallery title or a file name. */
  readonly name: string;
  readonly ids: readonly string[];
  readonly labels: readonly string[];
  /** Each edge once, as two positions in `ids`: `[u0, v0, u1, v1, …]`. */
  readonly edges: Uint32Array;
  /** What reading changed, such as merged edges. */
  readonly notes: readonly string[];
  /**
   * Where the vertices stand, `[x0, y0, x1, y1, …]`, with neighbours some 60 units apart and y
   * pointing down. Without it the picture lays the graph out.
   */
  readonly positions?: Float32Array;
  /** If it came of edits, the graph that the first of them was made to. */
  readonly original?: GraphData;
}

/** The same for a graph and all its edits. */
export const originalOf = (graph: GraphData) => graph.original ?? graph;

/** A graph whose vertices are shown by their ids. */
export function graphOf(name: string, ids: readonly string[], edges: readonly number[]): GraphData {
  return { name, ids, labels: ids, edges: Uint32Array.from(edges), notes: [] };
}

export const edgeCount = (graph: GraphData) => graph.edges.length / 2;

export function degreesOf(graph: GraphData): Uint32Array {
  const degrees = new Uint32Array(graph.ids.length);
  for (const end of graph.edges) degrees[end] = (degrees[end] ?? 0) + 1;
  return degrees;
}
