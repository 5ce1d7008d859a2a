import { closed } from "../../ui/format";
import { useNewest } from "../../ui/newest";
import { useCourse } from "../course";
import type { LessonClient } from "../engine/client";
import { type Exercise, KINDS } from "../exercises/kinds";
import { reseed, setExercise } from "../exercises/session";
import { Figures } from "../figures/Figures";
import { Action } from "../parts/controls";
import { PrintPage } from "./PrintPage";

/** An exercise as it is set, and with its solution put in. */
async function worked(client: LessonClient, kind: Exercise, seed: number) {
  const { task, attempt, show, judge } = await setExercise(client, kind, seed);
  const question = show();
  await attempt.set(task.solution);
  return { question, solution: show(), verdict: await judge(task.solution) };
}

export function ExerciseSheet() {
  const { settings, client } = useCourse();
  const seed = settings.exerciseSeed.value;
  const {
    value = [],
    problem,
    isBusy,
  } = useNewest(() => Promise.all(KINDS.map((kind) => worked(client, kind, seed))), [seed]);
  const tools = <Action act={() => reseed(settings)}>New sheet</Action>;
  return (
    <PrintPage title={`Exercises, seed ${seed}`} isBusy={isBusy} tools={tools}>
      {problem && <p role="alert">The exercises could not be set: {closed(problem)}</p>}
      {value.map(({ question }, at) => (
        <section key={question.title}>
          <h3>
            {at + 1}. {question.title}
          </h3>
          <p>{question.say}</p>
          <Figures content={question} />
        </section>
      ))}
      <section class="learn-solutions" aria-label="Solutions">
        <h2>Solutions, seed {seed}</h2>
        {value.map(({ solution, verdict }, at) => (
          <section key={solution.title}>
            <div>
              <h3>
                {at + 1}. {solution.title}
              </h3>
              <p>{verdict.reason}</p>
            </div>
            <Figures content={{ ...solution, figures: undefined }} />
          </section>
        ))}
      </section>
    </PrintPage>
  );
}
