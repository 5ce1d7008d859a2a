import "./controls.css";
import type { Signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { ignoresLambda } from "../../solver/algorithms";
import { useOpenGraph } from "../../state/app";
import type { OpenGraph } from "../../state/openGraph";
import { changeOf } from "../../story/change";
import { curvesOf } from "../../story/curves";
import { StoryChart } from "../../story/StoryChart";
import { IconButton } from "../../ui/IconButton";
import { recall, remember } from "../../ui/preferences";
import { useLight } from "../useLight";

/** Why moving λ will not move the groups as the chart shows, if it will not. */
function caveat({ settings, k, graph, answer }: OpenGraph) {
  const name = settings.algorithm.value;
  if (k.value === 1) return "With k = 1 nothing can overlap, so λ has no effect.";
  if (name === "search") return undefined;
  const chart = answer.sweep.value
    ? "The grey rows show what search finds."
    : "Choose search to see the story.";
  if (ignoresLambda(name, graph.value.ids.length)) {
    return `${name} ignores λ, so its groups stay the same and only its net moves. ${chart}`;
  }
  if (name !== "two-thirds") return `The picture shows what ${name} finds. ${chart}`;
  return `two-thirds uses λ only to choose between densest and singletons. ${chart}`;
}

const INTRODUCTION =
  "λ is the price of sharing vertices. Each row below follows one group as it rises.";
const HAS_PLAYED = "topdense.played";

export type StorySize = "closed" | "short" | "expanded";

/** The groups at every λ, and what the last move did. */
export function Story({ size }: { size: Signal<StorySize> }) {
  const open = useOpenGraph();
  const { answer, player, surroundings } = open;
  const [pointed, setPointed] = useState<readonly number[]>();
  useLight(pointed);
  const [sweep, lambda, move] = [answer.sweep.value, player.lambda.value, player.lastChange.value];
  const namer = open.names.namer.value;
  const change = useMemo(() => move && changeOf(move, namer), [move, namer]);
  const [isClosed, isExpanded] = [size.value === "closed", size.value === "expanded"];
  const curves = useMemo(
    () => (isExpanded ? curvesOf(surroundings) : []),
    [isExpanded, isExpanded && surroundings.all.value],
  );
  const isAside =
    open.settings.algorithm.value !== "search" || (answer.showsSaved.value && sweep?.done);
  const resize = (to: StorySize) => () => {
    size.value = size.value === to ? "short" : to;
  };

  // A newcomer is invited to press play until they have, and then never again.
  const [isNewcomer, setNewcomer] = useState(() => !recall(HAS_PLAYED));
  useEffect(() => {
    if (!player.isPlaying.value) return;
    remember(HAS_PLAYED, "yes");
    setNewcomer(false);
  }, [player.isPlaying.value]);
  const note = caveat(open) ?? (change ? undefined : INTRODUCTION);
  const isInviting = isNewcomer && note === INTRODUCTION;

  return (
    <section class="story" aria-label="Story of λ" data-aside={isAside} data-inviting={isInviting}>
      <div class="story-heading line">
        <h2>
          Story of <var>λ</var>
        </h2>
        <IconButton
          icon={isClosed ? "up" : "down"}
          label={isClosed ? "Open the story" : "Close the story"}
          onClick={resize("closed")}
        />
        <IconButton
          icon={isExpanded ? "shrink" : "grow"}
          label={isExpanded ? "Shrink the story" : "Expand the story to full height"}
          onClick={resize("expanded")}
        />
      </div>
      <div class="story-words">
        <p role="status" aria-label="what changed">
          {change?.sentence}
        </p>
        <p id="lambda-note" class="soft">
          {isClosed ? note?.replace(/ Each row.*/, "") : note}{" "}
          {isInviting && <span class="density">Press ▶ to watch.</span>}
        </p>
      </div>
      {!isClosed &&
        (sweep && lambda !== undefined ? (
          <StoryChart
            sweep={sweep}
            namer={namer}
            lambda={lambda}
            answer={answer.shown.value?.family}
            curves={curves}
            detail={isExpanded ? "full" : "compact"}
            spotlight={change?.row}
            onPoint={setPointed}
            onGo={(lambda) => player.set(lambda)}
          />
        ) : (
          <div class="story-chart" />
        ))}
      {isExpanded && (
        <p class="bar-key soft">
          <i /> members in this group only <i class="pale" /> shared members <i class="stack" />{" "}
          near-copies <b>↓</b> is replaced by
        </p>
      )}
    </section>
  );
}
