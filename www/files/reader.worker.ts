// Reads one file into a graph, off the main thread.
import init, { Graph } from "../../pkg/topdense";
import wasm from "../../pkg/topdense_bg.wasm?url";
import type { GraphData } from "../graph/data";
import { reasonOf } from "../ui/format";

export type Reading = { graph: GraphData } | { problem: string };

/** The reader's own limit, checked here before the bytes are loaded. */
const MAX_BYTES = 512 * 2 ** 20;

async function read(file: File): Promise<GraphData> {
  if (file.size > MAX_BYTES) throw new Error("it is larger than the limit of 512 MiB");
  const [bytes] = await Promise.all([file.arrayBuffer(), init({ module_or_path: wasm })]);
  const graph = Graph.read(new Uint8Array(bytes), file.name);
  return {
    name: file.name,
    ids: graph.ids(),
    labels: graph.labels(),
    edges: graph.edges(),
    notes: graph.notes(),
  };
}

addEventListener("message", ({ data: file }: MessageEvent<File>) => {
  read(file).then(
    (graph) => postMessage({ graph } satisfies Reading, { transfer: [graph.edges.buffer] }),
    (error) => postMessage({ problem: reasonOf(error) } satisfies Reading),
  );
});
