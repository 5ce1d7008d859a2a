// What each exercise shows, and how clicks build its answer. The engine sets and judges them.

import type { Attempt, ExerciseName, Task } from "../../../pkg/page/lessons";
import { type GraphData, graphOf } from "../../graph/data";
import { membersOf } from "../../graph/group";
import type { Engine } from "../engine/client";
import { type Query, query, toggled } from "../engine/query";
import { Curve } from "../figures/Curve";
import { CutCost } from "../figures/CutCost";
import { Members, rowsOf } from "../figures/Members";
import { Network } from "../figures/Network";
import { SceneDrawing } from "../figures/SceneDrawing";
import { Terms } from "../figures/Terms";
import { densitiesOf } from "../lessons/peeling";
import { builder } from "../lessons/shared/builder";
import { choiceParts, cycled } from "../lessons/shared/choice";
import { Action, cursor, Field, Slider } from "../parts/controls";
import { densityOf, labelOfSet, named, num, percent, rounded, say, W } from "../parts/prose";
import { edgesOf, groupOf, groupsOf, marked, peelingScene, S, sceneOf } from "../parts/scenes";
import { type Content, nth } from "../parts/step";
import { onRing, placed } from "./place";

/** A task with the usual layout of its graph. */
type PlacedTask = Task & { readonly positions: Float32Array };
type Open = (graph: GraphData) => Engine;

/** An exercise under way. */
export interface Work {
  readonly attempt: Pick<Query<Attempt, unknown>, "wanted" | "set">;
  show(): Omit<Content, "title">;
}

const BLANK: Attempt = { lists: [], lambda: undefined };

/** An attempt is the engine's `Attempt` from the start, so that a solution can simply be put in. */
type Kind = (task: PlacedTask, open: Open) => Promise<Work>;

function graphIn({ names, edges, positions }: PlacedTask): GraphData {
  const graph = { ...graphOf("The graph", names, edges.flat()), positions };
  return { ...graph, positions: placed(graph) };
}

const firstOf = ({ lists }: Attempt) => lists[0] ?? [];

/** One list of vertices, which clicks add to and take from. */
async function oneList<Output>(ask: (list: number[]) => Promise<Output>) {
  const attempt = await query(BLANK, (given) => ask(firstOf(given)));
  const onVertex = (v: number) => attempt.set({ lists: [toggled(firstOf(attempt.wanted), v)] });
  return { attempt, onVertex };
}

const peel: Kind = async (task, open) => {
  const graph = graphIn(task);
  const { attempt, onVertex } = await oneList((order) => open(graph)("peelByHand", order));
  function show() {
    const order = firstOf(attempt.input);
    const left = attempt.output.turns[order.length]?.left;
    return {
      say: say`Peel this graph: keep removing a vertex with the fewest neighbours among those that are left. If several tie, take any of them. Stop when what is left, ${S}, is as dense as it ever gets. Density is edges ÷ vertices.`,
      invite: "Click a vertex to remove it, or to put it back.",
      reading:
        order.length > 0 &&
        say`Removed: ${named(graph, ...order)}. ${left && say`${S} has density ${densityOf(left)}.`}`,
      scene: left
        ? peelingScene(graph, groupOf(left), left)
        : { graph, groups: [], vertexMarks: marked(order, "faded") },
      figures: <Curve values={densitiesOf(attempt.output)} current={order.length} />,
      onVertex,
    };
  }
  return { attempt, show };
};

const cut: Kind = async (task, open) => {
  const graph = graphIn(task);
  const { attempt, onVertex } = await oneList((side) => open(graph)("cut", task.number, side));
  function show() {
    const { side, cost } = attempt.output;
    return {
      say: say`Find a cheapest cut of this network, for the guess $g = ${num(task.number)}$. Choose the vertices ${S} that go with $s$; the cut costs the capacities of all pipes between the two sides. Each edge of the graph is a pipe of capacity 1.`,
      invite: "Click vertices across.",
      reading:
        side.length > 0 &&
        say`${S} holds ${named(graph, ...side)}, and the cut costs ${num(cost)}.`,
      scene: { graph, groups: groupOf({ vertices: side }) },
      figures: [
        <Network key="network" graph={graph} cut={attempt.output} isCut onVertex={onVertex} />,
        <CutCost key="cost" cut={attempt.output} />,
      ],
      onVertex,
    };
  }
  return { attempt, show };
};

/** Build the densest set of those that `question` allows. */
const densest =
  (question: Content["say"]): Kind =>
  async (task, open) => {
    const graph = graphIn(task);
    const { attempt, onVertex } = await oneList((set) =>
      open(graph)("breakdown", set.length > 0 ? [set] : [], 1),
    );
    function show() {
      const [set] = attempt.output.sets;
      const rows = rowsOf(task.given, set);
      return {
        say: say`${question} Density is the edges inside a set ÷ its vertices.`,
        invite: "Click vertices into S, or out of it.",
        reading:
          set && say`${S} holds ${named(graph, ...set.vertices)}: density ${densityOf(set)}.`,
        scene: { graph, groups: [...groupsOf(task.given), ...groupOf(set)] },
        figures: <Members {...{ graph, rows, onVertex }} minRows={task.given.length + 1} />,
        onVertex,
      };
    }
    return { attempt, show };
  };

/** The slider's λ is in hundredths, up to beyond any answer. */
const HUNDREDTHS = 500;

/** What an exercise that asks for a λ shows of the answer. */
function lambdaParts(attempt: Work["attempt"]) {
  const { lambda } = attempt.wanted;
  const set = (value: number) =>
    attempt.set({ lambda: Number.isFinite(value) ? value : undefined });
  const at = Math.round(100 * (lambda ?? 0));
  return {
    tools: [
      <Slider
        key="slider"
        name="λ"
        cursor={{ at, count: HUNDREDTHS + 1, set: (at) => set(at / 100) }}
        text={num(at / 100)}
        ends={["from 0", `to ${HUNDREDTHS / 100}`]}
      />,
      <Field key="field" name="Your λ" value={lambda} set={set} />,
    ],
    reading: lambda !== undefined && `Your λ is ${lambda}.`,
  };
}

const breakPoint: Kind = async (task) => {
  const graph = graphIn(task);
  const attempt = await query(BLANK, async () => {});
  const pair = (title: string, ...places: number[]) => {
    const groups = places.flatMap((at) => groupOf(task.given[at], labelOfSet(at)));
    return <SceneDrawing key={title} title={title} scene={{ graph, groups }} />;
  };
  const show = () => ({
    say: say`Two sets $U$ and $Z$ score their two densities, plus $λ$ times their distance, which is $2 - (c/|U|) × (c/|Z|)$ if they have $c$ vertices in common. At which $λ$ does the second pair overtake the first? Within 5% will do.`,
    ...lambdaParts(attempt),
    figures: [
      pair("The first pair: W₁ and W₂", 0, 1),
      pair("The second pair: W₃ and W₄", 2, 3),
      <Members key="members" graph={graph} rows={rowsOf(task.given)} />,
    ],
  });
  return { attempt, show };
};

const mix: Kind = async (task, open) => {
  const graph = graphIn(task);
  const attempt = await query(BLANK, async () => {});
  const breakdown = await open(graph)("breakdown", membersOf(task.given), 1);
  const show = () => ({
    say: say`These are the three densest sets. The 2/3-approximation returns either them or three single vertices, whichever scores more. The score is the total density, plus $λ$ times the total distance. At which $λ$ does it get the smallest share of the optimum? Within 5% will do.`,
    ...lambdaParts(attempt),
    scene: sceneOf(graph, task.given),
    figures: <Terms breakdown={breakdown} hasScore={false} />,
  });
  return { attempt, show };
};

const chain: Kind = async (task, open) => {
  const graph = graphIn(task);
  const choiceIn = ({ lists: [forced = [], banned = []] }: Attempt) => ({ forced, banned });
  const attempt = await query(BLANK, (given) => {
    const { forced, banned } = choiceIn(given);
    return open(graph)("tryChoice", membersOf(task.given), forced, banned);
  });
  function onVertex(vertex: number) {
    const { forced, banned } = cycled(choiceIn(attempt.wanted), vertex, graph);
    return attempt.set({ lists: [[...forced], [...banned]] });
  }
  const show = () => ({
    say: say`These are the three densest sets, and no two of them cross. Build the next set as the three-vertex search (Algorithm 4) does. Force up to two vertices into it and ban up to one, so that no old set fits, and the densest set that does fit is as dense as possible.`,
    ...choiceParts(
      graph,
      task.given,
      { input: choiceIn(attempt.input), output: attempt.output },
      onVertex,
    ),
  });
  return { attempt, show };
};

const cliques: Kind = async (task, open) => {
  const graph = graphIn(task);
  const own = await builder(graph, [[], [], []], (sets) => open(graph)("split", sets), {
    disjoint: true,
  });
  function show() {
    const { breakdown, threshold } = own.built.output;
    return {
      say: say`Split the $n=${graph.ids.length}$ vertices into three *cliques*, sets in which every two vertices are joined. Only such a split reaches the *threshold* score, $(n-3)/2+6λ=${num(threshold)}$: the cliques' densities, plus $λ$ times three distances of 2. The huge $λ=3n^3=${num(breakdown.lambda)}$ makes any overlap cost too much.`,
      invite: "Pick a set, then click its vertices.",
      ...own.parts(),
      reading: breakdown.sets.length === 3 && `The three sets score ${num(breakdown.score)}.`,
      figures: own.members(breakdown.sets),
    };
  }
  return { attempt: own.built, show };
};

const foolPeeling: Kind = async (task, open) => {
  const given = {
    ...graphOf("The graph", task.names, task.edges.flat()),
    positions: onRing(task.names.length),
  };
  const keyOf = (ends: readonly number[]) => ends.toSorted().join();
  const isGiven = (ends: readonly number[]) => edgesOf(given).map(keyOf).includes(keyOf(ends));
  const attempt = await query(BLANK, async ({ lists }) => {
    const edges = Uint32Array.from(
      [...task.edges, ...lists.filter((ends) => !isGiven(ends))].flat(),
    );
    const graph = { ...given, edges, original: given };
    return { graph, trace: await open(graph)("peelByHand", []) };
  });
  /** One more than the vertex that waits for a second, or 0. */
  const waiting = cursor(task.names.length + 1);

  function onVertex(vertex: number) {
    const first = waiting.at - 1;
    waiting.set(first < 0 ? vertex + 1 : 0);
    if (first < 0 || first === vertex) return;
    const { lists } = attempt.wanted;
    const others = lists.filter((ends) => keyOf(ends) !== keyOf([first, vertex]));
    return attempt.set({
      lists: others.length < lists.length ? others : [...lists, [first, vertex]],
    });
  }

  function show() {
    const { graph, trace } = attempt.output;
    const { turns, peak, densest, share } = trace;
    const order = turns.map(({ removed }) => graph.labels[removed]).join(" ");
    return {
      say: say`Peeling keeps removing a vertex of lowest degree, in a tie the earliest letter, and returns the densest set that it passes. Add edges so that it gets at most ${rounded(task.number)} of the highest density. The two given edges stay.`,
      invite: "Click two vertices to join them, or to part them.",
      tools: <Action act={() => attempt.set(BLANK)}>Clear my edges</Action>,
      reading: `Peeling goes ${order}, and gets ${num(nth(turns, peak).left.density)} of ${num(densest.density)}: ${percent(share)}.`,
      scene: {
        graph,
        groups: [],
        vertexMarks: marked(waiting.at > 0 ? [waiting.at - 1] : [], "focus", "join to…"),
      },
      figures: (
        <Curve
          title="The density of what peeling has left, S"
          values={densitiesOf(trace)}
          current={peak}
          upTo={turns.length}
          densest={densest.density}
        />
      ),
      onVertex,
    };
  }
  return { attempt, show };
};

export interface Exercise {
  readonly name: ExerciseName;
  readonly title: string;
  readonly start: Kind;
}

export const KINDS: readonly [Exercise, ...Exercise[]] = [
  { name: "peel", title: "Peel by hand", start: peel },
  { name: "cut", title: "The cheapest cut", start: cut },
  {
    name: "distinct",
    title: "The next densest set",
    start: densest(
      say`${W(0)} and ${W(1)} are the two densest sets. Build a set ${S} that is as dense as possible, and differs from each of them by at least one vertex.`,
    ),
  },
  {
    name: "crossing",
    title: "A set that crosses",
    start: densest(
      say`Build a set ${S} that is as dense as possible, and *crosses* ${W(0)}: the two share a vertex, and each has a vertex that the other lacks.`,
    ),
  },
  { name: "mix", title: "The worst λ", start: mix },
  { name: "chain", title: "Three vertices", start: chain },
  { name: "break-point", title: "The break point", start: breakPoint },
  { name: "cliques", title: "Three cliques", start: cliques },
  { name: "fool-peeling", title: "Fool peeling", start: foolPeeling },
];
