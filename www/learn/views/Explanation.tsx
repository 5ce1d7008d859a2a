import type { ComponentChildren } from "preact";
import { closed, vertexCount } from "../../ui/format";
import { type Prepared, useCourse } from "../course";
import { LESSONS, type Lesson } from "../lessons";
import { resultsAt } from "../lessons/paper";
import type { Place } from "../lessons/route";
import { Action, RunButton } from "../parts/controls";
import { Source } from "../parts/prose";
import { type Content, OURS, type Question } from "../parts/step";

export function Reply({ isRight, children }: { isRight: boolean; children: ComponentChildren }) {
  return (
    <>
      <strong class={isRight ? "good" : "bad"}>{isRight ? "Right." : "Not quite."}</strong>{" "}
      {children}
    </>
  );
}

function Quiz({ question: { prompt, options, right } }: { question: Question }) {
  const course = useCourse();
  const reply = options[course.answer.value ?? -1]?.[1];
  return (
    <>
      <fieldset class="learn-question" aria-label="Question">
        <span class="learn-invite accent strong">{prompt}</span>
        {options.map(([text], at) => (
          <button
            key={text}
            type="button"
            aria-pressed={course.answer.value === at}
            onClick={() => course.giveAnswer(at)}
          >
            {text}
          </button>
        ))}
      </fieldset>
      <p class="learn-reading">
        {reply && <Reply isRight={course.answer.value === right}>{reply}</Reply>}
      </p>
    </>
  );
}

interface WordsProps {
  content: Content;
  /** Goes beside the title. */
  aside?: ComponentChildren;
  /** Goes before the step's own tools. */
  tools?: ComponentChildren;
  children?: ComponentChildren;
}

/** A step's words and controls. On a phone, the stage comes between the two. */
export function Words({ content, aside, tools, children }: WordsProps) {
  return (
    <>
      <div class="learn-claim">
        <header class="line">
          <h2>{content.title}</h2>
          {aside}
        </header>
        <p>
          {content.say} <span class="learn-invite accent strong">{content.invite}</span>
        </p>
      </div>
      <div class="learn-handles">
        {(content.tools || tools) && (
          <div class="learn-tools" aria-live="off">
            {tools}
            {content.tools}
          </div>
        )}
        {content.reading && <p class="learn-reading">{content.reading}</p>}
        {children}
      </div>
    </>
  );
}

export function Refusal({ graph, runOn, partSize, refusal = "" }: Prepared) {
  const { settings } = useCourse();
  const isOwn = runOn !== "example";
  return (
    <div class="learn-claim">
      <h2>{isOwn ? `Not on ${graph.name}` : "This lesson could not be run"}</h2>
      <p>{closed(refusal.replace(/^./, (first) => first.toUpperCase()))}</p>
      <div class="learn-tools">
        {runOn === "graph" && partSize && (
          <button type="button" class="primary" onClick={() => settings.set({ runOn: "part" })}>
            Use a dense part of it: {vertexCount(partSize)}
          </button>
        )}
        {isOwn && (
          <button type="button" onClick={() => settings.set({ runOn: "example" })}>
            Use the lesson's own graph
          </button>
        )}
      </div>
    </div>
  );
}

/** The paper's results that a step argues, or the mark of a step that is not the paper's. */
export function Sources({ lesson, step, isOurs }: Place & { isOurs?: boolean }) {
  return <Source of={isOurs ? OURS : resultsAt(lesson, step).join(", ")} />;
}

/** Where a lesson's last step leads. */
function Onward({ lesson }: { lesson: Lesson }) {
  const course = useCourse();
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  return (
    <>
      <Action act={() => course.openExercise(lesson.exercise)}>Practise</Action>
      {next && (
        <button type="button" class="primary" onClick={() => course.openLesson(next)}>
          On to “{next.title}”
        </button>
      )}
    </>
  );
}

export function Explanation() {
  const course = useCourse();
  const given = course.prepared.value;
  const step = course.step.value;
  const name = course.stepName.value ?? "";
  const isOver = !course.canGo(1) && !course.settings.mode.value && !course.isOnRoute.value;
  const run = step?.animation && <RunButton {...step.animation} />;
  const aside = given && (
    <>
      <Sources lesson={given.lesson.name} step={name} isOurs={step?.isOurs} />
      {isOver && <Onward lesson={given.lesson} />}
    </>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when a small window cuts it short
    <section class="learn-explanation" aria-label="explanation" aria-live="polite" tabIndex={0}>
      {!given && <p class="learn-claim soft">Preparing the lesson…</p>}
      {given?.refusal !== undefined && <Refusal {...given} />}
      {step && (
        // A new paragraph is read out whole, where a changed one would be read in scraps.
        <Words key={`${given?.lesson.name} ${name}`} content={step} aside={aside} tools={run}>
          {step.question && <Quiz question={step.question} />}
        </Words>
      )}
    </section>
  );
}
