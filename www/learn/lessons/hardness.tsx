import type { Scene } from "../../draw/scene";
import { Bars } from "../figures/Bars";
import { Figure, Formulas } from "../figures/Figure";
import { Members, rowsOf } from "../figures/Members";
import { named, num, say } from "../prose";
import { groupsOf, marked } from "../scenes";
import { type Chapter, type Code, type Slide, yesOrNo } from "../step";

const code: Code = {
  title: "The reduction from 3-Clique Partition",
  lines: [
    "Given: a graph on $n$ vertices",
    "Keep the graph; set $k = 3$ and $λ = 3n^3$",
    "Let the threshold be $(n - 3)/2 + 18n^3$",
    "Find three sets with the highest $r$",
    "Answer yes only if $r$ reaches the threshold",
  ],
};

const OPEN_PROBLEMS = [
  say`Can the factors 2/3 and 1/2 be improved, or be reached faster?`,
  say`Is the problem still NP-hard when $λ$ is a constant?`,
  say`Is it NP-hard for $k = 2$?`,
];

export async function hardness({ graph, room, isFirst, isLast }: Chapter): Promise<Slide[]> {
  const { threshold, optimum, splits, uncovered, gaps } = await room("hardness");
  const n = graph.ids.length;
  const { lambda, sets } = optimum;
  const needed = threshold - 6 * lambda;
  const bare: Scene = { graph, groups: [] };
  const solved: Scene = { graph, groups: groupsOf(sets) };
  const flaws = marked([...uncovered, ...(gaps[0] ?? [])], "bad");
  const flaw = gaps[0]
    ? say`${named(graph, ...gaps[0])} share a set but no edge`
    : say`${named(graph, ...uncovered)} ${uncovered.length === 1 ? "is" : "are"} left out`;
  const instance = (
    <Formulas
      title="For this graph"
      rows={[
        [`n = ${n}`],
        [String.raw`λ = 3 \cdot ${n}^3 = ${lambda}`],
        [String.raw`\frac{${n} - 3}{2} + 18 \cdot ${n}^3 = ${threshold}`, "the threshold"],
      ]}
    />
  );
  const comparison = (
    <>
      <Members graph={graph} rows={rowsOf(sets)} marks={flaws} />
      <Bars
        title={`The score r, beyond the 6λ = ${num(6 * lambda)} of disjoint sets`}
        bars={[
          { name: "Threshold", value: needed },
          { name: "Optimum", value: optimum.net, isCurrent: true },
        ]}
      />
    </>
  );

  const argument: Slide[] = [
    () => ({
      title: "Why settle for two thirds?",
      say: say`Because the optimum is *NP-hard* to find, even for $k = 3$: no fast algorithm for it is likely to exist. The proof borrows a problem known to be hard, *3-Clique Partition*: can a graph's vertices be split into three *cliques*, sets in which every two are joined? We will see that finding our optimum would answer that too.`,
      scene: bare,
      code,
      lines: [0],
      figure: (
        <Formulas
          title="Cliques and their density"
          rows={[
            [String.raw`\frac{s(s-1)}{2}`, "edges in a clique of s vertices"],
            [String.raw`\frac{s-1}{2}`, "its density; other sets of that size have less"],
          ]}
        />
      ),
    }),
    () => ({
      title: "Make overlap ruinous",
      say: say`Keep the graph, ask for three sets, and set $λ = 3n^3 = ${num(lambda)}$. Sharing even one vertex now costs at least $λ/n^2 = ${3 * n}$, more than the densities of any three sets together. So the best three sets are disjoint, and their three distances of 2 earn $6λ = 18n^3$.`,
      scene: bare,
      code,
      lines: [1],
      figure: (
        <Formulas
          title="Overlap cannot pay"
          rows={[
            [String.raw`λ \cdot \frac{1^2}{n \cdot n} = 3n = ${3 * n}`, "the least that it costs"],
            [
              String.raw`3 \cdot \frac{n - 1}{2} = ${(3 * (n - 1)) / 2}`,
              "the most density there is",
            ],
          ]}
        />
      ),
    }),
    () => ({
      title: "Only cliques reach the threshold",
      say: say`A set of $s$ vertices has density at most $(s - 1)/2$, and only a clique has that much. Three disjoint sets hold at most $n$ vertices, so their densities add up to at most $(n - 3)/2 = ${num(needed)}$. They reach it exactly when all three are cliques and no vertex is left out. Add the $18n^3$ for distance, and that score is the *threshold*: ${num(threshold)}.`,
      scene: bare,
      code,
      lines: [2],
      figure: instance,
    }),
  ];

  const question: Slide = () => ({
    title: isFirst ? "Your turn" : "Move one edge",
    say: isFirst
      ? "Try it by eye, before the solver does. A single vertex, or two that are joined, count as a clique."
      : "Here is the same graph with one edge moved, so the threshold is the same.",
    scene: bare,
    code,
    lines: [0],
    figure: instance,
    question: yesOrNo(
      "Does this graph split into three cliques?",
      splits,
      splits
        ? say`It does: ${sets.map((set, at) => say`${at > 0 && "; "}${named(graph, ...set.vertices)}`)}. Their densities add up to ${num(optimum.density)}.`
        : say`It does not. Three such cliques would have density ${num(needed)}, and the best three disjoint sets have only ${num(optimum.density)}.`,
    ),
  });

  const verdict: Slide = () => ({
    title: splits ? "The threshold is reached: yes" : "The threshold is missed: no",
    say: splits
      ? say`Solved exactly, the optimum is $r = ${num(optimum.score)}$, which is the threshold. So its sets must be three cliques that cover the graph, and they are. The solver was never told about cliques: it only made $r$ as high as it could.`
      : say`The optimum is $r = ${num(optimum.score)}$, short of the threshold ${num(threshold)} by ${num(needed - optimum.net)}: ${flaw}. A split into three cliques would have scored more, so there is none. The gap is tiny beside $r$, which is why a 2/3-approximation cannot settle the question.`,
    scene: { ...solved, vertexMarks: flaws },
    code,
    lines: [3, 4],
    figure: comparison,
  });

  const ending: Slide = () => ({
    title: "What is still open",
    say: say`A polynomial algorithm for our optimum would thus decide 3-Clique Partition, and with it every problem whose answers are quick to check. So there is none, unless P = NP. But the proof needs three sets and a $λ$ that grows with the graph, while for $k = 1$ min cuts solve the problem. The paper ends by asking what happens in between.`,
    scene: solved,
    code,
    lines: [4],
    figure: (
      <Figure title="The paper's open problems">
        <ol class="learn-list">
          {OPEN_PROBLEMS.map((problem, at) => (
            <li key={at}>{problem}</li>
          ))}
        </ol>
      </Figure>
    ),
  });

  return [...(isFirst ? argument : []), question, verdict, ...(isLast ? [ending] : [])];
}
