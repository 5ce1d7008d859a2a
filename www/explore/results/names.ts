import { computed } from "@preact/signals";
import { degreesOf } from "../../graph/data";
import { graph } from "../../state/graph";
import { whole } from "../../ui/format";

const degrees = computed(() => degreesOf(graph.value));

/** The names of up to `most` of the vertices, the best connected and so best known first. */
export function namesOf(vertices: readonly number[], most = vertices.length): string {
  const [degree, { labels }] = [degrees.value, graph.value];
  const ranked = vertices.toSorted((u, v) => (degree[v] ?? 0) - (degree[u] ?? 0));
  const names = ranked.slice(0, most).map((vertex) => labels[vertex]);
  const rest = vertices.length - names.length;
  return names.join(", ") + (rest > 0 ? ` and ${whole(rest)} more` : "");
}
