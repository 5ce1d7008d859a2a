import type { NetworkCut } from "../../../pkg/page/lessons";
import type { Scene } from "../../draw/scene";
import type { GraphData } from "../../graph/data";
import { counted, vertexCount } from "../../ui/format";
import { query, toggled } from "../engine/query";
import { Bars } from "../figures/Bars";
import { CutCost, EdgeCosts } from "../figures/CutCost";
import { NARROW } from "../figures/Drawing";
import { Network } from "../figures/Network";
import { Sums } from "../figures/Sums";
import { animate, cursor, reveal, Slider } from "../parts/controls";
import { densityOf, named, num, say } from "../parts/prose";
import { constraintMarks, groupOf, S } from "../parts/scenes";
import { type Code, type Example, newGraph, nth, OURS, type Slides, ties } from "../parts/step";
import { stated } from "./paper";
import { type Choice, CYCLE, choiceInWords, cycled } from "./shared/choice";

export const code: Code = {
  title: "Goldberg's test: is any set denser than g?",
  lines: [
    "Build the network for the guess $g$",
    "Push flow until it is stuck, at a cheapest cut",
    "If that cut costs under $2m$, its $S$ is denser",
    "Otherwise no set is denser than $g$",
  ],
  time: "one maximum flow",
  source: "cited in Section 2.1",
};

const raiseCode: Code = {
  title: "Dinkelbach's iteration",
  lines: [
    "Let $g$ be the density of the whole graph",
    "While Goldberg's test finds a denser set $S$:",
    "  raise $g$ to the density of $S$",
    "Return the last $S$",
  ],
  time: "at most $n$ tests",
  source: OURS,
};

const forceCode: Code = {
  title: "The extended Goldberg algorithm, by Zou",
  lines: [
    "Given some forced and some banned vertices,",
    "  find the densest set with all the forced ones",
    "  and none of the banned ones",
  ],
  time: String.raw`$O(nm \log(n^2/m))$`,
  source: code.source,
};

// biome-ignore format: a table
const RESULT = [
  stated(code.source, String.raw`\text{Dense-Subgraph}(G)`, "Minimum cuts find a densest set, exactly."),
  stated(code.source, String.raw`\text{Dense-Subgraph}(G[V ∖ U_2], C(U_1))`, "They also find the densest set that contains all of $U_1$ and none of $U_2$."),
];

const sceneOf = (graph: GraphData, { side }: NetworkCut): Scene => ({
  graph,
  groups: groupOf({ vertices: side }),
});

const pays = ({ profit }: NetworkCut) => profit > 1e-9;

function profitInWords(cut: NetworkCut) {
  const { side, profit, guess } = cut;
  if (side.length === 0) return say`${S} is empty, and its profit is 0.`;
  const verdict = pays(cut)
    ? "denser than"
    : ties(profit, 0)
      ? "just as dense as"
      : "less dense than";
  return say`The profit is ${num(profit)}, so ${S} is ${verdict} ${num(guess)}.`;
}

function Identity({ cut }: { cut: NetworkCut }) {
  const { allDegrees, inside, guess, side, profit, cost } = cut;
  const paid = `${num(guess)} × ${side.length}`;
  const rows = [
    { name: "2m, as if S were empty", working: `${allDegrees}` },
    { name: "2 × its edges", working: `− 2 × ${inside}` },
    { name: "2 × g × its vertices", working: `+ 2 × ${paid}` },
    { name: "the cut costs", working: num(cost), isTotal: true },
    { name: "profit of S", working: `${inside} − ${paid} = ${num(profit)}` },
    { name: "2m − 2 × profit", working: num(cost), isTotal: true },
  ];
  return <Sums title="The same cost, regrouped" width={NARROW} rows={rows} />;
}

/** The cheapest cut for a range of guesses. The steps start at the last round guess that is too low. */
async function guessesOn({ engine }: Example) {
  const cheapest = await engine("cheapestCuts");
  const start = cheapest.findLastIndex((cut) => pays(cut) && Number.isInteger(4 * cut.guess));
  const guessSlider = (at: number, set: (at: number) => unknown) => (
    <Slider
      name="g"
      cursor={{ at, count: cheapest.length, set }}
      text={num(nth(cheapest, at).guess)}
    />
  );
  return { cheapest, start, best: nth(cheapest, start), guessSlider };
}

/** The steps that show why a cut tests density. */
async function cutSteps(example: Example): Promise<Slides> {
  const { graph, engine } = example;
  const { cheapest, start, best, guessSlider } = await guessesOn(example);
  const { allDegrees } = best;

  /** A cut and a guess for the student to change. */
  async function handCut(side: readonly number[]) {
    const own = await query({ at: start, side }, ({ at, side }) =>
      engine("cut", nth(cheapest, at).guess, side),
    );
    const onVertex = (vertex: number) => own.set({ side: toggled(own.wanted.side, vertex) });
    const animation = reveal(() => own.set({ at: start, side: best.side }));
    return () => ({
      animation,
      cut: own.output,
      network: <Network graph={graph} cut={own.output} isCut onVertex={onVertex} />,
      parts: {
        scene: sceneOf(graph, own.output),
        tools: guessSlider(own.wanted.at, (at) => own.set({ at })),
        onVertex,
        lines: [2],
      },
    });
  }

  const nearly = best.side.slice(1);
  const [trying, cutting, charging, regrouping] = await Promise.all([
    handCut(nearly),
    handCut(nearly.slice(0, 1)),
    handCut(nearly),
    handCut(best.side),
  ]);
  const widths = cursor(cheapest.length, start);

  return {
    profit() {
      const { cut, parts, animation } = trying();
      const bars = [
        {
          name: `Earned: ${counted(cut.inside, "edge")} inside S`,
          value: cut.inside,
          isCurrent: true,
        },
        {
          name: `Paid: ${vertexCount(cut.side.length)} × ${num(cut.guess)}`,
          value: cut.vertexCost,
        },
      ];
      return {
        title: "Is any set denser than g?",
        say: say`To find the densest set exactly, we start with an easier question: is any set denser than a guess $g$? Let a set ${S} earn 1 for each edge inside it, and pay $g$ for each of its vertices. It makes a *profit* exactly when its density is above $g$.`,
        invite: "Click vertices until S makes a profit.",
        ...parts,
        figures: <Bars title="Profit = earned − paid" bars={bars} to={allDegrees / 2} />,
        reading: profitInWords(cut),
        animation,
        lines: [],
      };
    },
    network() {
      const cut = nth(cheapest, widths.at);
      return {
        title: "Turn the graph into pipes",
        say: say`We find the most profitable set with a network of pipes. Each pipe has a *capacity*, the most that it can carry. From a *source* $s$ we lay a pipe to every vertex, with that vertex's degree as its capacity. Every vertex gets a pipe of capacity $2g$ to a *sink* $t$. Each edge becomes a pipe of capacity 1.`,
        tools: guessSlider(widths.at, widths.set),
        reading: say`The graph has $m = ${allDegrees / 2}$ edges, with two ends each, so the pipes from $s$ add up to $2m = ${allDegrees}$.`,
        scene: {
          graph,
          groups: [],
          vertexMarks: new Map(cut.degrees.map((degree, v) => [v, { badge: `${degree}` }])),
        },
        figures: <Network graph={graph} cut={cut} />,
        lines: [0],
      };
    },
    cut() {
      const { cut, network, parts, animation } = cutting();
      return {
        title: "Every set is a cut",
        say: say`Put a set ${S} on the side of $s$, and all other vertices on the side of $t$. To separate the two sides, we must cut every pipe that crosses the dashed line. This is called a *cut*, and its *cost* is the total capacity of those pipes.`,
        invite: `Click vertices across. Can you get below ${allDegrees}?`,
        ...parts,
        animation,
        figures: [network, <CutCost key="cost" cut={cut} />],
        reading: `This cut costs ${num(cut.cost)}. With S empty it costs 2m = ${allDegrees}.`,
      };
    },
    edges() {
      const { cut, network, parts } = charging();
      return {
        title: "An edge inside S saves 2",
        say: say`Let us charge the cost to the edges. A pipe from $s$ has 1 of capacity for each edge at its vertex. So an edge outside ${S} costs 2, one at each end. An edge that leaves ${S} also costs 2: one at its outer end, and one because we cut the edge itself. An edge inside ${S} costs nothing.`,
        invite: "Click vertices across.",
        ...parts,
        figures: [network, <EdgeCosts key="edges" cut={cut} />],
        reading: say`With ${counted(cut.inside, "edge")} inside ${S}, this comes to $2m - 2 × ${cut.inside}$. The pipes to $t$ come next.`,
      };
    },
    cost() {
      const { cut, network, parts } = regrouping();
      return {
        title: "The cost is 2m minus twice the profit",
        say: say`Start from $2m$. Each edge inside ${S} takes 2 off the cost, and each vertex of ${S} adds $2g$, because we cut its pipe to $t$. So the cost is $2m$ minus twice the profit of ${S}. That means the cheapest cut gives us the most profitable set.`,
        invite: "Try any set, and any guess.",
        ...parts,
        figures: [network, <Identity key="identity" cut={cut} />],
        reading: say`The cut costs ${num(cut.cost)}, against $2m = ${allDegrees}$. ${profitInWords(cut)}`,
      };
    },
    why: () => ({
      title: "What a cheap cut proves",
      say: say`At $g = ${num(best.guess)}$ this cut costs ${num(best.cost)}, which is less than $2m = ${allDegrees}$.`,
      scene: sceneOf(graph, best),
      figures: <Network graph={graph} cut={best} isCut />,
      lines: [2],
      question: {
        prompt: "Why must S be denser than g?",
        // biome-ignore format: a table
        options: [
          ["It makes a profit", "The cost is 2m minus twice the profit. So S has more edges than g times its vertices."],
          ["Few edges leave it", "An edge that leaves S costs 2, just as one outside S does. Only the edges inside save anything."],
          ["Its vertices have high degrees", "A high degree saves nothing unless the neighbours are in S too."],
        ],
        right: 0,
      },
    }),
  };
}

/** The steps that show how a flow finds the cheapest cut. */
async function flowSteps(example: Example, opening: string): Promise<Slides> {
  const { graph, engine } = example;
  const { cheapest, start, best, guessSlider } = await guessesOn(example);
  const filling = await query({ at: 0 }, ({ at }) => engine("flow", best.guess, at));
  const paths = cursor(filling.output.paths + 1, 0, (at) => filling.set({ at }));
  const animation = animate(paths);
  const full = await query({ at: start }, ({ at }) => engine("flow", nth(cheapest, at).guess));

  return {
    flow() {
      const flow = filling.output;
      const { vertices, amount, cancels } = flow.latest;
      const isFull = filling.input.at >= flow.paths;
      const route = vertices.map((vertex) => say`${named(graph, vertex)} → `);
      const undoing =
        cancels &&
        say`, and cancels flow from ${named(graph, cancels[0])} to ${named(graph, cancels[1])}`;
      const latest = vertices.length > 0 && say`$s$ → ${route}$t$ adds ${num(amount)}${undoing}.`;
      return {
        title: "Flow fills the network, and finds a cut",
        say: say`${opening}There are too many cuts to try them all. Instead, send a *flow* of water from $s$ to $t$, one path at a time, for as long as some path has room. A path may even go against the water in a pipe. That cancels some earlier flow, which then takes the rest of the new path instead.`,
        animation,
        tools: <Slider name="Paths" cursor={paths} text={`${paths.at}`} />,
        reading: say`${latest} The flow is ${num(flow.value)}, and ${isFull ? "no path has room" : "another path has room"}.`,
        scene: isFull ? sceneOf(graph, flow.cut) : { graph, groups: [] },
        figures: <Network graph={graph} cut={flow.cut} flow={flow} isCut={isFull} traces />,
        lines: [1],
      };
    },
    "min-cut"() {
      const flow = full.output;
      return {
        title: "The cheapest cut tests the guess",
        say: say`All the water has to cross every cut, so no cut costs less than the flow. When the flow is stuck, let ${S} be the vertices that more water could still reach. Every pipe out of ${S} is full and nothing flows back, so this cut costs exactly the flow. It is the cheapest cut, or *min cut*.`,
        invite: "Raise g until it costs 2m.",
        tools: guessSlider(full.wanted.at, (at) => full.set({ at })),
        reading: say`The flow is ${num(flow.value)}, and the cut costs ${num(flow.cut.cost)}. ${pays(flow.cut) ? profitInWords(flow.cut) : say`That is all of $2m$, so no set is denser than ${num(flow.cut.guess)}.`}`,
        scene: sceneOf(graph, flow.cut),
        figures: <Network graph={graph} cut={flow.cut} flow={flow} isCut />,
        lines: pays(flow.cut) ? [1, 2] : [1, 3],
      };
    },
  };
}

/** The steps that run the algorithm, freely and then with forced and banned vertices. */
async function searchSteps({ graph, engine }: Example, opening: string): Promise<Slides> {
  const { cuts, answer, proof } = await engine("goldberg", [], []);
  const round = cursor(cuts.length);
  const animation = animate(round);
  const outsider = [...graph.ids.keys()].find((vertex) => !answer.vertices.includes(vertex)) ?? 0;
  const start: Choice = { forced: [outsider], banned: [] };
  const own = await query(start, ({ forced, banned }) => engine("goldberg", forced, banned));
  const onVertex = (vertex: number) => own.set(cycled(own.wanted, vertex, graph));

  return {
    raise() {
      const found = nth(cuts, round.at);
      const cut = pays(found) ? found : proof;
      return {
        title: "Raise the guess until nothing beats it",
        say: say`${opening}Goldberg finds the highest density by a binary search over $g$. We use Dinkelbach's iteration instead. Start with the density of the whole graph as the guess. Whenever the min cut finds a denser set, make that set's density the next guess. When a cut finds nothing denser, the last set is the densest.`,
        animation,
        tools: <Slider name="Cut" cursor={round} text={`${round.at + 1} of ${cuts.length}`} />,
        reading: pays(cut)
          ? say`At $g = ${num(cut.guess)}$ the min cut finds ${S}, with density ${cut.inside}/${cut.side.length}. That is the next guess.`
          : say`At $g = ${num(cut.guess)}$ no cut costs under $2m$, so no set is denser than ${S}, with ${densityOf(answer)}.`,
        scene: sceneOf(graph, cut),
        figures: <Network graph={graph} cut={cut} isCut />,
        code: raiseCode,
        lines: pays(cut) ? [1, 2] : [3],
        isOurs: true,
      };
    },
    force() {
      const [{ forced, banned }, { answer, proof }] = [own.input, own.output];
      return {
        title: "Force a vertex in, or ban it",
        say: say`We can also ask for the densest set that must contain some vertices, and must avoid others. To *force* a vertex into ${S}, we make its pipe from $s$ unlimited, so that no cheap cut leaves it out. To *ban* a vertex, we do the same to its pipe to $t$.`,
        invite: CYCLE,
        reading: say`${choiceInWords(graph, own.input)}. Then the densest set is ${S}, with ${densityOf(answer)}.`,
        scene: { ...sceneOf(graph, proof), vertexMarks: constraintMarks(forced, banned) },
        figures: <Network {...{ graph, forced, banned, onVertex }} cut={proof} isCut />,
        onVertex,
        code: forceCode,
      };
    },
    result: () => ({
      title: "The result: the densest set, exactly",
      say: "The paper uses both of these as ready-made tools, and cites Goldberg and Zou for them. The running time that it quotes, shown here, needs a faster way to try all the guesses than ours: the parametric flow of Gallo, Grigoriadis and Tarjan.",
      statements: RESULT,
      code: forceCode,
    }),
  };
}

export const teach = async (first: Example, second: Example, third: Example) => ({
  ...(await cutSteps(first)),
  ...(await flowSteps(second, newGraph(first, second))),
  ...(await searchSteps(third, newGraph(second, third))),
});
