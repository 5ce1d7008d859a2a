import "./learn.css";
import { useEffect } from "preact/hooks";
import { isDrawnWhole } from "../draw/figure/figure";
import type { Group, Scene } from "../draw/scene";
import { Editor } from "../editor/Editor";
import { connectCourse, course, giveAnswer, isPreparing, shownStep } from "./course";
import { Explanation } from "./Explanation";
import { Navigation } from "./Navigation";
import { Player } from "./Player";
import { say } from "./prose";
import type { Step } from "./step";

const NO_GROUPS: readonly Group[] = [];

/** A refused graph is still shown, unless drawing it would be heavy work. */
function bareScene(): Scene | undefined {
  const graph = course.value?.graph;
  return graph && isDrawnWhole(graph) ? { graph, groups: NO_GROUPS } : undefined;
}

function Pseudocode({ step: { code, lines } }: { step: Step }) {
  return (
    <section class="learn-code" aria-label="Pseudocode">
      <h3>{code.title}</h3>
      <ol>
        {code.lines.map((line, at) => (
          <li key={line} aria-current={lines.includes(at) ? "step" : undefined}>
            <span style={{ marginLeft: `${line.search(/\S/) / 2}em` }}>{say({ raw: [line] })}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export default function Learn() {
  useEffect(connectCourse, []);
  const step = shownStep.value;
  const scene = step?.scene ?? bareScene();

  function onVertexClick(vertex: number) {
    const among = step?.question?.among;
    if (among && "vertices" in among && among.vertices.includes(vertex)) giveAnswer(vertex);
    step?.onVertex?.(vertex);
  }

  return (
    <div class="learn" aria-busy={isPreparing.value}>
      <Navigation />
      <div class="learn-picture">
        {scene && <Editor scene={scene} onVertexClick={onVertexClick} />}
      </div>
      <Explanation />
      <Player />
      <div class="learn-side">
        {step && <Pseudocode step={step} />}
        <div class="learn-figure">{step?.figure}</div>
      </div>
    </div>
  );
}
