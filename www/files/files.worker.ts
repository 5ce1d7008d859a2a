// Reads or writes one file, off the main thread.
import "../workers/lifeline";
import init, { Graph } from "../../pkg/topdense";
import wasm from "../../pkg/topdense_bg.wasm?url";
import { reasonOf } from "../ui/format";
import type { Content, Reply, Request, Results, Upload } from "./protocol";

const send = (reply: Reply<Results[keyof Results]>, transfer: Transferable[] = []) =>
  postMessage(reply, { transfer });

async function read({ file, options }: Upload): Promise<Graph> {
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("it is a folder, or was moved or changed after it was chosen");
  });
  const bytes = new Uint8Array(buffer);
  const table = Graph.previewTable(bytes, file.name, options);
  if (table) send({ table });
  return Graph.read(bytes, file.name, options);
}

function write(graph: Graph, content: Content): Blob {
  const file = (text: string, type: string) => new Blob([text], { type });
  switch (content.format) {
    case "memberships":
      return file(graph.toMembershipsCsv(content.subgraphs), "text/csv");
    case "graphml":
      return file(graph.toGraphml(content.subgraphs), "application/graphml+xml");
    case "answer":
      return file(graph.toAnswerJson(content.settings, content.answer), "application/json");
    case "sweep":
      return file(graph.toSweepCsv(content.intervals), "text/csv");
  }
}

async function serve({ kind, task }: Request) {
  await init({ module_or_path: wasm });
  if (kind === "write") {
    const { ids, edges, labels } = task.graph;
    return send({ result: write(Graph.fromEdges(ids, edges, labels), task.content) });
  }
  const graph = await read(task);
  const notes = graph.notes();
  if (kind === "count") {
    return send({ result: { vertices: graph.vertexCount, edges: graph.edgeCount, notes } });
  }
  const [name, ids, labels, edges] = [task.file.name, graph.ids(), graph.labels(), graph.edges()];
  send({ result: { name, ids, labels, edges, notes } }, [edges.buffer]);
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  serve(data).catch((error) => send({ problem: reasonOf(error) }));
});
