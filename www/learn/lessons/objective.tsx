import type { Tally } from "../../../pkg/page/engine";
import { figure1 } from "../../gallery/figure1";
import { vertexCount } from "../../ui/format";
import { Formulas } from "../figures/Figure";
import { LambdaSlider } from "../figures/LambdaSlider";
import { Members, rowsOf } from "../figures/Members";
import { Terms } from "../figures/Terms";
import { densityOf, finely, labelOfSet, named, num, say, sizeOf, W } from "../prose";
import { groupOf, groupsOf, marked } from "../scenes";
import { type Chapter, type Code, nth, type Slide, ties } from "../step";
import { createBuilder } from "./builder";
import { game } from "./game";

const code: Code = {
  title: "The problem: Top-k Overlapping Densest Subgraphs",
  lines: [
    "Choose $k$ different sets of vertices",
    "density of a set = its edges ÷ its vertices",
    "distance = 2 − overlap, or 0 for equal sets",
    "$r$ = all the densities + $λ$ × all the distances",
    "Make $r$ as high as possible",
  ],
};

const DENSITY = String.raw`\operatorname{dens}(W) = \frac{\text{edges inside } W}{|W|}`;
const DISTANCE = String.raw`d(U, Z) = 2 - \frac{|U ∩ Z|^2}{|U| \cdot |Z|}`;

/** The distance of a pair of sets, with its numbers put in. */
function working({ sets, pairs }: Tally) {
  const { shared, distance } = nth(pairs, 0);
  const shares = sets.map(({ vertices }) => `${shared.length}/${vertices.length}`);
  return `2 − ${shares.join(" × ")} ≈ ${finely(distance)}`;
}

/** How much the most alike of the sets share. */
function likeness({ pairs }: Tally) {
  const closest = pairs.toSorted((a, b) => a.distance - b.distance);
  const { first, second, shared } = nth(closest, 0);
  return shared.length === 0
    ? "Here they happen to share nothing, but most graphs are not so kind."
    : say`${W(first)} and ${W(second)} share ${vertexCount(shared.length)}.`;
}

export async function objective(chapter: Chapter): Promise<Slide[]> {
  const { graph, room } = chapter;
  const { copies, densest, nested, crossing, disjoint } = await room("objective");
  const { lambda } = copies;
  const best = nth(copies.sets, 0);
  const [base, inner, across] = [nth(nested.sets, 0), nth(nested.sets, 1), nth(crossing.sets, 1)];
  const [inside, astride] = [nth(nested.pairs, 0), nth(crossing.pairs, 0)];
  const single = createBuilder(chapter, await room("tally", [across.vertices], lambda), 1);
  const three = createBuilder(chapter, densest, 3);

  const family = (tally: Tally) => ({ graph, groups: groupsOf(tally.sets) });
  const members = (tally: Tally) => <Members graph={graph} rows={rowsOf(tally.sets)} />;
  const pair = (tally: Tally, other: number) => {
    const labels = [labelOfSet(0), labelOfSet(other)];
    const groups = tally.sets.map((set, at) => groupOf(set, nth(labels, at)));
    return {
      code,
      lines: [2],
      scene: { graph, groups, vertexMarks: marked(nth(tally.pairs, 0).shared, "focus") },
      figure: (
        <>
          <Formulas title="Distance" rows={[[DISTANCE, "|U| is the size of U"]]} />
          <Terms tally={tally} labels={labels} upTo="distance" />
        </>
      ),
    };
  };

  return [
    () => ({
      title: "Groups that overlap",
      say: say`A community is a group with many ties inside it, and one person can belong to several. Dondi, Hosseinzadeh, Mauri and Zoppis study how to find $k$ such groups at once: sets of vertices that are dense, that may overlap, and that still differ. This lesson builds up their score${graph === figure1 && ", on a reconstruction of their paper's Figure 1"}.`,
      scene: family(crossing),
      code,
      lines: [0],
      figure: <Members graph={graph} rows={rowsOf(crossing.sets)} />,
    }),
    () => {
      const { tally } = single.scored.value;
      const [set] = tally.sets;
      const praise =
        set && ties(set.density, best.density) ? "No set is denser." : "Can you find a denser one?";
      return {
        title: "Density",
        say: say`A set's *density* is the number of edges inside it, divided by its number of vertices. Click vertices to put them into ${W(0)} or take them out. ${set && `It now has ${sizeOf(set)}, for a density of ${densityOf(set)}. ${praise}`}`,
        scene: single.scene(),
        code,
        lines: [1],
        onVertex: single.toggle,
        figure: (
          <>
            <Formulas title="Density" rows={[[DENSITY, "|W| is the size of W"]]} />
            <Terms tally={tally} upTo="density" />
          </>
        ),
      };
    },
    () => ({
      title: "Why not the best set, three times?",
      say: say`The highest density here is ${densityOf(best)}. Suppose that we want $k = 3$ sets and only add up their densities. Then nothing beats three copies of the densest set, with ${num(copies.density)}. That is one community reported three times, and the second and third copies tell us nothing new.`,
      scene: family(copies),
      code,
      lines: [0, 1],
      figure: members(copies),
    }),
    () => ({
      title: "Different is not enough",
      say: say`So the sets must differ. But a change of one vertex already makes a different set, and usually costs little. These are the three densest, with ${num(densest.density)} between them. ${likeness(densest)} The score has to reward sets for being far apart.`,
      scene: family(densest),
      code,
      lines: [0, 1],
      figure: members(densest),
    }),
    () => ({
      title: "Distance",
      say: say`The *overlap* of two sets is the share of the first that lies in the second, times the share of the second that lies in the first. Their *distance* is 2 minus that: the less they share, the farther apart they are. These two are *disjoint*: they share no vertex, so their distance is 2, the most there is.`,
      ...pair(disjoint, 1),
    }),
    () => {
      const farther = inside.distance > astride.distance ? 0 : 1;
      const rows = rowsOf([base, inner, across]);
      return {
        title: "Two ways to overlap",
        say: say`${W(1)} lies inside ${W(0)}, while ${W(2)} has vertices both inside and outside it.`,
        scene: { graph, groups: groupsOf([base, inner, across]) },
        code,
        lines: [2],
        figure: (
          <>
            <Formulas title="Distance" rows={[[DISTANCE, "|U| is the size of U"]]} />
            <Members graph={graph} rows={rows} />
          </>
        ),
        question: {
          prompt: say`Which is farther from ${W(0)}?`,
          among: { phrases: [labelOfSet(1).name, labelOfSet(2).name] },
          judge: (answer) => ({
            right: answer === farther,
            why: say`${W(1)} is at ${working(nested)}, and ${W(2)}, which shares less, at ${working(crossing)}.`,
          }),
        },
      };
    },
    () => ({
      title: "Nested sets",
      say: say`Two sets are *nested* when one holds the other. Here the distance is ${num(inside.distance)}. However alike two different sets are, their overlap is below 1, and their distance above 1. So different sets are always between 1 and 2 apart: the paper's guarantees will rest on this.`,
      ...pair(nested, 1),
    }),
    () => ({
      title: "Crossing sets",
      say: say`Two sets *cross* when they meet and neither holds the other. These share only ${named(graph, ...astride.shared)}, and their distance is ${finely(astride.distance)}. The shared vertices are counted and then squared, so a small overlap costs very little: a hub can belong to several communities.`,
      ...pair(crossing, 2),
    }),
    () => ({
      title: "The score",
      say: say`The *score* $r$ adds up the densities, plus $λ$ times the distances of all pairs; you choose $λ$, the price of overlap. Equal sets count as distance 0, so at $λ = ${num(lambda)}$ the three copies would get only ${num(copies.score)}. The three densest different sets, shown here, get ${num(densest.score)}.`,
      scene: family(densest),
      code,
      lines: [3],
      figure: <Terms tally={densest} upTo="score" />,
    }),
    () => {
      const { tally, groups } = three.scored.value;
      return {
        title: "Try it",
        say: say`Pick a set, click vertices in and out of it, and watch each term. Then move $λ$: when it is small, near-copies of the densest set win, and when it is large, sets that stay apart do. Now the densities add up to ${num(tally.density)}, the distances to ${num(tally.distance)}, and $r$ is ${num(tally.score)}.`,
        scene: three.scene(),
        code,
        lines: [1, 2, 3],
        onVertex: three.toggle,
        tools: <three.Picker />,
        figure: (
          <>
            <LambdaSlider lambda={three.lambda.value} most={5 * lambda} set={three.setLambda} />
            <Terms tally={tally} labels={groups} upTo="score" />
          </>
        ),
      };
    },
    game(chapter, code, await room("tally", [], lambda)),
  ];
}
