import type { PeelingTrace, PeelTurn } from "../../../pkg/page/lessons";
import type { GraphData } from "../../graph/data";
import { counted } from "../../ui/format";
import { query } from "../engine/query";
import { Bars } from "../figures/Bars";
import { Curve } from "../figures/Curve";
import { Action, animate, cursor, Slider } from "../parts/controls";
import { densityOf, named, num, percent, say, sizeOf, W } from "../parts/prose";
import { groupOf, groupsOf, peelingScene, S } from "../parts/scenes";
import { type Code, type Example, nth, type Slides, ties } from "../parts/step";
import { stated } from "./paper";

export const code: Code = {
  title: "Charikar's peeling",
  lines: [
    "Let $S$ be all the vertices",
    "While $S$ is not empty:",
    "  if no set so far was denser, remember $S$",
    "  remove a vertex with the fewest neighbours in $S$",
    "Return the set remembered last",
  ],
  time: "$O(n + m)$",
  source: "cited in Section 1",
};

const RESULT = stated(
  code.source,
  String.raw`\text{dens}(G[S]) ≥ \tfrac{1}{2}\, \max_{U ⊆ V} \text{dens}(G[U])`,
  "The set $S$ that peeling returns has at least half the density of any set $U$.",
);

export const densitiesOf = ({ turns }: PeelingTrace) => turns.map(({ left }) => left.density);

const degreeOf = ({ left, degrees }: PeelTurn, vertex: number) =>
  nth(degrees, left.vertices.indexOf(vertex));

const withDegrees = (graph: GraphData, { left, degrees }: PeelTurn, next?: number) =>
  peelingScene(graph, groupOf(left), left, degrees, next);

/** Goes through the removals, and then back to the peak. It may compare that with the densest set. */
function replay(graph: GraphData, trace: PeelingTrace, { compares = false } = {}) {
  const { turns, peak, densest, share } = trace;
  const removals = cursor(turns.length + 1);
  const animation = animate(removals);
  const verdict = ties(share, 1)
    ? "On this graph, no set is denser."
    : say`That is ${percent(share)} of the densest set, ${W(0)}, which has ${densityOf(densest)}.`;
  return () => {
    const isOver = removals.at === turns.length;
    const current = isOver ? peak : removals.at;
    const turn = nth(turns, current);
    const { left, removed } = turn;
    const outcome = [...groupsOf(compares ? [densest] : []), ...groupOf(left)];
    return {
      scene: isOver ? { graph, groups: outcome } : withDegrees(graph, turn, removed),
      figures: (
        <Curve
          values={densitiesOf(trace)}
          current={current}
          upTo={removals.at}
          densest={compares ? densest.density : undefined}
          onTurn={removals.set}
        />
      ),
      animation,
      tools: <Slider name="Removals" cursor={removals} text={isOver ? "done" : `${current}`} />,
      reading: isOver
        ? say`Peeling returns ${S}, with density ${densityOf(left)}. ${compares && verdict}`
        : say`${S} has density ${densityOf(left)}. The next to go is ${named(graph, removed)}, with degree ${degreeOf(turn, removed)}.`,
      lines: isOver ? [4] : [1, 2, 3],
    };
  };
}

export async function teach({ graph, engine }: Example, worst: Example): Promise<Slides> {
  const [trace, fooled] = await Promise.all([engine("peeling"), worst.engine("peeling")]);
  const n = trace.turns.length;
  const hand = await query({ order: [] as number[] }, ({ order }) => engine("peelByHand", order));
  const rightOrder = trace.turns.map(({ removed }) => removed);
  const byTheRule = animate(
    cursor(trace.peak + 1, 0, (count) => hand.set({ order: rightOrder.slice(0, count) })),
  );
  const [whole, misled] = [replay(graph, trace), replay(worst.graph, fooled, { compares: true })];
  const { densest } = fooled;
  const firstLoss = fooled.turns.findIndex(({ removed }) => densest.vertices.includes(removed));
  const proof = cursor(fooled.turns.length, firstLoss);
  const besideDensest = ({ left, degrees, removed }: PeelTurn) =>
    peelingScene(worst.graph, [...groupsOf([densest]), ...groupOf(left)], left, degrees, removed);
  const degreeBars = (turn: PeelTurn) => [
    { name: "ρ, the highest density", value: densest.density },
    { name: "The lowest degree in S", value: degreeOf(turn, turn.removed) },
  ];

  function remove(vertex: number) {
    const { order } = hand.wanted;
    if (order.includes(vertex)) return hand.set({ order: order.slice(0, order.indexOf(vertex)) });
    if (order.length + 1 < n) return hand.set({ order: [...order, vertex] });
  }

  return {
    peel() {
      const { order } = hand.input;
      const turn = nth(hand.output.turns, order.length);
      const last = hand.output.turns[order.length - 1];
      const slip =
        last &&
        degreeOf(last, last.removed) > Math.min(...last.degrees) &&
        say`But ${named(graph, last.removed)} had ${counted(degreeOf(last, last.removed), "neighbour")}, and another vertex had only ${Math.min(...last.degrees)}.`;
      return {
        title: "First, just one dense set",
        say: say`There are far too many sets to try them all, so here is a quick way to find a dense one. *Peeling* starts with all the vertices in a set ${S}, and keeps removing the one with the lowest *degree*, which is its number of neighbours in ${S}. The numbers in the picture are degrees.`,
        invite: "Click vertices to remove them.",
        animation: byTheRule,
        tools: <Action act={() => byTheRule.cursor.set(0)}>Start again</Action>,
        reading: say`${S} has ${sizeOf(turn.left)}, so its density is ${densityOf(turn.left)}. ${slip}`,
        scene: withDegrees(graph, turn),
        figures: <Curve values={densitiesOf(hand.output)} current={order.length} />,
        onVertex: remove,
        lines: [0, 3],
      };
    },
    peak: () => ({
      title: "Go back to the peak",
      say: say`Peeling goes on until nothing is left. Then it returns the densest ${S} that it saw on the way, at the peak of the curve. It handles each vertex and each edge only once, so it copes with millions of edges.`,
      ...whole(),
    }),
    why: () => ({
      title: "What a removal does",
      say: "Each removal takes away one vertex, and as many edges as its degree. The curve goes up at first, and later comes down.",
      scene: withDegrees(graph, nth(trace.turns, 0)),
      figures: <Curve values={densitiesOf(trace)} current={0} upTo={n - 1} />,
      lines: [3],
      question: {
        prompt: "Why does a removal sometimes raise the density?",
        // biome-ignore format: a table
        options: [
          ["The degree was below the average degree", "The lowest degree is never above the average, and still the curve falls in the end."],
          ["The degree was below the density", "Density is edges per vertex. Losing a vertex with fewer edges than that raises it."],
          ["The same edges join fewer vertices", "The vertex takes its edges with it, so it matters how many it had."],
        ],
        right: 1,
      },
    }),
    fooled: () => ({
      title: "Peeling can be fooled",
      say: "Peeling looks only at degrees, and never undoes a removal. Suppose the densest part of a graph has a vertex of low degree, while a sparser part has only higher degrees. Then the densest part starts to unravel first, however we break ties. How much can peeling lose in this way?",
      ...misled(),
    }),
    "first-loss"() {
      const turn = nth(fooled.turns, proof.at);
      const when = ["is still whole", "is about to lose its first member", "has lost a member"];
      return {
        title: "When the densest set first loses a member",
        say: say`Call the densest set ${W(0)}, and its density $ρ$. Each member has at least $ρ$ neighbours inside it, or else dropping that member would give a denser set. Now stop peeling just as it first picks a member. That vertex has degree at least $ρ$, and it has the lowest degree. So every degree in ${S} is at least $ρ$.`,
        tools: <Slider name="Removals" cursor={proof} text={`${proof.at}`} />,
        reading: say`${W(0)} ${nth(when, 1 + Math.sign(proof.at - firstLoss))}. The lowest degree is ${degreeOf(turn, turn.removed)}, and $ρ$ is ${num(densest.density)}.`,
        scene: besideDensest(turn),
        figures: <Bars title="Degrees against density" bars={degreeBars(turn)} />,
        lines: [3],
      };
    },
    half() {
      const turn = nth(fooled.turns, firstLoss);
      const bars = [
        ...degreeBars(turn),
        { name: "The density of S", value: turn.left.density, isCurrent: true },
      ];
      const level = { value: densest.density / 2, name: "ρ/2, the guarantee" };
      return {
        title: "Never worse than half",
        say: say`Every edge has two ends, so a set's density is half of its average degree. We have just found a moment when every degree in ${S} is at least $ρ$, the highest density. So at that moment ${S} has density at least $ρ/2$. Peeling returns the best set that it saw, which can only be better.`,
        reading: say`Here peeling is sure of half of ${num(densest.density)}, which is ${num(level.value)}. In fact ${S} has ${densityOf(turn.left)}.`,
        scene: besideDensest(turn),
        figures: <Bars title="From degrees to density" bars={bars} level={level} />,
        lines: [4],
      };
    },
    result: () => ({
      title: "The result: half, in linear time",
      say: "The paper cites this result from Charikar, and from Asahiro and others, without a proof. Its own algorithms need the very densest set, and half is not enough for them. The next lesson finds that set exactly.",
      statements: [RESULT],
    }),
  };
}
