// The groups and marks that several lessons draw.
import type { Subgraph } from "../../../pkg/page/lessons";
import { forEachEdge } from "../../draw/geometry";
import type { Scene, Tone, VertexMark } from "../../draw/scene";
import type { GraphData } from "../../graph/data";
import type { Group } from "../../graph/group";
import { chip, labelOfSet, num } from "./prose";

export type Label = Omit<Group, "vertices">;

/** The set that an algorithm is working on. */
export const WORKING: Label = { name: "S", colour: 4 };
export const S = chip(WORKING);

/** Badges bury a graph of more vertices than the first number, so it gets only a few. */
const [MOST_BADGES, FEW_BADGES] = [24, 4];

type Members = { readonly vertices: readonly number[] };

/** One group, or none for a set that is empty or missing. */
export const groupOf = (set: Members | undefined, label = WORKING): Group[] =>
  set?.vertices.length ? [{ vertices: set.vertices.toSorted((a, b) => a - b), ...label }] : [];

export const groupsOf = (sets: readonly Members[]): Group[] =>
  sets.flatMap((set, at) => groupOf(set, labelOfSet(at)));

export const sceneOf = (graph: GraphData, sets: readonly Members[] = []): Scene => ({
  graph,
  groups: groupsOf(sets),
});

export function edgesOf({ edges }: GraphData) {
  const pairs: (readonly [number, number])[] = [];
  forEachEdge(edges, (u, v) => pairs.push([u, v]));
  return pairs;
}

export const marked = (vertices: readonly number[], tone: Tone, badge?: string) =>
  new Map<number, VertexMark>(vertices.map((vertex) => [vertex, { tone, badge }]));

export function constraintMarks(forced: readonly number[], banned: readonly number[]) {
  const [yes, no] = forced.length + banned.length > FEW_BADGES ? "+−" : ["forced", "banned"];
  return new Map([...marked(forced, "good", yes), ...marked(banned, "bad", no)]);
}

/** A peeling under way: what is left, the degree of each of its vertices, and the next to go. */
export function peelingScene(
  graph: GraphData,
  groups: readonly Group[],
  left: Subgraph,
  degrees: readonly number[] = [],
  next?: number,
): Scene {
  const vertexMarks = marked([...graph.ids.keys()], "faded");
  const lowestFirst = left.vertices
    .map((vertex, at) => ({ vertex, degree: degrees[at] }))
    .sort((a, b) => (a.degree ?? 0) - (b.degree ?? 0));
  for (const [rank, { vertex, degree }] of lowestFirst.entries()) {
    const hasRoom = graph.ids.length <= MOST_BADGES || rank < FEW_BADGES || vertex === next;
    const badge = hasRoom && degree !== undefined ? num(degree) : undefined;
    vertexMarks.set(vertex, { tone: vertex === next ? "bad" : undefined, badge });
  }
  return { graph, groups, vertexMarks };
}

export const sameSet = (a: Subgraph, b: Subgraph) => a.vertices.join() === b.vertices.join();
