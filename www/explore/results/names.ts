import { computed } from "@preact/signals";
import { memberships } from "../../draw/figure/figure";
import { degreesOf } from "../../graph/data";
import { graph } from "../../state/graph";
import { groups } from "../../state/groups";
import { whole } from "../../ui/format";

export const degrees = computed(() => degreesOf(graph.value));

/** For each vertex in a group, the positions of the groups that hold it. */
export const holders = computed(() => memberships(groups.value));

/**
 * Those in the fewest groups lead, since they tell one group from another, and among them the best
 * connected.
 */
export function ranked(vertices: readonly number[]): number[] {
  const [degree, held] = [degrees.value, holders.value];
  const count = (vertex: number) => held.get(vertex)?.length ?? 0;
  return vertices.toSorted((u, v) => count(u) - count(v) || (degree[v] ?? 0) - (degree[u] ?? 0));
}

/** The names of up to `most` of the vertices, by rank. */
export function namesOf(vertices: readonly number[], most = vertices.length): string {
  const { labels } = graph.value;
  const names = ranked(vertices)
    .slice(0, most)
    .map((vertex) => labels[vertex]);
  const rest = vertices.length - names.length;
  return names.join(", ") + (rest > 0 ? ` and ${whole(rest)} more` : "");
}
