import type { ComponentType } from "preact";
import { useErrorBoundary, useRef } from "preact/hooks";
import { Explore } from "../explore/Explore";
import { useApp } from "../state/app";
import { FIRST_LESSON } from "../state/settings";
import { reasonOf } from "../ui/format";
import { Failure, lazy } from "../ui/lazy";

const Learn = lazy(async () => (await import("../learn/Learn")).Learn);

export function ViewTabs() {
  const { settings } = useApp();
  const lesson = settings.lesson.value;
  const lastLesson = useRef(FIRST_LESSON);
  lastLesson.current = lesson ?? lastLesson.current;
  const tab = (name: string, current: boolean, to: string | undefined) => (
    <button
      type="button"
      class="tab"
      aria-current={current ? "page" : undefined}
      onClick={() => settings.set({ lesson: to })}
    >
      {name}
    </button>
  );
  return (
    <nav aria-label="Views">
      {tab("Explore", lesson === undefined, undefined)}
      {tab("Learn", lesson !== undefined, lastLesson.current)}
    </nav>
  );
}

/** A fault in a view leaves the header working and the graph in place. */
function Guarded({ View }: { View: ComponentType }) {
  const [error, reset] = useErrorBoundary((fault) => console.error(fault));
  return error ? <Failure reason={reasonOf(error)} retry={reset} /> : <View />;
}

export function CurrentView() {
  const isLearning = useApp().settings.lesson.value !== undefined;
  return isLearning ? (
    <Guarded key="learn" View={Learn} />
  ) : (
    <Guarded key="explore" View={Explore} />
  );
}
