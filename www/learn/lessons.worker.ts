import "../workers/lifeline";
import init, { Classroom, checkLesson, type LessonName } from "../../pkg/page/engine";
import wasm from "../../pkg/page/engine_bg.wasm?url";
import { reasonOf } from "../ui/format";

export type Method = Exclude<keyof Classroom & string, "free">;

export type Request =
  | { check: LessonName; vertices: number; edges: number }
  | { method: Method; args: unknown[]; vertices: number; edges: Uint32Array };

export type Reply = { value: unknown } | { problem: string };

const loaded = init({ module_or_path: wasm });

function answer(request: Request): unknown {
  if ("check" in request) return checkLesson(request.check, request.vertices, request.edges);
  const room = new Classroom(request.vertices, request.edges);
  try {
    return Reflect.apply(room[request.method], room, request.args);
  } finally {
    room.free();
  }
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  try {
    await loaded;
    postMessage({ value: answer(data) } satisfies Reply);
  } catch (error) {
    postMessage({ problem: reasonOf(error) } satisfies Reply);
  }
});
