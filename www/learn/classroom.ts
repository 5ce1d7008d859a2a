// The page's side of the lessons' worker, which answers in the order in which it is asked.

import type { Classroom as Engine, LessonName } from "../../pkg/page/engine";
import { edgeCount, type GraphData } from "../graph/data";
import { watched } from "../workers/watched";
import type { Method, Reply, Request } from "./lessons.worker";
import LessonsWorker from "./lessons.worker?worker";

/** Calls one of the engine's lessons on a graph. */
export type Classroom = <Name extends Method>(
  method: Name,
  ...args: Parameters<Engine[Name]>
) => Promise<ReturnType<Engine[Name]>>;

let worker: Worker | undefined;
let waiting: ((reply: Reply) => void)[] = [];

function start(): Worker {
  const started = watched(new LessonsWorker());
  started.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()?.(data);
  started.onerror = (event) => {
    event.preventDefault();
    const unanswered = waiting;
    dropWork();
    for (const hear of unanswered) hear({ problem: event.message || "its worker did not start" });
  };
  return started;
}

function ask<Value>(request: Request): Promise<Value> {
  return new Promise((resolve, reject) => {
    worker ??= start();
    waiting.push((reply) =>
      "value" in reply ? resolve(reply.value as Value) : reject(new Error(reply.problem)),
    );
    worker.postMessage(request);
  });
}

/** Stops whatever is under way; its promises never settle. */
export function dropWork() {
  if (waiting.length === 0) return;
  worker?.terminate();
  worker = undefined;
  waiting = [];
}

/** Fails with the lesson's limit before a graph that is too large has been copied. */
export async function openClassroom(lesson: LessonName, graph: GraphData): Promise<Classroom> {
  const vertices = graph.ids.length;
  await ask({ check: lesson, vertices, edges: edgeCount(graph) });
  return (method, ...args) => ask({ method, args, vertices, edges: graph.edges });
}
