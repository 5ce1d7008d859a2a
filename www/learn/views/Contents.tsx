import { useLinks } from "../../links/links";
import { closed } from "../../ui/format";
import { useNewest } from "../../ui/newest";
import { useCourse } from "../course";
import { LESSONS, prepare } from "../lessons";
import { positionOnRoute, ROUTE, ROUTE_TITLE } from "../lessons/route";
import { Source } from "../parts/prose";
import { OURS } from "../parts/step";

/** Every lesson's steps by title. A title is part of its step, so the lessons are prepared first. */
export function Contents() {
  const [{ client }, { address }] = [useCourse(), useLinks()];
  const { value, problem, isBusy } = useNewest(
    () => Promise.all(LESSONS.map((lesson) => prepare(lesson, undefined, client.openExample))),
    [],
  );
  const route = { ...ROUTE[0], route: "hour" } as const;
  return (
    <article class="learn-map learn-contents" aria-busy={isBusy}>
      <h2>Contents</h2>
      <p>
        <a href={address.hash(route)}>{ROUTE_TITLE}</a> is a route through the {ROUTE.length} steps
        marked “route”. You can also{" "}
        <a href={address.hash({ ...route, mode: "present" })}>present it</a> or{" "}
        <a href={address.hash({ ...route, mode: "handout" })}>print it</a>.
      </p>
      {problem && <p role="alert">The steps could not be listed: {closed(problem)}</p>}
      <div>
        {LESSONS.map(({ name: lesson, title }, at) => (
          <section key={lesson} aria-label={title}>
            <h3>
              {at + 1}. {title}
            </h3>
            <ol>
              {value?.[at]?.map(([step, slide]) => {
                const { title, isOptional, isOurs } = slide();
                return (
                  <li key={step}>
                    <a href={address.hash({ lesson, step })}>{title}</a>{" "}
                    {positionOnRoute(lesson, step) >= 0 && <mark>route</mark>}{" "}
                    {isOptional && <small>optional</small>} {isOurs && <Source of={OURS} />}
                  </li>
                );
              })}
            </ol>
          </section>
        ))}
      </div>
    </article>
  );
}
