// One round of Algorithm 3 or 4: every choice of forced and banned vertices.
import type { ComponentChildren } from "preact";
import type { Round, Subgraph, TriedChoice } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import { counted, whole } from "../../ui/format";
import { Choices } from "../figures/Choices";
import { Members, rowsOf } from "../figures/Members";
import { chip, densityOf, labelOfSet, named, num, say, W } from "../prose";
import { constraintMarks, groupOf, groupsOf, sameSet, WORKING } from "../scenes";
import { type Code, fold, nth, type Slide, type Step } from "../step";

export interface Setting {
  readonly graph: GraphData;
  readonly round: Round;
  /** The sets that the round must avoid. */
  readonly taken: readonly Subgraph[];
  readonly code: Code;
  /** Goes under the figures, given the min cuts of the round so far. */
  readonly footer?: (cuts: number) => ComponentChildren;
}

const S = chip(WORKING);

/** The two algorithms differ only in their `choices`. */
export const choiceCode = (title: string, choices: string): Code => ({
  title,
  lines: [
    `For each way to ${choices}:`,
    "  if a given set obeys the choice, skip it",
    "  let $S$ be the densest set that obeys it",
    "  if $S$ beats the record, it is the record",
    "Return the record",
  ],
});

/** "Force A and B, ban C". */
export function choiceInWords(graph: GraphData, { forced, banned }: TriedChoice) {
  if (forced.length === 0) {
    return banned.length === 0 ? "Force and ban nothing" : say`Ban ${named(graph, ...banned)}`;
  }
  const ban = banned.length > 0 && say`, and ban ${named(graph, ...banned)}`;
  return say`Force ${named(graph, ...forced)}${ban}`;
}

/** Why each of the sets already taken breaks a choice. */
export function breaches(graph: GraphData, taken: readonly Subgraph[], choice: TriedChoice) {
  return taken.map(({ vertices }, at) => {
    const lacked = choice.forced.find((vertex) => !vertices.includes(vertex));
    const held = choice.banned.filter((vertex) => vertices.includes(vertex));
    const breach =
      lacked === undefined
        ? say`holds ${named(graph, ...held)}`
        : say`lacks ${named(graph, lacked)}`;
    return say`${at > 0 && ", "}${W(at)} ${breach}`;
  });
}

const isRecord = ({ outcome }: TriedChoice) => outcome.kind === "solved" && outcome.isRecord;

export function roundFigure(
  setting: Setting,
  tried: number,
  current?: TriedChoice,
  set?: Subgraph,
) {
  const { graph, round, taken, footer } = setting;
  const cuts = round.choices
    .slice(0, tried)
    .reduce((sum, { outcome }) => sum + (outcome.kind === "solved" ? outcome.cuts : 0), 0);
  return (
    <>
      <Members
        graph={graph}
        rows={[...rowsOf(taken), ...(set ? [{ set, label: WORKING }] : [])]}
        marks={current && constraintMarks(current.forced, current.banned)}
        room={taken.length + 1}
      />
      <Choices choices={round.choices} tried={tried} />
      {footer?.(cuts)}
    </>
  );
}

function recordBefore({ choices }: Round, at: number) {
  const outcome = choices.slice(0, at).findLast(isRecord)?.outcome;
  return outcome?.kind === "solved" ? outcome.set : undefined;
}

export function choiceStep(setting: Setting, at: number): Step {
  const { graph, round, taken, code } = setting;
  const choice = nth(round.choices, at);
  const { outcome } = choice;
  const words = choiceInWords(graph, choice);
  const vertexMarks = constraintMarks(choice.forced, choice.banned);
  if (outcome.kind === "skipped") {
    const { allows } = outcome;
    return {
      title: `Choice ${whole(at + 1)}: skipped`,
      say: say`${words}. ${W(allows)} obeys this choice, so the densest set that obeys it could be one that we already have. Skip it. Nothing is lost: each new set also obeys some choice that no old set does.`,
      scene: { graph, groups: [groupOf(nth(taken, allows), labelOfSet(allows))], vertexMarks },
      code,
      lines: [1],
      figure: roundFigure(setting, at + 1, choice),
    };
  }
  const record = recordBefore(round, at);
  const standing = !record
    ? "That is the first record"
    : `${outcome.isRecord ? "That beats" : "That does not beat"} the record of ${num(record.density)}`;
  return {
    title: `Choice ${whole(at + 1)}: ${outcome.isRecord ? "a record" : "solved"}`,
    say: say`${words}. No set that we have obeys this (${breaches(graph, taken, choice)}), so whatever comes out is new. After ${counted(outcome.cuts, "min cut")}, the densest set that obeys it is ${S}, with ${densityOf(outcome.set)}. ${standing}.`,
    scene: { graph, groups: [groupOf(outcome.set, WORKING)], vertexMarks },
    code,
    lines: outcome.isRecord ? [2, 3] : [2],
    figure: roundFigure(setting, at + 1, choice, outcome.set),
  };
}

/** Shows the records, and the choices that `alsoShown` picks; the others fold. */
export function choiceSlides(
  setting: Setting,
  alsoShown: readonly number[],
  before?: ReadonlyMap<number, Slide>,
): Slide[] {
  const { graph, round, taken, code } = setting;
  const { choices } = round;

  function sumUp(first: number, last: number): Step {
    const run = choices.slice(first, last + 1);
    const skipped = run.filter(({ outcome }) => outcome.kind === "skipped").length;
    const record = recordBefore(round, first);
    const solved = skipped < run.length && record;
    return {
      title: `${whole(run.length)} more choices, ${solved ? "none denser" : "all skipped"}`,
      say: solved
        ? say`${skipped === 0 ? "All of these are" : `Of these, ${whole(skipped)} ${skipped === 1 ? "is" : "are"} skipped and ${whole(run.length - skipped)}`} solved with min cuts. None beats the record ${S}, at ${densityOf(record)}, but the algorithm has no way to know that without trying them.`
        : say`A set that we already have obeys each of these, so none needs a min cut.`,
      scene: { graph, groups: record ? [groupOf(record, WORKING)] : groupsOf(taken) },
      code,
      lines: [0],
      figure: roundFigure(setting, last + 1, undefined, record),
    };
  }

  const standsOut = (at: number) => isRecord(nth(choices, at)) || alsoShown.includes(at);
  return fold(choices.length, standsOut, (at) => choiceStep(setting, at), sumUp, before);
}

/** Says so when the solver's rule for ties picks another set than the round's first record. */
export const tieNote = ({ found }: Round, chosen: Subgraph) =>
  !sameSet(found, chosen) &&
  " Several sets tie at that density; the paper allows any, and we go on with the solver's pick, shown here.";
