import { useEffect, useState } from "preact/hooks";
import type { Attempt, Verdict } from "../../../pkg/page/lessons";
import { Picture } from "../../draw/Picture";
import { closed, reasonOf } from "../../ui/format";
import { useNewest } from "../../ui/newest";
import { useCourse, warnOf } from "../course";
import { KINDS } from "../exercises/kinds";
import { type OpenExercise, reseed, setExercise } from "../exercises/session";
import { Action } from "../parts/controls";
import { Reply, Words } from "./Explanation";
import { Navigation } from "./Navigation";
import { Stage } from "./Stage";

function ExerciseBody({ opened }: { opened: OpenExercise }) {
  const { settings } = useCourse();
  const { seed, task, attempt, show, judge } = opened;
  const [hints, setHints] = useState(0);
  const [judged, setJudged] = useState<Verdict & { of: Attempt; isShown: boolean }>();
  useEffect(() => {
    setHints(0);
    setJudged(undefined);
  }, [opened]);
  const content = show();
  // A verdict goes as soon as the answer changes.
  const verdict = judged?.of === attempt.wanted ? judged : undefined;

  async function check(isShown = false) {
    const of = attempt.wanted;
    const failed = (error: unknown) => ({ isRight: false, reason: reasonOf(error) });
    setJudged({ ...(await judge(of).catch(failed)), of, isShown });
  }

  async function solve() {
    await attempt.set(task.solution);
    await check(true);
  }

  return (
    <>
      <Stage
        content={content}
        picture={
          content.scene && <Picture scene={content.scene} onVertexClick={content.onVertex} />
        }
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when a small window cuts it short */}
      <section class="learn-explanation" aria-label="explanation" tabIndex={0}>
        <Words content={content} aside={<small>seed {seed}</small>} />
      </section>
      <div class="learn-side learn-marking">
        <div class="learn-tools">
          <button type="button" class="primary" onClick={() => check()}>
            Check
          </button>
          <Action act={() => setHints((hints % task.hints.length) + 1)}>Hint</Action>
          <Action act={solve}>Show solution</Action>
          <Action act={() => reseed(settings)}>New exercise</Action>
        </div>
        <p role="status" aria-label="verdict">
          {verdict?.isShown && `One solution is in place. ${verdict.reason}`}
          {verdict?.isShown === false && <Reply isRight={verdict.isRight}>{verdict.reason}</Reply>}
        </p>
        <p class="soft" aria-live="polite">
          {hints > 0 &&
            !verdict?.isRight &&
            `Hint ${hints} of ${task.hints.length}. ${task.hints[hints - 1]}`}
        </p>
      </div>
    </>
  );
}

export function ExerciseView() {
  const course = useCourse();
  const { settings } = course;
  const { exercise, exerciseSeed, mode } = settings;
  const [name, seed] = [exercise.value, exerciseSeed.value];
  const kind = KINDS.find((each) => each.name === name) ?? KINDS[0];
  const { value, problem, isBusy } = useNewest(
    () => setExercise(course.client, kind, seed),
    [kind, seed],
  );
  useEffect(() => {
    if (name !== kind.name)
      return warnOf(
        "exercise",
        name,
        KINDS.map((each) => each.name),
      );
  }, [name]);
  return (
    <div class="learn" aria-busy={isBusy}>
      <Navigation />
      {mode.value !== "embed" && (
        <nav class="learn-kinds" aria-label="Exercises">
          {KINDS.map((each) => (
            <button
              key={each.name}
              type="button"
              class="quiet"
              aria-pressed={each === kind}
              onClick={() => course.openExercise(each.name)}
            >
              {each.title}
            </button>
          ))}
        </nav>
      )}
      {value && <ExerciseBody opened={value} />}
      {problem && (
        <p class="failure" role="alert">
          This exercise could not be set: {closed(problem)}{" "}
          <Action act={() => reseed(settings)}>New exercise</Action>
        </p>
      )}
    </div>
  );
}
