// The page's side of the lessons' worker, which answers in the order in which it is asked.

import type { LessonEngine, LessonName } from "../../../pkg/page/lessons";
import { edgeCount, type GraphData, graphOf, originalOf, type Placed } from "../../graph/data";
import type { LayoutTasks } from "../../layout/tasks";
import { WorkerClient, type WorkerKind } from "../../workers/client";
import type { LessonTasks, Method } from "./lessons.worker";
import LessonsWorker from "./lessons.worker?worker";

/** The engine copies its arguments, so it can be given lists that must not change. */
type Frozen<T> = T extends unknown[] ? { readonly [At in keyof T]: Frozen<T[At]> } : T;

/** Calls one of the engine's lessons on a graph. */
export type Engine = <Name extends Method>(
  method: Name,
  ...args: Frozen<Parameters<LessonEngine[Name]>>
) => Promise<ReturnType<LessonEngine[Name]>>;

export class LessonClient extends WorkerClient<LessonTasks> {
  readonly #layout: WorkerClient<LayoutTasks>;

  constructor(Layout: WorkerKind) {
    super(LessonsWorker);
    this.#layout = new WorkerClient(Layout, undefined, "layout");
  }

  override stop() {
    super.stop();
    this.#layout.stop();
  }

  async place(graph: GraphData): Promise<Placed> {
    if (graph.positions) return graph as Placed;
    const job = { vertexCount: graph.ids.length, edges: graph.edges };
    return {
      ...graph,
      positions: await this.#layout.call("whole", job),
      original: originalOf(graph),
    };
  }

  readonly engineOn = ({ ids, edges }: GraphData) =>
    ((method: Method, ...args: unknown[]) =>
      this.call("run", { method, args, vertices: ids.length, edges })) as Engine;

  /** Fails with the lesson's limit before a graph that is too large has been copied. */
  readonly openExample = async (lesson: LessonName, graph: GraphData) => {
    await this.call("check", { lesson, vertices: graph.ids.length, edges: edgeCount(graph) });
    return { graph: await this.place(graph), engine: this.engineOn(graph) };
  };

  /** A dense part of the graph, of so many vertices. */
  async partOf(graph: GraphData, size: number): Promise<GraphData> {
    const { vertices, edges } = await this.engineOn(graph)("part", size);
    const pick = (names: readonly string[]) => vertices.map((vertex) => names[vertex] ?? "");
    const part = graphOf(`Part of ${graph.name}`, pick(graph.ids), edges.flat());
    return { ...part, labels: pick(graph.labels) };
  }
}
