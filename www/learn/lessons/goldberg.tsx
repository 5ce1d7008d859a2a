import { signal } from "@preact/signals";
import type { CutTurn, GoldbergTrace } from "../../../pkg/page/engine";
import type { Scene } from "../../draw/scene";
import { edgeCount } from "../../graph/data";
import { counted } from "../../ui/format";
import { Formulas } from "../figures/Figure";
import { Network } from "../figures/Network";
import { chip, densityOf, equals, finely, named, num, ratio, say, sizeOf } from "../prose";
import { constraintMarks, groupOf, WORKING } from "../scenes";
import { type Chapter, type Code, nth, type Slide, type Step, ties, yesOrNo } from "../step";

const code: Code = {
  title: "Goldberg's algorithm",
  lines: [
    "Let $S$ be all allowed vertices, $g$ its density",
    "Build the network for the guess $g$",
    "  tie forced vertices to $s$, banned ones to $t$",
    "Find a minimum cut",
    "If it costs under $2m$: let $S$ be the side of $s$,",
    "  let $g$ be its density, and go back to line 2",
    "Otherwise no set beats $g$: return $S$",
  ],
};

const S = chip(WORKING);
const guessOf = (turn: CutTurn) => ratio(turn.guessEdges, turn.guessVertices);
const sideOf = (turn: CutTurn) => turn.side?.vertices ?? [];

export async function goldberg({ graph, room }: Chapter): Promise<Slide[]> {
  const free = await room("goldberg", [], []);
  const { cuts, degrees, answer } = free;
  const m = edgeCount(graph);
  const first = nth(cuts, 0);
  const byDegree = [...degrees.keys()].sort((u, v) => nth(degrees, u) - nth(degrees, v));
  const weakest = byDegree.find((vertex) => !answer.vertices.includes(vertex)) ?? nth(byDegree, 0);
  const hub = byDegree.findLast((vertex) => answer.vertices.includes(vertex)) ?? weakest;
  const [forcing, banning] = await Promise.all([
    room("goldberg", [weakest], []),
    room("goldberg", [], [hub]),
  ]);

  const network = (turn: CutTurn, side?: readonly number[], trace = free) => (
    <Network graph={graph} trace={trace} turn={turn} side={side} />
  );
  const bare: Scene = { graph, groups: [] };
  const withDegrees: Scene = {
    ...bare,
    vertexMarks: new Map(degrees.map((degree, vertex) => [vertex, { badge: `${degree}` }])),
  };
  const sceneOf = ({ side }: CutTurn): Scene => ({
    graph,
    groups: side ? [groupOf(side, WORKING)] : [],
  });

  const asked = Math.min(1, cuts.length - 1);
  const question: Slide = () => {
    const turn = nth(cuts, asked);
    return {
      title: "Your turn",
      say: say`The guess is $g$ = ${guessOf(turn)}. Look for a denser set in the graph.`,
      scene: asked > 0 ? sceneOf(first) : bare,
      code,
      lines: [3],
      figure: network(turn),
      question: yesOrNo(
        `Will some cut cost less than ${2 * m}?`,
        turn.isDenser,
        turn.isDenser && turn.side
          ? say`${named(graph, ...turn.side.vertices)} have density ${densityOf(turn.side)}, which beats the guess, so their cut costs only ${num(turn.cost)}.`
          : say`No set is denser than ${guessOf(turn)}, so no cut saves anything: the cheapest costs exactly ${2 * m}.`,
      ),
    };
  };

  function cut(turn: CutTurn, at: number): Slide[] {
    const { side, fromSource, across, toSink, cost } = turn;
    const common = { code, scene: sceneOf(turn), figure: network(turn, sideOf(turn)) };
    if (!side || !turn.isDenser) {
      return [
        () => ({
          ...common,
          title: `Cut ${at + 1}: nothing is cheaper`,
          say: say`At $g$ = ${guessOf(turn)} the minimum cut costs ${num(cost)}, no less than cutting off the source alone. A denser set would have given a cheaper cut, so there is none. This is what peeling could not give: a proof that ${S} is a densest set. It took ${counted(cuts.length, "cut")}.`,
          scene: { graph, groups: [groupOf(answer, WORKING)] },
          lines: [3, 6],
        }),
      ];
    }
    return [
      () => ({
        ...common,
        title: `Cut ${at + 1}: a denser set`,
        say: say`${at === 0 ? say`Pushing all the flow that fits from $s$ to $t$ finds the cheapest cut, a *min cut*, in polynomial time. It` : "The cheapest cut now"} severs a capacity of ${fromSource} from the source, ${counted(across, "edge")} of the graph, and ${num(toSink)} into the sink: ${num(cost)} in all. That is less than $2m = ${2 * m}$, so the source's side, ${S}, makes a profit and must beat the guess. It does, with ${sizeOf(side)}.`,
        lines: [3, 4],
      }),
      () => ({
        ...common,
        title: "Raise the guess",
        say: say`The new guess is the density just found: $g$ = ${densityOf(side)}. Each arc into the sink grows to ${num(2 * side.density)}, so a vertex must bring more edges to be worth keeping. ${at === 0 && "Goldberg himself halves an interval of guesses; jumping to the last set's density, as here, is Dinkelbach's method, and usually needs fewer cuts."}`,
        lines: [5, 1],
        figure: network(nth(cuts, at + 1)),
      }),
    ];
  }

  /** A run's answer, with the cut that found it. */
  function constrained(trace: GoldbergTrace): Omit<Step, "title" | "say"> {
    const vertexMarks = constraintMarks(trace.forced, trace.banned);
    const turn = trace.cuts.findLast(({ isDenser }) => isDenser) ?? nth(trace.cuts, 0);
    return {
      scene: { graph, groups: [groupOf(trace.answer, WORKING)], vertexMarks },
      code,
      lines: [2],
      figure: network(turn, trace.answer.vertices, trace),
    };
  }
  const guesses = (trace: GoldbergTrace) =>
    trace.cuts.map((turn) => finely(turn.guessEdges / turn.guessVertices)).join(" → ");

  const own = signal(free);
  let roles = { forced: free.forced, banned: free.banned };
  async function cycle(vertex: number) {
    const without = (vertices: number[]) => vertices.filter((other) => other !== vertex);
    const [forced, banned] = [without(roles.forced), without(roles.banned)];
    if (roles.forced.includes(vertex)) {
      // With every vertex banned there would be no set at all.
      if (banned.length + 1 < degrees.length) banned.push(vertex);
    } else if (!roles.banned.includes(vertex)) forced.push(vertex);
    roles = { forced, banned };
    own.value = await room("goldberg", forced, banned);
  }

  return [
    () => ({
      title: "A question with a yes or a no",
      say: say`To find the densest set exactly, ask something easier: is any set denser than a guess $g$? That holds when its edges outnumber $g$ times its vertices. Think of each edge as earning 1, and each vertex as costing $g$: can any set make a profit? The first guess is the whole graph's density, ${guessOf(first)}.`,
      scene: bare,
      code,
      lines: [0],
      figure: (
        <Formulas
          title="The same question, twice"
          rows={[
            [String.raw`\frac{\text{edges}}{|S|} > g`, "S is denser than g"],
            [String.raw`\text{edges} - g \cdot |S| > 0`, "S makes a profit"],
          ]}
        />
      ),
    }),
    () => ({
      title: "Turn the graph into a network",
      say: say`Add a *source* $s$ and a *sink* $t$, and join them to every vertex by one-way links, or *arcs*. Every link has a *capacity*, the most that can flow through it, like a pipe. The arc from $s$ to a vertex carries that vertex's degree. The arc from each vertex to $t$ carries $2g$ ${equals((2 * first.guessEdges) / first.guessVertices)}. Each edge of the graph carries 1, either way. With these numbers, the network will work out profits for us.`,
      scene: withDegrees,
      code,
      lines: [1],
      figure: network(first),
    }),
    () => ({
      title: "What a cut costs",
      say: say`A *cut* puts some vertices on the source's side and the rest on the sink's, and costs the capacities that it severs. With none on the source's side it costs all the degrees: twice the $m = ${m}$ edges. Bring a set over. An edge inside it saves 2, one at each end; an edge that leaves it saves 1 but is now cut itself; and each vertex adds $2g$. So a cut costs $2m$ less twice its set's profit: the cheapest cut is the most profitable set.`,
      scene: withDegrees,
      code,
      lines: [3],
      figure: network(first, []),
    }),
    ...cuts.flatMap((turn, at) => [...(at === asked ? [question] : []), ...cut(turn, at)]),
    () => ({
      title: "Force a vertex in",
      say: say`The paper also uses Zou's extension: the densest set that must hold certain vertices. To *force* ${named(graph, weakest)}, make its arc from the source infinite, so that no minimum cut can sever it. Nothing else changes. ${forcing.cuts.length > 1 ? `The guess goes ${guesses(forcing)}` : "The first guess stands"}, and the best set with ${named(graph, weakest)} has density ${densityOf(forcing.answer)}${ties(forcing.answer.density, answer.density) ? ": here, forcing costs nothing" : `, down from ${num(answer.density)}`}.`,
      ...constrained(forcing),
    }),
    () => ({
      title: "Ban a vertex",
      say: say`To *ban* ${named(graph, hub)}, tie it to the sink in the same way, which comes to the same as deleting it. The best set without it has density ${densityOf(banning.answer)}. Forcing and banning are how the next lesson will steer away from sets that it already has.`,
      ...constrained(banning),
    }),
    () => ({
      title: "Try it",
      say: say`Click a vertex once to force it, again to ban it, and a third time to free it. With ${own.value.forced.length} forced and ${own.value.banned.length} banned, the densest set has ${sizeOf(own.value.answer)}: density ${densityOf(own.value.answer)}, after ${counted(own.value.cuts.length, "cut")} (at $g$ = ${guesses(own.value)}).`,
      ...constrained(own.value),
      onVertex: cycle,
    }),
  ];
}
