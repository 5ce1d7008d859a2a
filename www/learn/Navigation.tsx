import { useEffect, useRef } from "preact/hooks";
import { graph } from "../state/graph";
import { followsGraph } from "../state/settings";
import { chooseGraph, lesson, openLesson } from "./course";
import { LESSONS } from "./lessons";

export function Navigation() {
  const tabs = useRef<HTMLElement>(null);
  // On a phone the tabs scroll sideways.
  useEffect(() => {
    tabs.current
      ?.querySelector("[aria-current]")
      ?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [lesson.value]);
  return (
    <div class="learn-navigation">
      <nav aria-label="Lessons" ref={tabs}>
        {LESSONS.map((each, at) => (
          <button
            key={each.name}
            type="button"
            class="tab"
            aria-current={each === lesson.value ? "page" : undefined}
            onClick={() => openLesson(each)}
          >
            <small>{at + 1}</small> {each.title}
          </button>
        ))}
      </nav>
      <label>
        Run on{" "}
        <select
          value={followsGraph.value ? "yours" : "example"}
          onChange={(event) => chooseGraph(event.currentTarget.value === "yours")}
        >
          <option value="example">the lesson's graph</option>
          <option value="yours">your graph: {graph.value.name}</option>
        </select>
      </label>
    </div>
  );
}
