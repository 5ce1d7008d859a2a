import { useNewest } from "../../ui/newest";
import { type Course, useCourse } from "../course";
import { Figures } from "../figures/Figures";
import { LESSONS } from "../lessons";
import { positionOnRoute, ROUTE, ROUTE_TITLE } from "../lessons/route";
import { nth } from "../parts/step";
import { Refusal, Sources } from "../views/Explanation";
import { Pseudocode } from "../views/Pseudocode";
import { PrintPage } from "./PrintPage";

/** The steps of the route or the lesson, each at the end of its animation. */
async function worked(course: Course, isRoute: boolean) {
  const onRoute = [...new Set(ROUTE.map(({ lesson }) => lesson))];
  const lessons = isRoute
    ? onRoute.flatMap((name) => LESSONS.filter((lesson) => lesson.name === name))
    : [course.lesson.peek()];
  const prepared = await Promise.all(lessons.map((lesson) => course.prepare(lesson)));
  const steps = [];
  for (const { lesson, slides } of prepared) {
    for (const [name, slide] of slides) {
      if (isRoute && positionOnRoute(lesson.name, name) < 0) continue;
      const { animation } = slide();
      await animation?.cursor.set(animation.last);
      steps.push({ ...slide(), place: { lesson: lesson.name, step: name } });
    }
  }
  return { steps, refused: prepared.find(({ refusal }) => refusal !== undefined) };
}

/** A lesson or the route on paper, with the pseudocode and the answers to its questions last. */
export function Handout() {
  const course = useCourse();
  const [request, isRoute] = [course.request.value, course.isOnRoute.value];
  const { value, isBusy } = useNewest(() => worked(course, isRoute), [request, isRoute]);
  const { steps = [], refused } = value ?? {};
  return (
    <PrintPage title={isRoute ? ROUTE_TITLE : request.lesson.title} isBusy={isBusy}>
      {refused && <Refusal {...refused} />}
      {steps.map((step, at) => (
        <section key={step.title}>
          <h3>
            {at + 1}. {step.title} <Sources {...step.place} isOurs={step.isOurs} />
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
        ({ title, question }, at) =>
          question && (
            <p key={title} class="learn-caption">
              Answer to {at + 1}: {"abc"[question.right]}.{" "}
              {nth(question.options, question.right)[1]}
            </p>
          ),
      )}
    </PrintPage>
  );
}
