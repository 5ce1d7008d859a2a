import { useCourse } from "../course";
import { Refusal } from "../Explanation";
import { Pseudocode, Reference } from "../Pseudocode";
import { resultsAt } from "../paper";
import { nth } from "../step";
import { Figures } from "./Figures";
import { Paper } from "./Paper";

/** A whole lesson, with each step as it first appears, and the answers to its questions last. */
export function Handout() {
  const { prepared, isPreparing, lesson } = useCourse();
  const given = prepared.value;
  const steps = (given?.slides ?? []).map(([name, slide]) => ({ name, ...slide() }));
  return (
    <Paper title={lesson.value.title} isBusy={isPreparing.value}>
      <Reference lesson={lesson.value} />
      {given?.refusal !== undefined && <Refusal {...given} />}
      {steps.map((step, at) => (
        <section key={step.name}>
          <h3>
            {at + 1}. {step.title}{" "}
            <small>{resultsAt(lesson.value.name, step.name).join(", ")}</small>
          </h3>
          <p>{step.say}</p>
          <Figures content={step} />
          <p class="learn-caption">{step.reading}</p>
          {step.question && (
            <>
              <p>{step.question.prompt}</p>
              <ol type="a">
                {step.question.options.map(([text]) => (
                  <li key={text}>{text}</li>
                ))}
              </ol>
            </>
          )}
        </section>
      ))}
      {[...new Set(steps.map(({ code }) => code))].map((code) => (
        <Pseudocode key={code.title} code={code} />
      ))}
      {steps.map(
        ({ name, question }, at) =>
          question && (
            <p key={name} class="learn-caption">
              Answer to {at + 1}: {"abc"[question.right]}.{" "}
              {nth(question.options, question.right)[1]}
            </p>
          ),
      )}
    </Paper>
  );
}
