import type { HalfEvent, HalfTrace, Subgraph } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import { vertexCount, whole } from "../../ui/format";
import { Bars } from "../figures/Bars";
import { Chain } from "../figures/Chain";
import { Members, rowsOf } from "../figures/Members";
import { densityOf, labelOfSet, named, num, percent, say, W } from "../prose";
import { constraintMarks, groupOf, groupsOf, marked, sameSet } from "../scenes";
import { type Chapter, type Code, nth, type Slide, yesOrNo } from "../step";
import { choiceCode, choiceInWords, choiceStep, roundFigure, type Setting, tieNote } from "./round";

const code: Code = {
  title: "Algorithm 2",
  lines: [
    "Take a densest set",
    "Phase 1: until two sets cross, or there are $k$:",
    "  take the densest new set (Algorithm 4)",
    "Phase 2: call the crossing pair $W_i$ and $W_j$",
    "  list $W_i$ or $W_j$ plus one vertex",
    "  and if 4 or more are shared, $W_j$ less one of them",
    "  take the densest new ones, until there are $k$",
  ],
};

const code4 = choiceCode(
  "Algorithm 4: when no given sets cross",
  "force up to 2 vertices and ban up to 1",
);

type Event<Kind> = Extract<HalfEvent, { kind: Kind }>;

/** What the two phases' slides have in common. */
function viewOf(graph: GraphData, { answer: { sets, pairs } }: HalfTrace) {
  return {
    sets,
    pairOf: (i: number, j: number) =>
      nth(
        pairs.filter(({ first, second }) => first === i && second === j),
        0,
      ),
    groups: (...positions: number[]) =>
      positions.map((at) => groupOf(nth(sets, at), labelOfSet(at))),
    members: (count: number, marks?: ReturnType<typeof marked>) => (
      <Members graph={graph} rows={rowsOf(sets.slice(0, count))} marks={marks} room={sets.length} />
    ),
  };
}

function phase1(
  { graph, isFirst }: Chapter,
  trace: HalfTrace,
  t: number,
  { crosses }: Event<"took">,
): Slide[] {
  const { sets, pairOf, groups, members } = viewOf(graph, trace);
  const round = nth(trace.rounds, t - 1);
  const setting: Setting = { graph, round, taken: sets.slice(0, t), code: code4 };
  const set = nth(sets, t);
  // Among sets that tie, the solver's pick need not be the round's record, nor any choice's answer.
  const finder = round.choices.find(
    ({ outcome }) => outcome.kind === "solved" && sameSet(outcome.set, set),
  );
  const only = (a: Subgraph, b: Subgraph) => a.vertices.filter((v) => !b.vertices.includes(v));

  const relations = sets.slice(0, t).map((_, i) => {
    const relation =
      pairOf(i, t).relation === "disjoint"
        ? "is disjoint from"
        : nth(sets, i).vertices.length > set.vertices.length
          ? "lies inside"
          : "holds all of";
    return say`${i > 0 && (i + 1 === t ? " and " : ", ")}${relation} ${W(i)}`;
  });
  const why =
    crosses === undefined
      ? say`${W(t)} ${relations}.`
      : say`${W(crosses)} and ${W(t)} share ${vertexCount(pairOf(crosses, t).shared.length)}, but only ${W(crosses)} has ${named(graph, ...only(nth(sets, crosses), set))}, and only ${W(t)} has ${named(graph, ...only(set, nth(sets, crosses)))}.`;

  const search: Slide = () => ({
    title: `Algorithm 4 looks for set ${t + 1}`,
    say: say`It tries ${whole(round.choices.length)} choices of up to two forced vertices and one banned, and skips those that an old set obeys. The highest density that they reach is that of ${W(t)}, ${densityOf(set)}.${finder ? say` This choice finds it: ${choiceInWords(graph, finder)}.` : tieNote(round, set)}`,
    scene: {
      graph,
      groups: groups(t),
      vertexMarks: finder && constraintMarks(finder.forced, finder.banned),
    },
    code: code4,
    lines: [0, 4],
    figure: roundFigure({ ...setting, taken: sets.slice(0, t + 1) }, round.choices.length),
    folded: round.choices.map((_, at) => () => choiceStep(setting, at)),
  });
  const question: Slide = () => ({
    title: "Your turn",
    say: say`Two sets cross when they share a vertex and each has one that the other lacks.`,
    scene: { graph, groups: groupsOf(sets.slice(0, t + 1)) },
    code,
    lines: [1],
    figure: members(t + 1),
    question: yesOrNo(
      say`Does ${W(t)} cross ${t === 1 ? W(0) : "an earlier set"}?`,
      crosses !== undefined,
      why,
    ),
  });
  const isFull = t + 1 === sets.length;
  const reveal: Slide = () => {
    const shared = crosses === undefined ? undefined : marked(pairOf(crosses, t).shared, "focus");
    const next = isFull
      ? `That makes ${sets.length} sets, so Phase 2 is not needed.`
      : shared
        ? "The sets through a vertex no longer form a chain, so three vertices may not be enough to rule them all out. Phase 1 stops here."
        : "So three vertices are still enough, and Phase 1 goes on.";
    return {
      title: shared ? "Two sets cross" : "No crossing yet",
      say: say`${why} ${next}`,
      scene: {
        graph,
        groups: crosses === undefined ? groupsOf(sets.slice(0, t + 1)) : groups(crosses, t),
        vertexMarks: shared,
      },
      code,
      lines: [1],
      figure: members(t + 1, shared),
    };
  };
  if (isFirst) return [search, question, reveal];
  return crosses === undefined ? [search] : [search, reveal];
}

function phase2(graph: GraphData, trace: HalfTrace, i: number, j: number): Slide[] {
  const { sets, groups, members } = viewOf(graph, trace);
  let count = j + 1;
  return trace.events.flatMap((event): Slide[] => {
    if (event.kind === "took") return [];
    if (event.kind === "completing") {
      const { shared, mayDrop, candidates } = event;
      const vertexMarks = marked(shared, "focus");
      return [
        () => ({
          title: `Phase 2, with ${mayDrop ? "4 or more" : "at most 3"} shared`,
          say: mayDrop
            ? say`Phase 2 makes cheap variations on the crossing pair. Each vertex outside their shared part can be added to one of them, but with ${shared.length} shared, that may give too few sets when $k$ is near $n$. So ${W(j)} may also lose a shared vertex. That makes ${candidates} candidates, tried densest first, with no min cuts.`
            : say`Phase 2 makes cheap variations on the crossing pair: ${W(i)} or ${W(j)} with one vertex added. Every vertex but the ${shared.length} shared can be added to one of them, which gives enough sets for any $k$ below the number of vertices. There are ${candidates} candidates, tried densest first, with no min cuts.`,
          scene: { graph, groups: groups(i, j), vertexMarks },
          code,
          lines: mayDrop ? [3, 4, 5] : [3, 4],
          figure: members(j + 1, vertexMarks),
        }),
      ];
    }
    const { set, vertex, isNew } = event;
    const from = event.ofWj ? j : i;
    const base = nth(sets, from);
    const drops = set.vertices.length < base.vertices.length;
    const at = isNew
      ? count++
      : sets.findIndex(({ vertices }) => `${vertices}` === `${set.vertices}`);
    const shown = count;
    const vertexMarks = marked([vertex], drops ? "bad" : "good", drops ? "dropped" : "added");
    const reason = drops
      ? "An edge has only two ends, so of 4 or more possible drops it survives at least half. On average, then, a drop keeps at least half the density, and the best drops are taken first."
      : "Adding a vertex loses no edge and at most doubles the size, so it always keeps at least half.";
    return [
      () => ({
        title: isNew
          ? `Set ${at + 1}: ${drops ? "drop" : "add"} a vertex`
          : "A candidate that we have",
        say: say`The densest candidate left is ${W(from)} ${drops ? "without" : "with"} ${named(graph, vertex)}, at ${densityOf(set)}. ${isNew ? say`It becomes ${W(at)}, and keeps ${percent(base.density > 0 ? set.density / base.density : 1)} of ${W(from)}'s density. ${reason}` : say`But that is ${W(at)}, so it is passed over.`}`,
        scene: { graph, groups: groups(at), vertexMarks },
        code,
        lines: [drops ? 5 : 4, 6],
        figure: members(shown, vertexMarks),
      }),
    ];
  });
}

export async function half(chapter: Chapter): Promise<Slide[]> {
  const { graph, room, isFirst, isLast } = chapter;
  const trace = await room("half");
  const { answer, topDensity } = trace;
  const { sets, groups, members } = viewOf(graph, trace);
  const took = trace.events.filter((event) => event.kind === "took");
  const start = { scene: { graph, groups: groups(0) }, code, figure: members(1) };
  const first = densityOf(nth(sets, 0));
  const opening: Slide[] = isFirst
    ? [
        () => ({
          title: "When k is large",
          say: say`Algorithm 3 may have to force or ban one vertex for each old set, which is hopeless when $k$ is large. The paper's *Algorithm 2* stays polynomial for any $k$, and promises half the optimum. Its *Phase 1* takes the densest sets for as long as that is cheap, and its *Phase 2* makes up the rest. We ask it for $k = ${sets.length}$ sets. It starts, as before, with a densest set: ${W(0)}, at ${first}.`,
          ...start,
          lines: [0],
        }),
        () => ({
          title: "Three vertices are enough",
          say: say`As long as no two old sets cross, those through one vertex form a chain, each inside the next. Picture the new set that we want. Forcing one of its vertices, $u_1$, rules out all but that chain. Of those that fit inside the new set, the largest lacks some $u_2$, so they all do: force it. Of those that stick out, the smallest does so at some $u_3$, so they all do: ban it. *Algorithm 4* tries every such choice.`,
          ...start,
          lines: [1, 2],
          figure: <Chain />,
        }),
      ]
    : [
        () => ({
          title: "A second graph",
          say: say`Phase 2 has another case, for crossing sets that share 4 or more vertices. Here is a graph that leads to it, again with $k = ${sets.length}$. Its densest set ${W(0)} has ${first}.`,
          ...start,
          lines: [0],
        }),
      ];
  const closing: Slide = () => ({
    title: isLast ? "Why one half" : `${sets.length} sets`,
    say: say`The ${sets.length} sets have density ${num(answer.density)} in all: ${percent(answer.density / topDensity)} of the ${num(topDensity)} that the ${sets.length} densest have. ${isLast ? say`The paper shows that it is never under half: Phase 1 takes the very densest sets, and Phase 2 keeps half the density of the crossing pair, which no set still to come could beat. And different sets are over 1 apart, out of at most 2. With half the optimum's density and half its distance, we have half its $r$, whatever $λ$ is.` : say`Phase 2 may miss some of the densest sets, but it needs no min cuts, however large $k$ is.`}`,
    scene: { graph, groups: groupsOf(sets) },
    code,
    lines: [took.length < sets.length ? 6 : 1],
    figure: (
      <>
        {members(sets.length)}
        <Bars
          title="Total density"
          bars={[
            { name: `The ${sets.length} densest`, value: topDensity },
            { name: "Algorithm 2", value: answer.density, isCurrent: true },
            { name: "The guarantee", value: topDensity / 2 },
          ]}
        />
      </>
    ),
  });
  return [
    ...opening,
    ...took.flatMap((event, t) => (t === 0 ? [] : phase1(chapter, trace, t, event))),
    ...phase2(graph, trace, nth(took, -1).crosses ?? 0, took.length - 1),
    closing,
  ];
}
