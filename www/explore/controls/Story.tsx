import "./controls.css";
import { useMemo, useState } from "preact/hooks";
import { ignoresLambda } from "../../solver/algorithms";
import { useOpenGraph } from "../../state/app";
import type { OpenGraph } from "../../state/openGraph";
import { changeOf } from "../../story/change";
import { curvesOf } from "../../story/curves";
import { StoryChart } from "../../story/StoryChart";
import { IconButton } from "../../ui/IconButton";
import { useLight } from "../useLight";
import { Announcement } from "./Announcement";
import { LambdaControl } from "./LambdaControl";

/** Why moving λ will not move the groups as the chart shows, if it will not. */
function caveat({ settings, k, graph, answer }: OpenGraph) {
  const name = settings.algorithm.value;
  if (k.value === 1) return "With k = 1 nothing can overlap, so λ has no effect.";
  if (name === "search") return undefined;
  const chart = answer.sweep.value
    ? "The grey rows are those of search."
    : "Only search tells the story.";
  if (ignoresLambda(name, graph.value.ids.length)) {
    return `${name} ignores λ: only its score moves, never its sets. ${chart}`;
  }
  if (name !== "two-thirds") return `The picture shows ${name}. ${chart}`;
  return `two-thirds ignores λ, except to pick densest or singletons. ${chart}`;
}

const INVITATION =
  "λ is the price of overlap: move it and see who regroups. A row is a community, and it is a group in the picture wherever it has a bar.";

/** The chart, the λ slider under it, and what the last move did. */
export function Story({ isOpen, setOpen }: { isOpen: boolean; setOpen(isOpen: boolean): void }) {
  const open = useOpenGraph();
  const { graph, kLimit, answer, player, known } = open;
  const [pointed, setPointed] = useState<readonly number[]>();
  useLight(pointed);
  const [sweep, lambda, move] = [answer.sweep.value, player.lambda.value, player.lastChange.value];
  const { labels } = graph.value;
  const change = useMemo(() => move && changeOf(move, labels), [move, labels]);
  const curves = useMemo(() => curvesOf(known), [known.list.value, known.comparisons.value]);
  const isAside =
    open.settings.algorithm.value !== "search" || (answer.showsSaved.value && sweep?.done);
  return (
    <section class="story" aria-label="Story of λ" data-open={isOpen} data-aside={isAside}>
      <div class="story-heading">
        <h2>
          Story of <var>λ</var>
        </h2>
        <IconButton
          icon={isOpen ? "shrink" : "grow"}
          label={isOpen ? "Shrink the story" : "Expand the story to full height"}
          onClick={() => setOpen(!isOpen)}
        />
      </div>
      <div class="story-words">
        <p role="status" aria-label="what changed">
          {change?.sentence}
        </p>
        <p id="lambda-note" class="soft">
          {caveat(open) ?? (!change && INVITATION)}
        </p>
      </div>
      {sweep && lambda !== undefined && (
        <StoryChart
          sweep={sweep}
          labels={labels}
          lambda={lambda}
          answer={answer.shown.value?.family}
          curves={curves}
          detail={isOpen ? "full" : "compact"}
          spotlight={change?.row}
          onPoint={setPointed}
          onGo={(lambda) => player.set(lambda)}
        />
      )}
      <LambdaControl disabled={kLimit.value === 0} />
      <Announcement />
    </section>
  );
}
