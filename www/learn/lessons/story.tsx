// Explore's story chart, told of a race's best answers.
import { signal } from "@preact/signals";
import type { Race } from "../../../pkg/page/lessons";
import type { GraphData } from "../../graph/data";
import { axisOf, POSITIONS, percent } from "../../solver/axis";
import { named } from "../../solver/protocol";
import { pieceAt } from "../../solver/sweep";
import { CURVES } from "../../story/paint";
import { StoryChart } from "../../story/StoryChart";
import { storySheet } from "../../story/sheet";
import { vertexCount } from "../../ui/format";
import { Slider } from "../controls";
import { Drawing, TOP } from "../figures/Drawing";
import { measure, painted } from "../figures/painted";
import { labelOfSet, num, say } from "../prose";
import { type Code, nth, type Slide } from "../step";

const code: Code = {
  title: "The best answer for every λ",
  lines: [
    "Each family of sets scores a straight line in $λ$",
    "Solve at a low $λ$, and at a high one",
    "Solve again where those two lines cross",
    "If a new line is higher there, go on with both halves",
  ],
};

/** `best` is what the race's best answer may be called. */
export function storySlide(graph: GraphData, { intervals, story }: Race, best: string): Slide {
  const pieces = intervals.map((interval, family) => {
    const chapter = nth(story.chapters, family);
    return {
      ...interval,
      ...chapter,
      family,
      subgraphs: named(interval.subgraphs, story, chapter),
    };
  });
  const [told, axis] = [{ pieces, story }, axisOf(story.scale)];
  const [lambda, lit] = [signal(story.scale.suggested), signal<readonly number[]>()];
  const title = `The story of ${best}, along λ`;

  function goTo(next: number) {
    lambda.value = next;
  }
  function point(vertices: readonly number[] | undefined) {
    lit.value = vertices;
  }

  function Printed() {
    const { size, paint } = storySheet(told, CURVES, graph.labels, lambda.value, "", measure);
    return (
      <Drawing title={title} width={size.width} height={TOP + size.height}>
        <g transform={`translate(0 ${TOP})`}>{painted(paint)}</g>
      </Drawing>
    );
  }

  return () => {
    const piece = pieceAt(pieces, lambda.value) ?? nth(pieces, -1);
    const groups = piece.subgraphs.map((set, at) => ({ ...labelOfSet(at), ...set }));
    const position = {
      at: Math.round(POSITIONS * axis.share(lambda.value)),
      count: POSITIONS + 1,
      set: (at: number) => goTo(axis.lambdaAt(at)),
    };
    return {
      title: "The story of λ",
      say: say`The best answer changes only at a few *break points*. In this chart a row is a community, and a bar is a set that holds it. Stacked bars are near-copies, and the pale part is shared. As $λ$ rises, the sharing drains away.`,
      tools: <Slider name="λ" dial={position} text={num(lambda.value)} />,
      reading: `From λ = ${num(piece.from)} ${Number.isFinite(piece.to) ? `to ${num(piece.to)}` : "on"}, the sets have density ${num(piece.density)} and share ${vertexCount(piece.shared)}.`,
      scene: { graph, groups, lit: lit.value },
      figures: (
        <div class="learn-story">
          <h3>{title}</h3>
          <StoryChart
            sweep={told}
            labels={graph.labels}
            lambda={lambda.value}
            answer={piece}
            detail="full"
            onPoint={point}
            onGo={goTo}
          />
          <p class="learn-axis" aria-hidden="true">
            {axis.ticks.map((tick) => (
              <span key={tick} style={{ left: percent(axis.share(tick)) }}>
                {tick}
              </span>
            ))}
          </p>
        </div>
      ),
      printed: <Printed />,
      code,
      lines: [0, 2],
    };
  };
}
