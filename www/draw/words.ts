import { edgeCount, neighboursIn } from "../graph/data";
import { memberships } from "../graph/group";
import { counted, listInWords, vertexCount } from "../ui/format";
import type { Scene } from "./scene";

/** "in groups 1, 2 and 5", or "in every group but 3" where that is shorter. */
export function groupsInWords({ groups }: Pick<Scene, "groups">, held: readonly number[]): string {
  const list = (positions: readonly number[]) => {
    const names = positions.slice(0, 12).map((position) => groups[position]?.name ?? "");
    if (positions.length > 12) names.push(`${positions.length - 12} more`);
    return listInWords(names);
  };
  if (held.length === 0) return "in no group";
  if (held.length > 2 && held.length === groups.length) return `in all ${held.length} groups`;
  if (held.length > 3 && 2 * held.length > groups.length + 1) {
    const own = new Set(held);
    return `in every group but ${list([...groups.keys()].filter((group) => !own.has(group)))}`;
  }
  return `in ${held.length === 1 ? "group" : "groups"} ${list(held)}`;
}

/** "in groups 1 and 2", or "in no group, but in the halo of 3". */
export function placeInWords({ groups, halos }: Pick<Scene, "groups" | "halos">, vertex: number) {
  const own = groupsInWords({ groups }, memberships(groups).get(vertex) ?? []);
  const near = halos && memberships(halos).get(vertex);
  return near
    ? `${own}, but in the halo of ${groupsInWords({ groups }, near).slice("in ".length)}`
    : own;
}

/** What follows a vertex's name: its groups and its degree. */
export function vertexInWords(scene: Scene, vertex: number): string {
  const { graph, groups } = scene;
  const degree = counted(neighboursIn(graph)(vertex).length, "neighbour");
  if (groups.length === 0) return degree;
  return `${placeInWords(scene, vertex)}; ${degree}`;
}

/** What a map leaves out, if anything. */
export function leftOutInWords({ graph: { radii }, groups }: Scene): string | undefined {
  if (!radii?.includes(0)) return undefined;
  const count = radii.reduce((sum, radius) => sum + Number(radius === 0), 0);
  const members = [...memberships(groups).keys()].filter((vertex) => radii[vertex] === 0).length;
  return `This graph is too large to draw whole, so the map shows its densest cores. It leaves out ${vertexCount(count)} and their edges; ${counted(members, "of them is", "of them are")} in a group.`;
}

export function summary({ graph, groups }: Pick<Scene, "graph" | "groups">): string {
  const vertices = vertexCount(graph.ids.length);
  const edges = counted(edgeCount(graph), "edge");
  return `${graph.name}: ${vertices}, ${edges}, ${counted(groups.length, "group")}`;
}
