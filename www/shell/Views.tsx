import type { ComponentType } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { Explore } from "../explore/Explore";
import { lesson } from "../state/settings";
import { closed, reasonOf } from "../ui/format";

const FIRST_LESSON = "objective";

/** The lesson that the Learn tab goes back to. */
let lastLesson = FIRST_LESSON;

export function ViewTabs() {
  const learning = lesson.value !== undefined;
  lastLesson = lesson.value ?? lastLesson;
  const tab = (name: string, current: boolean, to: string | undefined) => (
    <button
      type="button"
      class="tab"
      aria-current={current ? "page" : undefined}
      onClick={() => {
        lesson.value = to;
      }}
    >
      {name}
    </button>
  );
  return (
    <nav aria-label="Views">
      {tab("Explore", !learning, undefined)}
      {tab("Learn", learning, lastLesson)}
    </nav>
  );
}

function Mishap({ error, retry }: { error: unknown; retry(): void }) {
  return (
    <p class="mishap" role="alert">
      This view could not be shown: {closed(reasonOf(error))}{" "}
      <button type="button" onClick={retry}>
        Try again
      </button>
    </p>
  );
}

function LazyLearn() {
  const [loaded, setLoaded] = useState<{ default: ComponentType } | { error: unknown }>();
  useEffect(() => {
    import("../learn/Learn").then(setLoaded, (error) => setLoaded({ error }));
  }, []);
  if (!loaded) return null;
  // A browser remembers a module that failed to load until the page is loaded again.
  if ("error" in loaded) return <Mishap error={loaded.error} retry={() => location.reload()} />;
  return <loaded.default />;
}

/** A fault in a view leaves the header working and the graph in place. */
function Guarded({ View }: { View: ComponentType }) {
  const [error, reset] = useErrorBoundary((fault) => console.error(fault));
  return error ? <Mishap error={error} retry={reset} /> : <View />;
}

export function CurrentView() {
  if (lesson.value === undefined) return <Guarded key="explore" View={Explore} />;
  return <Guarded key="learn" View={LazyLearn} />;
}
