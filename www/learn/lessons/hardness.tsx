import type { Split } from "../../../pkg/page/lessons";
import type { EdgeMark, Scene } from "../../draw/scene";
import { membersOf } from "../../graph/group";
import { counted } from "../../ui/format";
import { Bars } from "../figures/Bars";
import { BAD } from "../figures/Drawing";
import { Sums } from "../figures/Sums";
import { reveal } from "../parts/controls";
import { densityOf, labelOf, labelOfSet, named, num, say, signed } from "../parts/prose";
import { edgesOf, marked, sceneOf } from "../parts/scenes";
import { type Code, type Example, nth, OURS, type Slides, ties } from "../parts/step";
import { stated } from "./paper";
import { builder, type Sets } from "./shared/builder";

export const code: Code = {
  title: "The reduction from 3-Clique Partition",
  lines: [
    "Given: a graph on $n$ vertices",
    "Keep the graph; set $k = 3$ and $λ = 3n^3$",
    "Let the threshold be $(n - 3)/2 + 6λ$",
    "Find three sets with the highest $r$",
    "Answer yes only if $r$ reaches the threshold",
  ],
  source: "Section 4",
};

// biome-ignore format: a table
const RESULT = [
  stated("Lemma 15", String.raw`\text{three cliques} ⇒ r(𝒲) ≥ \tfrac{|V| - 3}{2} + 18|V|^3`),
  stated("Lemma 16", String.raw`r(𝒲) ≥ \tfrac{|V| - 3}{2} + 18|V|^3 ⇒ \text{three cliques}`),
  stated("Theorem 17", String.raw`\text{NP-hard for } k = 3,\ λ = 3|V|^3`),
  stated(OURS, String.raw`r(𝒲) ≥ \tfrac{2}{3}\, r(𝒲^o)`, "Lawler's split finds the densest sets with only $kn$ choices, so 2/3 holds for every $k$ below $n$."),
];

const K = 3;
const EMPTY: Sets = Array(K).fill([]);
/** With more missing edges than this, their labels would hide the graph. */
const MOST_LABELLED = 3;

const withFlaws = (scene: Scene, { gaps, shared }: Split): Scene => ({
  ...scene,
  vertexMarks: marked(shared, "bad", "shared"),
  edgeMarks: gaps.slice(0, MOST_LABELLED).map((ends) => ({
    ends,
    tone: "bad",
    badge: `no ${ends.map((end) => labelOf(scene.graph, end)).join("–")}`,
    isMissing: true,
  })),
});

function Losses({ split }: { split: Split }) {
  const loss = (name: string, value: number) => ({
    name,
    working: ties(value, 0) ? "0" : `− ${num(value)}`,
    colour: ties(value, 0) ? undefined : BAD,
  });
  const { density, net, lambda } = split.breakdown;
  const score = split.breakdown.sets.length === K ? num(split.breakdown.score) : "needs 3 sets";
  const rows = [
    { name: "the threshold", working: num(split.threshold) },
    loss("λ × overlap", density - net),
    {
      name: "density gained by sharing",
      working: signed(density - net - split.lostToSharing),
    },
    loss("missing edges", split.lostToGaps),
    loss("vertices left out", split.lostToUncovered),
    { name: "the score r", working: score, isTotal: true },
  ];
  return <Sums title={`From the threshold to the score, at λ = ${num(lambda)}`} rows={rows} />;
}

/** Sets that the student changes, with all that keeps them from the threshold. */
async function attempt(
  { graph, engine }: Example,
  start: Sets,
  { disjoint = true, answer = start },
) {
  const own = await builder(graph, start, (sets) => engine("split", sets), { disjoint });
  const animation = answer === start ? undefined : reveal(() => own.built.set({ lists: answer }));

  function flaw({ breakdown, shared, gaps, uncovered }: Split) {
    if (breakdown.sets.length < start.length)
      return `You have ${counted(start.length - breakdown.sets.length, "set")} to fill.`;
    if (shared.length > 0) return say`More than one set holds ${named(graph, ...shared)}.`;
    if (gaps[0]) {
      return say`${named(graph, ...gaps[0])} are in the same set, but no edge joins them.${gaps.length > 1 && ` ${gaps.length} edges are missing in all.`}`;
    }
    if (start.length < K) return "It is a clique.";
    if (uncovered.length > 0) return say`No set holds ${named(graph, ...uncovered)}.`;
    return "The three sets are cliques, and they hold every vertex exactly once.";
  }

  return () => {
    const split = own.built.output;
    const { scene, ...parts } = own.parts();
    const bars = start.map((_, place) => {
      const { name } = labelOfSet(place);
      const at = scene.groups.findIndex((group) => group.name === name);
      const set = split.breakdown.sets[at];
      const tick = split.ceilings[at];
      return { name, value: set?.density, text: set && densityOf(set), tick, isCurrent: true };
    });
    return {
      parts: { ...parts, scene: withFlaws(scene, split), reading: flaw(split), animation },
      ceilings: <Bars title="Density" bars={bars} to={2} ticks="a clique of the same size" />,
      losses: <Losses split={split} />,
    };
  };
}

export async function teach(yes: Example, no: Example): Promise<Slides> {
  const [optimum, missed] = await Promise.all([yes.engine("hardness"), no.engine("hardness")]);
  const answer = membersOf(optimum.breakdown.sets);
  const [first = [], second = [], third = []] = answer;
  const guest = nth(second, 0);
  const [one, three, sharing, moving, other] = await Promise.all([
    attempt(yes, [[0, 1, 2, 3]], { answer: [first] }),
    attempt(yes, EMPTY, { answer }),
    attempt(yes, [[...first, guest], second, third], { disjoint: false }),
    attempt(yes, [[...first, guest], second.slice(1), third], {}),
    attempt(no, membersOf(missed.breakdown.sets), {}),
  ]);
  const onlyIn = (one: Example, other: Example) =>
    edgesOf(one.graph).filter((ends) => !edgesOf(other.graph).map(String).includes(`${ends}`));
  const [[from], [to]] = [onlyIn(yes, no), onlyIn(no, yes)];
  const moved: EdgeMark[] = to ? [{ ends: to, tone: "focus", badge: "moved here" }] : [];
  const opening =
    from &&
    to &&
    say`The edge between ${named(no.graph, ...from)} now joins ${named(no.graph, ...to)} instead. `;

  return {
    cliques() {
      const { ceilings, parts } = one();
      return {
        title: "Why settle for two thirds?",
        say: say`Because finding the optimum is NP-hard, even for $k = 3$. To prove that, we show that the optimum would solve a problem that is already known to be hard. That problem is about *cliques*, sets in which every two vertices are joined. A clique of $s$ vertices has density $(s - 1)/2$, and any other set of that size has less.`,
        invite: "Make a clique.",
        ...parts,
        figures: ceilings,
        lines: [0],
      };
    },
    partition() {
      const { ceilings, parts } = three();
      return {
        title: "Three cliques reach a threshold",
        say: say`*3-Clique Partition* asks whether the $n$ vertices split into three cliques, of any sizes. It is known to be NP-hard. Suppose they do. Each clique has density $(s - 1)/2$, and the three sizes $s$ add up to $n$, so the total is $(n - 3)/2$. All three pairs are 2 apart. So the cliques score $(n - 3)/2 + 6λ$, which we call the *threshold*.`,
        invite: "Can you split this graph?",
        ...parts,
        figures: ceilings,
        lines: [0, 2],
      };
    },
    sharing: () => ({
      title: "One shared vertex sinks the score",
      say: say`Can any other three sets reach the threshold? We make $λ$ huge, $3n^3$, so that they cannot. If two sets share even one vertex, their overlap is at least $1/n^2$, which costs at least $λ/n^2 = 3n$. Each density is below $n/2$, so all three together cannot repay that. The sets must share nothing.`,
      invite: "Stop the sharing, then share another vertex.",
      ...sharing().parts,
      figures: sharing().losses,
      lines: [1, 2],
    }),
    "missing-edge": () => ({
      title: "So does one missing edge",
      say: say`Sets that share nothing get the full $6λ$, so they still need a total density of $(n - 3)/2$. If one edge is missing inside a set, or one vertex is left out, they fall short of that. The loss is tiny, but any loss is enough. So only a split into three cliques reaches the threshold.`,
      invite: "Pick a set, and move vertices into it.",
      ...moving().parts,
      figures: moving().losses,
      lines: [2, 3],
    }),
    decide() {
      const { parts, losses } = other();
      return {
        title: "The optimum answers yes or no",
        say: say`${opening}The optimum reaches the threshold exactly when the graph splits into three cliques. Here it ${missed.isPartition ? "does reach it, so the answer is yes" : `falls short by ${num(missed.shortfall)}, so the answer is no`}. A fast way to find our optimum would thus be a fast way to solve 3-Clique Partition. So our problem is NP-hard too.`,
        invite: "Can you do better?",
        ...parts,
        scene: { ...parts.scene, edgeMarks: [...(parts.scene.edgeMarks ?? []), ...moved] },
        figures: losses,
        lines: [3, 4],
      };
    },
    why: () => ({
      title: "Hard to solve, and yet easy to approximate",
      say: "For three sets, we can get 2/3 of the optimum in polynomial time, on any graph.",
      scene: withFlaws(sceneOf(no.graph, missed.breakdown.sets), missed),
      figures: <Losses split={missed} />,
      lines: [4],
      question: {
        prompt: "Why does that not solve 3-Clique Partition?",
        // biome-ignore format: a table
        options: [
          ["The guarantee fails when λ is this large", "It holds for every λ above 0."],
          ["A huge λ makes the algorithm too slow", "It uses λ just once, to compare two scores."],
          ["Yes and no score almost the same", "Any three disjoint sets get nearly the whole score. Only the exact optimum tells yes from no."],
        ],
        right: 2,
      },
    }),
    open: () => ({
      title: "The result, and what is still open",
      say: say`In the paper's notation $|V|$ is our $n$, so $18|V|^3$ is $6λ$. Unless P = NP, no polynomial algorithm finds the optimum. The paper leaves three questions. Is the problem still hard for $k = 2$? Is it hard for a constant $λ$? Can its guarantees be improved, or reached faster? The bottom row, which these lessons add, improves on the 1/2. It does not beat 2/3.`,
      statements: RESULT,
    }),
  };
}
