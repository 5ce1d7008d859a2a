import type { Breakdown } from "../../../pkg/page/lessons";
import { membersOf } from "../../graph/group";
import { query } from "../engine/query";
import { Bars } from "../figures/Bars";
import { Members, rowsOf } from "../figures/Members";
import { Overlap } from "../figures/Overlap";
import { Terms } from "../figures/Terms";
import { Action, animate, cursor, reveal, Slider, Switch } from "../parts/controls";
import { densityOf, equals, num, say, sizeOf, W } from "../parts/prose";
import { sceneOf } from "../parts/scenes";
import { type Code, type Example, nth, type Slides, ties } from "../parts/step";
import { game } from "./game";
import { stated } from "./paper";
import { builder, type Sets } from "./shared/builder";

export const code: Code = {
  title: "Top-k Overlapping Densest Subgraphs",
  lines: [
    "Choose $k$ different sets of vertices",
    "density of a set = its edges ÷ its vertices",
    "distance of two sets = 2 − their overlap",
    "score $r$ = all densities + $λ$ × all distances",
    "The *optimum* is the choice with the highest $r$",
  ],
  source: "Problem 1",
};

// biome-ignore format: a table
const THEOREMS = [
  stated("Theorem 8", String.raw`\text{score} ≥ \tfrac{2}{3} × \text{optimum}`, "If $k$ is a constant, such as 3, one algorithm always gets at least two thirds of the best score."),
  stated("Theorem 14", String.raw`\text{score} ≥ \tfrac{1}{2} × \text{optimum}`, "For any $k$ below $n$, another always gets at least half of it."),
  stated("Theorem 17", String.raw`\text{NP-hard for } k = 3`, "Finding the best score itself is hard, even for three groups."),
];

const DEFINITIONS = [
  stated("Definition 2", String.raw`\text{dens}(G[U]) = |E(U)| \,/\, |U|`),
  stated("Definition 3", String.raw`d(G[U], G[Z]) = 2 - |U ∩ Z|^2 \,/\, (|U|\,|Z|)`),
  stated("Problem 1", String.raw`r(𝒲) = \text{dens}(𝒲) + λ \sum_{i<j} d(G[W_i], G[W_j])`),
];

const RELATIONS = {
  equal: "They are equal",
  nested: "They are nested",
  crossing: "They cross",
  disjoint: "They share nothing",
};

/** The λ slider has this many notches, and the solver's own λ is a fifth of the way along. */
const NOTCHES = 50;

export async function teach(example: Example): Promise<Slides> {
  const { graph, engine } = example;
  const { copies, densest, apart, nested, crossing, disjoint, rivals } = await engine("objective");
  const { lambda } = copies;
  const top = nth(copies.sets, 0);
  const judge = (sets: Sets) => engine("breakdown", sets, lambda);
  const from = ({ sets }: Breakdown) => builder(graph, membersOf(sets), judge);
  const single = await builder(graph, [nth(crossing.sets, 1).vertices], judge);
  const [first, pair, astride] = [await from(crossing), await from(disjoint), await from(crossing)];
  const family = cursor(2);
  const [left = [], right = []] = membersOf(disjoint.sets);
  const overlapping = animate(
    cursor(4, 0, (count) => pair.built.set({ lists: [left, [...right, ...left.slice(0, count)]] })),
  );
  const scored = await query({ at: NOTCHES / 10 }, ({ at }) => {
    const here = (5 * lambda * (at + 1)) / NOTCHES;
    return Promise.all(
      [densest, apart].map(({ sets }) => engine("breakdown", membersOf(sets), here)),
    );
  });
  const price = cursor(NOTCHES, scored.input.at, (at) => scored.set({ at }));
  const showingTop = reveal(() => single.built.set({ lists: [top.vertices] }));

  function pairParts({ built, parts }: typeof pair) {
    const [both] = built.output.pairs;
    return {
      ...parts(),
      figures: <Overlap breakdown={built.output} />,
      reading: both
        ? `${RELATIONS[both.relation]}. Distance ${equals(both.distance)}.`
        : "Each set needs a vertex.",
      lines: [2],
    };
  }

  return {
    groups: () => ({
      title: "The problem: groups that overlap",
      say: say`A community is a group with many ties inside it, and one person can belong to several. So we look for $k$ sets of vertices in a graph that are dense, may overlap, and yet differ from each other. These lessons follow a paper on this problem by Dondi, Hosseinzadeh, Mauri and Zoppis.`,
      invite: "Pick a set, and click vertices in or out.",
      ...first.parts(),
      figures: first.members(first.built.output.sets),
      lines: [0],
    }),
    overview: () => ({
      title: "The paper's three results",
      say: say`We will give every answer a score. Our graph has $n$ vertices and $m$ edges. Both algorithms take *polynomial* time: at most about $n^c$ steps, for some constant $c$. *NP-hard* means that a polynomial algorithm for the best score would prove *P = NP*. Then every problem whose answers are quick to check would be quick to solve, and few people believe that.`,
      statements: THEOREMS,
      lines: [4],
    }),
    density() {
      const [set] = single.built.output.sets;
      const bars = [
        { name: "Your set", value: set?.density, text: set && densityOf(set), isCurrent: true },
        { name: "The densest set there is", value: top.density },
      ];
      return {
        title: "Density",
        say: say`A set's *density* is the number of edges inside it, divided by its number of vertices. Adding a vertex raises the density only if that vertex brings in more edges than the current density.`,
        invite: "Click vertices in or out, and find the densest set.",
        ...single.parts(),
        animation: showingTop,
        figures: <Bars title="Edges ÷ vertices" bars={bars} />,
        reading:
          set &&
          say`${W(0)} has ${sizeOf(set)}, so its density is ${densityOf(set)}. ${ties(set.density, top.density) && "No set is denser."}`,
        lines: [1],
      };
    },
    copies() {
      const { sets, density } = nth([copies, densest], family.at);
      return {
        title: "Density alone is not enough",
        say: say`Suppose we only added up the densities of $k = 3$ sets. Then the best answer would be the densest set, three times over. Insisting on different sets hardly helps, because changing one vertex already makes a different set. We need a score that rewards sets for being far apart.`,
        tools: (
          <Switch name="Sets" cursor={family} options={["Three copies", "Three different sets"]} />
        ),
        reading: `The densities add up to ${num(density)}.`,
        scene: sceneOf(graph, sets),
        figures: <Members graph={graph} rows={rowsOf(sets)} />,
        lines: [0, 1],
      };
    },
    distance: () => ({
      title: "Distance",
      say: say`Ask what fraction of each set is shared with the other, and multiply the two fractions. That is their *overlap*, and their *distance* is 2 minus the overlap. Sets that share nothing are 2 apart. Near-copies have an overlap just under 1, so they are still a little more than 1 apart.`,
      invite: "Make them overlap.",
      ...pairParts(pair),
      reading: undefined,
      animation: overlapping,
    }),
    crossing() {
      const parts = pairParts(astride);
      const preset = (name: string, { sets }: Breakdown) => (
        <Action act={() => astride.built.set({ lists: membersOf(sets) })}>{name}</Action>
      );
      return {
        title: "Nested sets and crossing sets",
        say: say`Two sets are *nested* if one contains the other. They *cross* if they share a vertex and neither contains the other. When large sets share just one vertex, both fractions are small and the overlap is tiny. So a well-connected person can join several groups at almost no cost.`,
        ...parts,
        tools: [parts.tools, preset("Nest them", nested), preset("Cross them", crossing)],
      };
    },
    range: () => ({
      title: "Different sets are more than 1 apart",
      say: "However alike two different sets are, their distance stays above 1. Only equal sets are given distance 0. Both of the paper's guarantees rest on this.",
      scene: sceneOf(graph, nested.sets),
      figures: <Overlap breakdown={nested} />,
      lines: [2],
      question: {
        prompt: "Why does it stay above 1?",
        // biome-ignore format: a table
        options: [
          ["Each unshared vertex adds 1 to it", "Distance uses fractions, not counts. One vertex in a hundred adds about 0.01."],
          ["Both shared fractions are below 1", "One of them can be 1, as it is when one set lies inside the other."],
          ["The overlap is below 1", "Some vertex is in only one of the sets, so one fraction is below 1, and so is the product."],
        ],
        right: 2,
      },
    }),
    score() {
      const [close, far] = [nth(scored.output, 0), nth(scored.output, 1)];
      const families = [
        { name: "the three densest sets", breakdown: close },
        { name: "three sets that stay apart", breakdown: far },
      ].sort((a, b) => b.breakdown.score - a.breakdown.score);
      const [{ name, breakdown: higher }, lower] = [nth(families, 0), nth(families, 1)];
      return {
        title: "The score",
        say: say`The *score* $r$ is the sum of the sets' densities, plus $λ$ times the sum of the distances of all pairs. You choose $λ$, a number above 0. A low $λ$ favours dense sets, and a high one favours sets that stay apart. The $k$ sets with the highest score are the *optimum*.`,
        tools: <Slider name="λ" cursor={price} text={num(close.lambda)} />,
        reading: `The picture shows ${name}. At this λ they score ${num(higher.score)}, against ${num(lower.breakdown.score)} for ${lower.name}. Other sets may score more than either.`,
        scene: sceneOf(graph, higher.sets),
        figures: <Terms breakdown={higher} />,
        lines: [3, 4],
      };
    },
    game: await game(example, rivals),
    result: () => ({
      title: "The problem, as the paper writes it",
      say: say`The paper calls the graph $G$ and its vertices $V$, so our $n$ is its $|V|$. It writes $G[U]$ for a set $U$ together with the edges $E(U)$ inside it, and $𝒲$ for a whole answer of $k$ sets. It always assumes that $k$ is less than $n$.`,
      statements: DEFINITIONS,
    }),
  };
}
