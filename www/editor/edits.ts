// The changes that the editor makes. Each gives a new graph; the old one stays for undo.
import { placeOf } from "../draw/frame";
import { distance, type Point, sunflower } from "../draw/geometry";
import { edgeCount, type GraphData, originalOf, type Placed } from "../graph/data";
import { edgesWhere } from "../graph/weights";

export type Ends = readonly [number, number];

const ELBOW_ROOM = 55;

const changed = (graph: Placed, changes: Partial<Placed>): Placed => ({
  ...graph,
  ...changes,
  original: originalOf(graph),
});

export const withPositions = (graph: GraphData, positions: Float32Array): Placed => ({
  ...graph,
  positions,
  original: originalOf(graph),
});

/** The first place on a spiral round `near` that is clear of every vertex. */
export function freePlace(graph: Placed, near: Point): Point {
  const taken = graph.ids.map((_, vertex) => placeOf(graph, vertex));
  for (let turn = 0; ; turn++) {
    const place = sunflower(near, turn, ELBOW_ROOM / 2);
    if (taken.every((other) => distance(place, other) >= ELBOW_ROOM)) return place;
  }
}

/** The first free letter; or, once they run out or among numbered vertices, the next number. */
function freshName({ ids, labels }: GraphData): string {
  const taken = new Set([...ids, ...labels]);
  const isNumbered = labels.length > 0 && labels.every((label) => /^\d+$/.test(label));
  const letter = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((name) => !taken.has(name));
  if (letter && !isNumbered) return letter;
  let number = Math.max(1, ids.length);
  while (taken.has(String(number))) number++;
  return String(number);
}

/** The new vertex comes last. */
export function withVertex(graph: Placed, { x, y }: Point): Placed {
  const name = freshName(graph);
  return changed(graph, {
    ids: [...graph.ids, name],
    labels: [...graph.labels, name],
    attributes: graph.attributes?.map(({ name, values }) => ({ name, values: [...values, null] })),
    positions: Float32Array.from([...graph.positions, x, y]),
  });
}

export function withoutVertex(graph: Placed, vertex: number): Placed {
  const { edges, weights } = edgesWhere(graph, (u, v) => u !== vertex && v !== vertex);
  const renumbered = (vertices: readonly number[]) =>
    vertices.flatMap((other) => (other === vertex ? [] : other - Number(other > vertex)));
  return changed(graph, {
    ids: graph.ids.toSpliced(vertex, 1),
    labels: graph.labels.toSpliced(vertex, 1),
    edges: edges.map((end) => (end > vertex ? end - 1 : end)),
    weights,
    attributes: graph.attributes?.map(({ name, values }) => ({
      name,
      values: values.toSpliced(vertex, 1),
    })),
    lists: graph.lists?.map(({ name, groups }) => ({
      name,
      groups: groups
        .map((group) => ({ ...group, vertices: renumbered(group.vertices) }))
        .filter(({ vertices }) => vertices.length > 0),
    })),
    positions: graph.positions.filter((_, at) => at >> 1 !== vertex),
  });
}

/** An id that was shown as the name changes with it, so that exports agree with the picture. */
export function withName(graph: Placed, vertex: number, name: string): Placed {
  const { ids, labels } = graph;
  const idFollows = ids[vertex] === labels[vertex] && !ids.includes(name);
  return changed(graph, {
    ids: idFollows ? ids.with(vertex, name) : ids,
    labels: labels.with(vertex, name),
  });
}

const joins = ([a, b]: Ends, u: number, v: number) => (u === a && v === b) || (u === b && v === a);

/** The position of an edge, or −1. */
export const edgeAt = ({ edges }: GraphData, ends: Ends) =>
  edges.findIndex((u, at) => at % 2 === 0 && joins(ends, u, edges[at + 1] ?? 0)) >> 1;

export const hasEdge = (graph: GraphData, ends: Ends) => edgeAt(graph, ends) >= 0;

/** For two different vertices that are not joined yet. The weight counts if the graph has any. */
export const withEdge = (graph: Placed, ends: Ends, weight = 1) =>
  changed(graph, {
    edges: Uint32Array.from([...graph.edges, ...ends]),
    weights: graph.weights && Float64Array.from([...graph.weights, weight]),
  });

export const withoutEdge = (graph: Placed, ends: Ends) =>
  changed(
    graph,
    edgesWhere(graph, (u, v) => !joins(ends, u, v)),
  );

/** In a graph without weights, every other edge then weighs 1. */
export function withWeight(graph: Placed, ends: Ends, weight: number): Placed {
  const weights = graph.weights ?? new Float64Array(edgeCount(graph)).fill(1);
  return changed(graph, { weights: weights.with(edgeAt(graph, ends), weight) });
}
