import { type GraphData, originalOf, type Placed } from "../graph/data";
import { WorkerClient } from "../workers/client";
import type { LayoutTasks } from "./tasks";

/** Lays out small graphs that are not the open one, such as a lesson's. */
export class LayoutClient extends WorkerClient<LayoutTasks> {
  readonly place = async (graph: GraphData): Promise<Placed> => {
    if (graph.positions) return graph as Placed;
    const job = { vertexCount: graph.ids.length, edges: graph.edges };
    return { ...graph, positions: await this.call("whole", job), original: originalOf(graph) };
  };
}
