// Setting an exercise, and judging an attempt.
import type { Attempt } from "../../../pkg/page/lessons";
import { graphOf } from "../../graph/data";
import type { Settings } from "../../state/settings";
import type { LessonClient } from "../engine/client";
import type { Exercise } from "./kinds";

/** Seeds short enough to write on a board. */
const SEEDS = 10_000;

/** Any seed but the present one. */
export function reseed({ exerciseSeed, set }: Settings) {
  set({
    exerciseSeed: (exerciseSeed.peek() + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS,
  });
}

export async function setExercise(
  client: LessonClient,
  { name, title, start }: Exercise,
  seed: number,
) {
  const task = await client.call("task", { name, seed });
  const { positions } = await client.place(graphOf(name, task.names, task.edges.flat()));
  const { attempt, show } = await start({ ...task, positions }, client.engineOn);
  return {
    name,
    seed,
    task,
    attempt,
    show: () => ({ title, ...show() }),
    judge: (attempt: Attempt) => client.call("judge", { name, seed, attempt }),
  };
}

export type OpenExercise = Awaited<ReturnType<typeof setExercise>>;
