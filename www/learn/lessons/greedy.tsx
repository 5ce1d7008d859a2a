// The peelings of Galbrun, Gionis and Tatti, one for each set.
import type { GreedyTurn, LambdaTrace } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import { vertexCount } from "../../ui/format";
import { Curve } from "../figures/Curve";
import { Members, rowsOf } from "../figures/Members";
import { chip, densityOf, named, num, say, W } from "../prose";
import { groupsOf, peelingScene, sameSet, WORKING } from "../scenes";
import { type Code, fold, nth, type Slide, type Step, ties } from "../step";

export const greedyCode: Code = {
  title: "Greedy peeling, once for each set",
  lines: [
    "Let $S$ be all the vertices; until it is empty:",
    "  worth = half its density − $λ$ × its overlaps",
    "  for each earlier set $W$, lower its members'",
    "    degrees by $4λ$ × the share of $W$ still in $S$",
    "  remove the vertex of lowest adjusted degree",
    "Take the $S$ of highest worth",
  ],
};

const S = chip(WORKING);

const adjusted = ({ degrees, adjustments }: GreedyTurn, at: number) =>
  nth(degrees, at) - nth(adjustments, at);

const adjustmentOfRemoved = ({ left, adjustments, removed }: GreedyTurn) =>
  nth(adjustments, left.vertices.indexOf(removed));

/** "3 − 2.5 = 0.5", or the plain degree. */
function working(turn: GreedyTurn, vertex: number) {
  const at = turn.left.vertices.indexOf(vertex);
  const [degree, adjustment] = [nth(turn.degrees, at), nth(turn.adjustments, at)];
  return adjustment > 0
    ? `${degree} − ${num(adjustment)} = ${num(degree - adjustment)}`
    : `${degree}`;
}

/** The slides of the peeling for set `t`. The second is shown at length, and the others fold. */
export function greedySlides(
  graph: GraphData,
  { peelings, peeled }: LambdaTrace,
  t: number,
): Slide[] {
  const turns = nth(peelings, t);
  const chosen = nth(peeled.sets, t);
  const groups = groupsOf(peeled.sets.slice(0, t));
  const values = turns.map(({ worth, isTaken }) => (isTaken ? undefined : worth));
  const peak = turns.findIndex(({ left }) => sameSet(left, chosen));
  const degree = t === 0 ? "degree" : "adjusted degree";
  /** The turn after an earlier set has lost its first member. */
  const firstEased = turns.findIndex(
    (_, at) => at > 0 && adjustmentOfRemoved(nth(turns, at - 1)) > 0,
  );
  const figure = (
    upTo: number,
    current = upTo,
    last = { set: nth(turns, upTo).left, label: WORKING },
  ) => (
    <>
      <Curve title="The worth of S" values={values} upTo={upTo} current={current} height={190} />
      <Members graph={graph} rows={[...rowsOf(peeled.sets.slice(0, t)), last]} />
    </>
  );

  function show(at: number): Step {
    const turn = nth(turns, at);
    const { left, removed, worth, record, isTaken } = turn;
    const badges = left.vertices.map((_, i) => num(adjusted(turn, i)));
    const standing = isTaken
      ? "is a set that we already have, so the sets one vertex away from it are weighed in its place"
      : `is worth ${num(worth)}${ties(worth, record) ? ", the best so far" : ""}`;
    const isPushed = nth(turn.degrees, left.vertices.indexOf(removed)) > Math.min(...turn.degrees);
    return {
      title: `Set ${t + 1}: ${vertexCount(left.vertices.length)} left`,
      say: say`What is left, ${S}, ${standing}. The numbers are ${degree}s, and ${named(graph, removed)} goes with the lowest: ${working(turn, removed)}. ${isPushed && "Plain peeling would have taken another first; this one goes because an earlier set has it. "}${at === firstEased && "As an earlier set drains away, overlap with it matters less, and the adjustment shrinks."}`,
      scene: peelingScene(graph, groups, left, badges, removed),
      code: greedyCode,
      lines: [1, 4],
      figure: figure(at),
    };
  }

  const sumUp = (first: number, last: number): Step => ({
    ...show(last),
    title: `${last - first + 1} more removals`,
    say: say`${named(graph, ...turns.slice(first, last + 1).map(({ removed }) => removed))} go in turn, each with the lowest ${degree}. The best worth so far is ${num(nth(turns, last).record)}.`,
    lines: [0],
  });

  const taken = (words: Step["say"]): Step => ({
    title: `Set ${t + 1}`,
    say: say`${words} ${peak < 0 ? "The best candidate was one vertex away from an earlier set" : `The worth peaked with ${vertexCount(chosen.vertices.length)} left`}, so that is ${W(t)}: density ${densityOf(chosen)}, worth ${num(nth(turns, -1).record)}.`,
    scene: { graph, groups: groupsOf(peeled.sets.slice(0, t + 1)) },
    code: greedyCode,
    lines: [5],
    figure: figure(turns.length - 1, peak, nth(rowsOf(peeled.sets), t)),
  });

  if (t !== 1) {
    const words =
      t === 0
        ? say`Galbrun, Gionis and Tatti, who posed the problem, peel once for each set. They judge what is left, ${S}, by its *worth*: half its density, less $λ$ times its overlaps with earlier sets. There is no earlier set yet, so the first round is plain peeling.`
        : say`The third peeling is pushed away from both ${W(0)} and ${W(1)}, and a vertex in both is pushed twice.`;
    return [() => ({ ...taken(words), folded: turns.map((_, at) => () => show(at)) })];
  }

  const first = nth(turns, 0);
  const penalty = num(Math.max(...first.adjustments));
  const question: Slide = () => {
    const value = (vertex: number) => adjusted(first, first.left.vertices.indexOf(vertex));
    return {
      title: "Peel again, away from the first set",
      say: say`Removing a member of ${W(0)} loses edges, but sheds overlap too. So its *adjusted degree* is lower by about what that is worth in edges: $4λ$ times the share of ${W(0)} left, now ${penalty}. The picture shows plain degrees.`,
      scene: peelingScene(graph, groups, first.left, first.degrees.map(String)),
      code: greedyCode,
      lines: [2, 3],
      figure: figure(0),
      question: {
        prompt: "Which vertex goes first?",
        among: { vertices: first.left.vertices },
        judge(vertex) {
          const right = ties(value(vertex), value(first.removed));
          const rival = right
            ? "and none is lower"
            : say`but that of ${named(graph, first.removed)} is ${working(first, first.removed)}`;
          return {
            right,
            why: say`The adjusted degree of ${named(graph, vertex)} is ${working(first, vertex)}, ${rival}.`,
          };
        },
      },
    };
  };
  const standsOut = (at: number) => at < 2 || at === peak || at === firstEased;
  return [
    question,
    ...fold(turns.length, standsOut, show, sumUp),
    () => taken("The second peeling is over."),
  ];
}
