import { edgeCount } from "../graph/data";
import { showGraphById } from "../state/address";
import { exhibit, graph } from "../state/graph";
import { closed, counted, vertexCount } from "../ui/format";

/** What the graph is: its name, size and source, or what reading it changed. */
export function Caption() {
  const { name, ids, notes } = graph.value;
  const next = exhibit.value?.next;
  return (
    <div class="caption">
      <h2>{name}</h2>{" "}
      <p>
        {vertexCount(ids.length)}, {counted(edgeCount(graph.value), "edge")}.{" "}
        {exhibit.value?.about ?? notes.map(closed).join(" ")}{" "}
        {next && (
          <button type="button" class="link" onClick={() => showGraphById(next)}>
            Another
          </button>
        )}
      </p>
    </div>
  );
}
