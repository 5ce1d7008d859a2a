import { computed } from "@preact/signals";
import { degreesOf } from "../../graph/data";
import { graph } from "../../state/graph";
import { groups } from "../../state/groups";
import { whole } from "../../ui/format";

const degrees = computed(() => degreesOf(graph.value));

/** For each vertex in a group, the number of groups that hold it. */
const holders = computed(() => {
  const counts = new Map<number, number>();
  for (const { vertices } of groups.value) {
    for (const vertex of vertices) counts.set(vertex, (counts.get(vertex) ?? 0) + 1);
  }
  return counts;
});

/**
 * The names of up to `most` of the vertices. Those in the fewest groups lead, since they tell one
 * group from another, and among them the best connected.
 */
export function namesOf(vertices: readonly number[], most = vertices.length): string {
  const [degree, held, { labels }] = [degrees.value, holders.value, graph.value];
  const ranked = vertices.toSorted(
    (u, v) => (held.get(u) ?? 0) - (held.get(v) ?? 0) || (degree[v] ?? 0) - (degree[u] ?? 0),
  );
  const names = ranked.slice(0, most).map((vertex) => labels[vertex]);
  const rest = vertices.length - names.length;
  return names.join(", ") + (rest > 0 ? ` and ${whole(rest)} more` : "");
}
