import { type GraphData, mostCentralFirst } from "../../graph/data";
import { whole } from "../../ui/format";

/** The names of up to `most` of the vertices, the most central first. */
export function namesOf(graph: GraphData, vertices: readonly number[], most = vertices.length) {
  const names = mostCentralFirst(graph, vertices)
    .slice(0, most)
    .map((vertex) => graph.labels[vertex]);
  const rest = vertices.length - names.length;
  return names.join(", ") + (rest > 0 ? ` and ${whole(rest)} more` : "");
}
