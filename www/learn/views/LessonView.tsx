import { useLayoutEffect } from "preact/hooks";
import type { Scene } from "../../draw/scene";
import { Editor } from "../../editor/Editor";
import { isEditable } from "../../graph/data";
import type { Group } from "../../graph/group";
import { useOpenGraph } from "../../state/app";
import { Choice, type Entries } from "../../ui/Choice";
import { type Prepared, useCourse } from "../course";
import { Explanation } from "./Explanation";
import { Navigation } from "./Navigation";
import { Player } from "./Player";
import { Pseudocode } from "./Pseudocode";
import { Stage } from "./Stage";

const NO_GROUPS: readonly Group[] = [];

/** A refused graph is still shown, unless drawing it would be heavy work. */
function bareScene(given: Prepared | undefined): Scene | undefined {
  if (!given || given.runOn === "example" || !isEditable(given.graph)) return undefined;
  return { graph: given.graph, groups: NO_GROUPS };
}

/** It offers only what the lesson can take: the user's graph, or else a part of it. */
function RunOn() {
  const [course, { graph }] = [useCourse(), useOpenGraph()];
  const { runOn, set } = course.settings;
  const [size, { name }] = [course.prepared.value?.partSize, graph.value];
  const isRefused = size !== undefined && runOn.value === "graph";
  const shown = isRefused ? "refused" : runOn.value === "example" ? "example" : "yours";
  const entries: Entries<string> = [
    ["example", "the lesson's graph"],
    ["yours", size ? `${size} vertices of ${name}` : `your graph: ${name}`],
    ...(isRefused ? [["refused", `all of ${name}: too large`] as const] : []),
  ];
  const choose = (value: string) =>
    set({ runOn: value === "example" ? value : size ? "part" : "graph" });
  return (
    <div class="learn-run-on soft">
      <Choice label="Run on" value={shown} entries={entries} onChoose={choose} />
      {runOn.value !== "example" && graph.value.weights && (
        <small>Lessons ignore weights: every edge counts 1.</small>
      )}
    </div>
  );
}

export function LessonView() {
  const course = useCourse();
  const [given, step] = [course.prepared.value, course.step.value];
  // On a phone, the next step's words would lie above what has been scrolled to.
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, [given?.lesson, course.stepName.value]);
  const scene = step ? step.scene : bareScene(given);
  return (
    <div class="learn" aria-busy={course.isPreparing.value}>
      <Navigation />
      <Stage
        content={step}
        picture={scene && <Editor scene={scene} onVertexClick={step?.onVertex} />}
      >
        {!course.settings.mode.value && <RunOn />}
      </Stage>
      <Explanation />
      <div class="learn-side">
        {step && <Pseudocode code={step.code} lines={step.lines ?? []} />}
      </div>
      <Player />
    </div>
  );
}
