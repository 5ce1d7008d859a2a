import { useEffect, useRef } from "preact/hooks";
import { EmbedItem } from "../../files/export/EmbedItem";
import { FileItems } from "../../files/export/ExportList";
import { pictureFiles } from "../../files/export/exports";
import { useApp } from "../../state/app";
import { EXERCISES } from "../../state/settings";
import { Menu, MenuItem } from "../../ui/Menu";
import { CONTENTS, PAPER, useCourse } from "../course";
import { LESSONS } from "../lessons";
import { ROUTE, ROUTE_TITLE } from "../lessons/route";

function TeachItems() {
  const [app, { settings, isLesson }] = [useApp(), useCourse()];
  const route = () => settings.set({ ...ROUTE[0], route: "hour" });
  const present = () => settings.set({ mode: "present" });
  const handout = () => settings.set({ mode: "handout" });
  const sheet = () => settings.set({ mode: "handout", lesson: EXERCISES, runOn: "example" });
  const item = (title: string, about: string, act: () => void, obstacle?: string) => (
    <MenuItem {...{ title, about, act, obstacle }} />
  );
  return (
    <>
      <ul>
        {item(ROUTE_TITLE, `A route of ${ROUTE.length} steps, for one lecture`, route)}
        {item("Present", "Large type and figures; Page Down does the rest", present)}
        <EmbedItem />
        {item(
          "Handout",
          `This ${settings.route.value ? "route" : "lesson"}, to print`,
          handout,
          isLesson.value ? undefined : "In a lesson",
        )}
        {item("Exercise sheet", "All the exercises and their solutions, to print", sheet)}
      </ul>
      <FileItems entries={pictureFiles(app)} />
    </>
  );
}

export function Navigation() {
  const course = useCourse();
  const { lesson, exercise, mode } = course.settings;
  const tabs = useRef<HTMLDivElement>(null);
  const page = lesson.value;
  // On a phone the tabs scroll sideways.
  useEffect(() => {
    tabs.current
      ?.querySelector("[aria-current]")
      ?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [page]);
  if (mode.value) return null;
  const current = course.isLesson.value ? course.lesson.value.name : page;
  const tab = (name: string, open: () => void, title: string, number?: number) => (
    <button
      key={name}
      type="button"
      class="tab"
      aria-current={name === current ? "page" : undefined}
      onClick={open}
    >
      {number && <small>{number}</small>} {title}
    </button>
  );
  return (
    <div class="learn-navigation line">
      <div class="learn-tabs" ref={tabs}>
        <nav aria-label="Lessons">
          {LESSONS.map((each, at) =>
            tab(each.name, () => course.openLesson(each), each.title, at + 1),
          )}
        </nav>
        <nav aria-label="More">
          {tab(CONTENTS, () => course.openPage(CONTENTS), "Contents")}
          {tab(EXERCISES, () => course.openExercise(exercise.peek()), "Exercises")}
          {tab(PAPER, () => course.openPage(PAPER), "The paper")}
        </nav>
      </div>
      <Menu name="Teach">
        <TeachItems />
      </Menu>
    </div>
  );
}
