import type { GraphData } from "../graph/data";
import { closed, whole } from "../ui/format";
import {
  answer,
  type Course,
  canGoOn,
  chooseGraph,
  course,
  foldLength,
  foldPosition,
  giveAnswer,
  goInFold,
  openLesson,
  position,
  shownStep,
} from "./course";
import { LESSONS } from "./lessons";
import { labelOf } from "./prose";
import type { Question } from "./step";

/** More vertices than this are offered in a list, and not as a row of buttons. */
const MOST_BUTTONS = 12;

function Answers({ question: { among }, graph }: { question: Question; graph: GraphData }) {
  const options =
    "phrases" in among
      ? [...among.phrases.entries()]
      : among.vertices.map((vertex) => [vertex, labelOf(graph, vertex)] as const);
  if (options.length > MOST_BUTTONS) {
    return (
      <select
        aria-label="Your answer"
        value={answer.value ?? ""}
        onChange={(event) => giveAnswer(Number(event.currentTarget.value))}
      >
        <option value="" disabled>
          Click it, or choose here
        </option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    );
  }
  return options.map(([value, text]) => (
    <button
      key={value}
      type="button"
      aria-pressed={answer.value === value}
      onClick={() => giveAnswer(value)}
    >
      {text}
    </button>
  ));
}

function Quiz({ question, graph }: { question: Question; graph: GraphData }) {
  const verdict = answer.value === undefined ? undefined : question.judge(answer.value);
  return (
    <>
      <fieldset class="learn-question" aria-label="Question">
        <span>{question.prompt}</span>
        <Answers question={question} graph={graph} />
      </fieldset>
      {verdict && (
        <p key={answer.value} class="learn-verdict" data-right={verdict.right}>
          <strong>{verdict.right ? "Right." : "Not quite."}</strong> {verdict.why}
        </p>
      )}
    </>
  );
}

function Refusal({ graph, refusal = "" }: Course) {
  return (
    <>
      <h2>{graph ? `Not on ${graph.name}` : "This lesson could not be run"}</h2>
      <p>{closed(refusal.replace(/^./, (first) => first.toUpperCase()))}</p>
      {graph && (
        <button type="button" class="primary" onClick={() => chooseGraph(false)}>
          Use the lesson's own graph
        </button>
      )}
    </>
  );
}

/** One button for both ways, so that it keeps the keyboard's focus. */
function FoldSwitch() {
  const isOpen = foldPosition.value !== undefined;
  return (
    <button type="button" aria-expanded={isOpen} onClick={() => goInFold(isOpen ? undefined : 0)}>
      {isOpen ? "Fold" : "Open"} these {whole(foldLength.value)} steps
    </button>
  );
}

export function Explanation() {
  const [given, step] = [course.value, shownStep.value];
  const next = given && step && !canGoOn.value && LESSONS[LESSONS.indexOf(given.lesson) + 1];
  // A new paragraph is read out whole, where a changed one would be read in scraps.
  const key = `${given?.lesson.name} ${position.value} ${foldPosition.value}`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when a small window cuts it short
    <section class="learn-explanation" aria-label="explanation" aria-live="polite" tabIndex={0}>
      {!given && <p class="soft">Preparing the lesson…</p>}
      {given?.refusal !== undefined && <Refusal {...given} />}
      {step && (
        <>
          <header>
            <h2>{step.title}</h2>
            {foldLength.value > 0 && <FoldSwitch />}
            {next && (
              <button type="button" class="primary" onClick={() => openLesson(next)}>
                On to “{next.title}”
              </button>
            )}
          </header>
          <p key={key}>{step.say}</p>
          {step.tools}
          {step.question && <Quiz question={step.question} graph={step.scene.graph} />}
        </>
      )}
    </section>
  );
}
