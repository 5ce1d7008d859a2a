import init, {
  type Attempt,
  checkExercise,
  checkLesson,
  type ExerciseName,
  exerciseTask,
  LessonEngine,
  type LessonName,
  partSize,
} from "../../../pkg/page/lessons";
import wasm from "../../../pkg/page/lessons_bg.wasm?url";
import { serve } from "../../workers/serve";

export type Method = Exclude<keyof LessonEngine & string, "free">;

const tasks = {
  check: ({ lesson, vertices, edges }: { lesson: LessonName; vertices: number; edges: number }) =>
    checkLesson(lesson, vertices, edges),

  partSize: ({ lesson, vertices }: { lesson: LessonName; vertices: number }) =>
    partSize(lesson, vertices),

  task: ({ name, seed }: { name: ExerciseName; seed: number }) => exerciseTask(name, seed),

  judge: ({ name, seed, attempt }: { name: ExerciseName; seed: number; attempt: Attempt }) =>
    checkExercise(name, seed, attempt),

  run(request: { method: Method; args: unknown[]; vertices: number; edges: Uint32Array }): unknown {
    const engine = new LessonEngine(request.vertices, request.edges);
    try {
      return Reflect.apply(engine[request.method], engine, request.args);
    } finally {
      engine.free();
    }
  },
};

export type LessonTasks = typeof tasks;

serve(tasks, init({ module_or_path: wasm }));
