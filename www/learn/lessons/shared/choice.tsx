// Choices of forced and banned vertices: a student's, and all that Algorithm 3 or 4 goes through.
import type { ChoiceResult, Round, Subgraph, TriedChoice } from "../../../../pkg/page/lessons";
import type { GraphData } from "../../../graph/data";
import { toggled } from "../../engine/query";
import { Members, type Row, rowsOf } from "../../figures/Members";
import { animate, cursor, Slider } from "../../parts/controls";
import { densityOf, labelOf, labelOfSet, named, say, W } from "../../parts/prose";
import { constraintMarks, groupOf, groupsOf, S } from "../../parts/scenes";
import { nth } from "../../parts/step";

export interface Choice {
  readonly forced: readonly number[];
  readonly banned: readonly number[];
}

export const NO_CHOICE: Choice = { forced: [], banned: [] };
export const CYCLE = "Click a vertex to force it, again to ban it, and again to free it.";

/** From free to forced to banned. The last vertex left is never banned, or there would be no set. */
export function cycled({ forced, banned }: Choice, vertex: number, graph: GraphData): Choice {
  if (banned.includes(vertex)) return { forced, banned: toggled(banned, vertex) };
  const bans = forced.includes(vertex) && banned.length + 1 < graph.ids.length;
  return { forced: toggled(forced, vertex), banned: bans ? [...banned, vertex] : banned };
}

/** The two searches differ only in their `choices`. */
export const searchLines = (choices: string) => [
  `For each way to ${choices}:`,
  "  if an old set fits the choice, skip it",
  "  let $S$ be the densest set that fits it",
  "  if $S$ is the densest so far, remember it",
  "Return the set remembered last",
];

/** "Force A and B, and ban C". */
export function choiceInWords(graph: GraphData, { forced, banned }: Choice) {
  if (forced.length === 0) {
    return banned.length === 0 ? "Force and ban nothing" : say`Ban ${named(graph, ...banned)}`;
  }
  const ban = banned.length > 0 && say`, and ban ${named(graph, ...banned)}`;
  return say`Force ${named(graph, ...forced)}${ban}`;
}

/** The old sets, of which those that do not fit the choice are struck out, with the reason. */
export const oldRows = (graph: GraphData, old: readonly Subgraph[], { breaches }: ChoiceResult) =>
  old.map((set, at): Row => {
    const breach = breaches[at];
    const label = labelOfSet(at);
    if (typeof breach !== "number") return { set, label, note: "still fits" };
    const verb = set.vertices.includes(breach) ? "has" : "lacks";
    return { set, label, isOut: true, note: `${verb} ${labelOf(graph, breach).slice(0, 7)}` };
  });

/** Shows a student's choice: the old sets that still fit it, or else the new set that it gives. */
export function choiceParts(
  graph: GraphData,
  old: readonly Subgraph[],
  { input: { forced, banned }, output: outcome }: { input: Choice; output: ChoiceResult },
  onVertex: (vertex: number) => void,
) {
  const marks = constraintMarks(forced, banned);
  const rows = oldRows(graph, old, outcome);
  const left = rows.filter(({ isOut }) => !isOut);
  const found = left.length === 0 ? outcome.best : undefined;
  const fitting = new Intl.ListFormat("en-GB").format(left.map(({ label }) => label.name));
  return {
    found,
    invite: CYCLE,
    reading: found
      ? say`No old set fits. The densest set that does is ${S}, with ${densityOf(found)}.`
      : `${fitting} still ${left.length > 1 ? "fit" : "fits"}, so we could get an old set again.`,
    scene: {
      graph,
      groups: found ? groupOf(found) : left.flatMap(({ set, label }) => groupOf(set, label)),
      vertexMarks: marks,
    },
    figures: (
      <Members
        {...{ graph, marks, onVertex }}
        title="Forced (+) and banned (−) vertices"
        rows={[...rows, ...rowsOf([], found)]}
        minRows={old.length + 1}
      />
    ),
    onVertex,
  };
}

const isRecord = ({ outcome }: TriedChoice) => outcome.kind === "solved" && outcome.isRecord;

/** Goes through a round's choices, and then back to the best. */
export function replayRound(graph: GraphData, old: readonly Subgraph[], { choices }: Round) {
  const position = cursor(choices.length + 1);
  const animation = animate(position);
  return () => {
    const isOver = position.at === choices.length;
    const current = isOver ? choices.findLastIndex(isRecord) : position.at;
    const choice = nth(choices, current);
    const { outcome } = choice;
    const marks = constraintMarks(choice.forced, choice.banned);
    const found = outcome.kind === "solved" ? outcome.set : undefined;
    const rows = old.map((set, at): Row => {
      const fits = outcome.kind === "skipped" && outcome.allows === at;
      return { set, label: labelOfSet(at), isOut: !!found, note: fits ? "fits" : undefined };
    });
    const rank = isOver ? "the best of all" : `${isRecord(choice) ? "" : "not "}the best yet`;
    const fate =
      outcome.kind === "skipped"
        ? say`${W(outcome.allows)} fits that choice, so we skip it.`
        : say`That gives the new set ${S}, with ${densityOf(outcome.set)}: ${rank}.`;
    return {
      scene: { graph, groups: found ? groupOf(found) : groupsOf(old), vertexMarks: marks },
      figures: (
        <Members
          {...{ graph, marks }}
          rows={[...rows, ...rowsOf([], found)]}
          minRows={old.length + 1}
        />
      ),
      animation,
      tools: (
        <Slider
          name="Choice"
          cursor={position}
          text={isOver ? "done" : `${current + 1} of ${choices.length}`}
        />
      ),
      reading: say`${choiceInWords(graph, choice)}. ${fate}`,
      lines: isOver ? [4] : found ? (isRecord(choice) ? [2, 3] : [2]) : [1],
    };
  };
}
