import type { HalfTrace, Puzzle, Subgraph } from "../../../pkg/page/lessons";
import type { GraphData } from "../../graph/data";
import { membersOf } from "../../graph/group";
import { vertexCount } from "../../ui/format";
import { query, toggled } from "../engine/query";
import { Bars } from "../figures/Bars";
import { GREY, NARROW, RUST } from "../figures/Drawing";
import { Members, rowsOf } from "../figures/Members";
import { Sums } from "../figures/Sums";
import { animate, cursor, Slider } from "../parts/controls";
import {
  densityOf,
  distanceOf,
  labelOf,
  labelOfSet,
  named,
  num,
  rounded,
  say,
  W,
} from "../parts/prose";
import { constraintMarks, groupOf, marked, S, sameSet, sceneOf, WORKING } from "../parts/scenes";
import { type Code, type Example, newGraph, nth, type Slides } from "../parts/step";
import { stated } from "./paper";
import { oldRows, replayRound, searchLines } from "./shared/choice";

export const code: Code = {
  title: "The two-phase method (Algorithm 2)",
  lines: [
    "Phase 1: until two sets cross, or there are $k$:",
    "  take the densest new set",
    "Phase 2: call the crossing sets $W_i$ and $W_j$",
    "  list each of them plus any one vertex",
    "  if they share 4 or more, list $W_j$ minus one",
    "  take the densest new ones, until there are $k$",
  ],
  time: String.raw`$O(n^5 m \log(n^2/m))$`,
  source: "Section 3.2",
};

const searchCode: Code = {
  title: "The three-vertex search (Algorithm 4)",
  lines: searchLines("force up to 2 and ban up to 1"),
  time: String.raw`$O(n^4 m \log(n^2/m))$`,
  source: "Section 3.2",
};

// biome-ignore format: a table
const RESULT = [
  stated("Lemma 13", String.raw`\text{dens}(𝒲) ≥ \tfrac{1}{2}\, \text{dens}(𝒲^o)`),
  stated("proof of Theorem 14", String.raw`\sum_{i<j} d(W_i, W_j) ≥ \tfrac{1}{2} \sum_{i<j} d(W^o_i, W^o_j)`, "Its sets all differ, so their distances $d$ add up to at least half of the optimum's."),
  stated("Theorem 14", String.raw`r(𝒲) ≥ \tfrac{1}{2}\, r(𝒲^o)`),
];

/** The next move of Lemma 9's proof, when the `left` of the old sets still fit. None may cross. */
function advice(graph: GraphData, { old, wanted }: Puzzle, left: Subgraph[], forced: number[]) {
  if (forced.length === 0) return say`Start by forcing any vertex of ${S}.`;
  const beyond = (set: Subgraph, other: Subgraph) =>
    set.vertices.filter((vertex) => !other.vertices.includes(vertex));
  const name = (set: Subgraph) => W(old.indexOf(set));
  const chain = left.toSorted((a, b) => a.vertices.length - b.vertices.length);
  const links = chain.map((set, at) => [at > 0 && " ⊂ ", name(set)]);
  const nesting = chain.length > 1 && say`The rest form a chain, ${links}. `;
  const inner = chain.findLast((set) => beyond(set, wanted).length === 0);
  if (inner) {
    const member = named(graph, nth(beyond(wanted, inner), 0));
    return say`${nesting}${name(inner)} is the largest inside ${S}, and it lacks ${member}: force ${member}.`;
  }
  const outer = nth(chain, 0);
  const outsider = named(graph, nth(beyond(outer, wanted), 0));
  return say`${nesting}${name(outer)} is the smallest left, and it has ${outsider}, which ${S} lacks: ban ${outsider}.`;
}

/** The student rules out old sets. A click forces a member of the wanted set, and bans any other. */
async function puzzle({ graph, engine }: Example, given: Puzzle) {
  const { old, wanted, forced, banned } = given;
  const within = (picks: readonly number[], isIn: boolean) =>
    picks.filter((vertex) => wanted.vertices.includes(vertex) === isIn);
  const own = await query({ picks: [] as number[] }, ({ picks }) =>
    engine("tryChoice", membersOf(old), within(picks, true), within(picks, false)),
  );
  const onVertex = (vertex: number) => own.set({ picks: toggled(own.wanted.picks, vertex) });
  const fewest = [...forced, ...banned];
  const animation = animate(
    cursor(fewest.length + 1, 0, (count) => own.set({ picks: fewest.slice(0, count) })),
  );
  return () => {
    const { picks } = own.input;
    const marks = constraintMarks(within(picks, true), within(picks, false));
    const rows = oldRows(graph, old, own.output);
    const left = rows.filter(({ isOut }) => !isOut).map(({ set }) => set);
    const verdict = picks.length > fewest.length ? "Fewer will do." : "No fewer will do.";
    return {
      animation,
      reading: say`${old.length - left.length} of ${old.length} old sets ruled out, with ${vertexCount(picks.length)}. ${left.length === 0 ? verdict : advice(graph, given, left, within(picks, true))}`,
      scene: { graph, groups: groupOf(wanted), vertexMarks: marks },
      figures: (
        <Members
          {...{ graph, marks, onVertex }}
          title="Made-up old sets; + is forced, − is banned"
          rows={[...rows, { set: wanted, label: WORKING, note: "the new set" }]}
        />
      ),
      onVertex,
    };
  };
}

/** One run of the two-phase method, sorted into what the steps show of it. */
function runOf({ graph }: Example, { events, answer }: HalfTrace) {
  const { sets, pairs } = answer;
  const taken = events.filter((event) => event.kind === "took");
  const candidates = events.filter((event) => event.kind === "varied");
  const { crosses } = nth(taken, -1);
  const crossing = pairs.find((pair) => pair.first === crosses && pair.second === taken.length - 1);
  const only = (...places: number[]) => ({
    graph,
    groups: places.flatMap((at) => groupOf(sets[at], labelOfSet(at))),
  });
  const all = rowsOf(sets).map((row, at) => ({
    ...row,
    note: `Phase ${at < taken.length ? 1 : 2}`,
  }));
  const title = `The answer for k = ${sets.length}`;
  const rows = (count = sets.length) => (
    <Members key="rows" {...{ graph, title }} rows={all.slice(0, count)} minRows={sets.length} />
  );
  return {
    graph,
    sets,
    taken,
    crossing,
    only,
    rows,
    added: candidates.filter(({ set, vertex }) => set.vertices.includes(vertex)),
    dropped: candidates.filter(({ set, vertex }) => !set.vertices.includes(vertex)),
    /** All the sets as rows, and only the crossing pair in the picture, where five would tangle. */
    overview: {
      scene: crossing ? only(crossing.first, crossing.second) : only(0),
      figures: rows(),
    },
  };
}

type Run = ReturnType<typeof runOf>;

/** Goes through Phase 2's candidates of one kind, densest first. */
function candidates(run: Run, kind: "added" | "dropped") {
  const { graph, sets, crossing, overview, [kind]: all } = run;
  const position = cursor(
    all.length,
    all.findIndex(({ isAdded }) => isAdded),
  );
  return () => {
    const candidate = all[position.at];
    if (!candidate || !crossing) {
      return { ...overview, reading: `On this graph, no vertex needs to be ${kind}.` };
    }
    const { set, vertex, ofWj, isAdded } = candidate;
    const from = ofWj ? crossing.second : crossing.first;
    const [base, { name }] = [nth(sets, from), labelOfSet(from)];
    const place = sets.findIndex((other) => sameSet(other, set));
    const fate = isAdded ? say`It becomes ${W(place)}.` : say`We already have it, as ${W(place)}.`;
    const shown = kind === "added" ? [candidate] : all;
    const bars = shown.map((each) => ({
      name: `${name} ${kind === "added" ? "with" : "without"} ${labelOf(graph, each.vertex)}`,
      value: each.set.density,
      isCurrent: each === candidate,
    }));
    const level = { value: base.density / 2, name: `half the density of ${name}` };
    return {
      tools: (
        <Slider name="Candidate" cursor={position} text={`${position.at + 1} of ${all.length}`} />
      ),
      reading: say`${S} is ${W(from)} with ${named(graph, vertex)} ${kind}, and has density ${densityOf(set)}. ${place < 0 ? "We have enough denser ones." : fate}`,
      scene: {
        graph,
        groups: [...run.only(from).groups, ...groupOf(set)],
        vertexMarks: marked([vertex], "focus", kind),
      },
      figures: (
        <Bars title="Density" bars={[{ name, value: base.density }, ...bars]} level={level} />
      ),
    };
  };
}

/** How many sets Phase 2 can choose from. */
function supply({ graph, sets, crossing, added, dropped, overview }: Run) {
  if (!crossing || added.length === 0) {
    return { ...overview, reading: `On this graph, Phase 1 finds all ${sets.length} sets.` };
  }
  const different = new Set([...added, ...dropped].map(({ set }) => `${set.vertices}`)).size;
  const rows = [
    { name: "the crossing pair itself", working: "2" },
    { name: "one of them with a vertex added", working: `+ ${added.length}` },
    { name: "with a shared vertex dropped", working: `+ ${dropped.length}` },
    { name: "counted twice", working: `− ${added.length + dropped.length - different}` },
    { name: "different sets", working: `${2 + different}`, isTotal: true },
    { name: "the largest k allowed, n − 1", working: `${graph.ids.length - 1}` },
  ];
  return { scene: overview.scene, figures: <Sums title="Sets to choose from" rows={rows} /> };
}

export async function teach(few: Example, many: Example, ring: Example): Promise<Slides> {
  const { graph, engine } = few;
  const [trace, rounds, second, third] = await Promise.all([
    engine("half"),
    engine("phaseOne"),
    many.engine("half"),
    ring.engine("half"),
  ]);
  const [run, close, worst] = [runOf(few, trace), runOf(many, second), runOf(ring, third)];
  const { sets, taken, crossing } = run;
  const chain = await puzzle(few, trace.chain);
  const round = replayRound(graph, sets.slice(0, rounds.length), nth(rounds, -1));
  const [adding, dropping] = [candidates(run, "added"), candidates(close, "dropped")];
  const [took, place] = [cursor(sets.length), cursor(sets.length, sets.length)];
  const [taking, pair] = [animate(took), cursor(third.answer.pairs.length)];

  return {
    "large-k"() {
      const fate =
        took.at >= taken.length
          ? "Phase 2 made it from one of the crossing sets in the picture."
          : crossing?.second === took.at
            ? say`It crosses ${W(crossing.first)}, so Phase 1 stops.`
            : "No two sets cross so far.";
      return {
        title: "When k is large",
        say: say`The 2/3-approximation slows down sharply as $k$ grows. For large $k$ the paper has a *two-phase method* (Algorithm 2), which gets half of the optimum in polynomial time. Phase 1 takes the densest sets until two of them *cross*: they share a vertex, and neither contains the other. Phase 2 makes the remaining sets by changing one vertex in those two.`,
        animation: taking,
        tools: <Slider name="Sets" cursor={took} text={`${took.at + 1}`} />,
        reading: say`${W(took.at)} has density ${densityOf(nth(sets, took.at))}. ${fate}`,
        scene:
          took.at < taken.length ? sceneOf(graph, sets.slice(0, took.at + 1)) : run.overview.scene,
        figures: run.rows(took.at + 1),
        lines: took.at < taken.length ? [0, 1] : [2, 3, 4, 5],
      };
    },
    chain: () => ({
      title: "Three vertices rule out a whole chain",
      say: say`Why is Phase 1 fast? If no old sets cross, three vertices separate a new set ${S} from them all. Force a vertex of ${S}. The old sets that have it form a chain, each inside the next. The largest one inside ${S} lacks a vertex of ${S}, as do the smaller ones: force it. The next one has a vertex outside ${S}, as do the larger ones: ban it.`,
      invite: "Click to force or ban.",
      ...chain(),
      code: searchCode,
      lines: [1],
    }),
    "three-vertices": () => ({
      title: "So try every choice of three",
      say: say`We do not know the densest new set yet, so we do not know its three vertices. The *three-vertex search* (Algorithm 4) simply tries every way to force up to two vertices and ban up to one. That is about $n^3$ choices, however many old sets there are.`,
      ...round(),
      code: searchCode,
    }),
    why: () => ({
      title: "Sets that cross spoil the search",
      say: say`These four old sets all cross each other, and ${S} is a new set. Think about which vertices you would force or ban to rule them out.`,
      scene: { graph, groups: groupOf(trace.crossing.wanted) },
      figures: (
        <Members
          graph={graph}
          title="Made-up old sets that cross"
          rows={rowsOf(trace.crossing.old, trace.crossing.wanted)}
        />
      ),
      lines: [0],
      question: {
        prompt: "Why does Phase 1 stop once sets cross?",
        // biome-ignore format: a table
        options: [
          ["Three vertices may be too few", "Each old set here lacks a different vertex of S, so it takes four forced vertices to rule them out."],
          ["Crossing sets overlap too much", "They are often farther apart than nested sets, and Phase 1 never looks at distance."],
          ["No dense sets are left after that", "The next set may be just as dense. The trouble is only in finding it."],
        ],
        right: 0,
      },
    }),
    add: () => ({
      title: "Phase 2: add a vertex, and keep half",
      say: "Phase 2 does not search at all. It lists the candidates that you get by adding one vertex to either of the two crossing sets, and takes the densest of them. Adding a vertex loses no edges, and at worst doubles the number of vertices. So each candidate keeps at least half the density of the set that it came from.",
      ...adding(),
      lines: [3, 5],
    }),
    drop: () => ({
      title: "Or drop a shared vertex",
      say: say`${newGraph(few, many)}If the two sets share four or more vertices, Phase 2 also tries dropping each shared vertex from the later set. An edge has only two ends, so it is lost in at most two of these four or more candidates. On average, then, they keep half the density, and we take the densest first. (The lemma claims half for each set; its proof shows the average.)`,
      ...dropping(),
      lines: [4, 5],
    }),
    enough: () => ({
      title: "There are enough candidates",
      say: say`The paper assumes $k < n$, so we need at most $n - 1$ sets. Any vertex that the pair does not share can be added to one of them. If they share at most three, that gives at least $n - 3$ candidates, and the pair itself makes $n - 1$. If they share more, dropping each shared vertex makes up the rest. (Two may coincide, so the paper assumes $n > 5$.)`,
      ...supply(close),
      lines: [3, 4],
    }),
    density() {
      const { answer, densest } = second;
      const bars = answer.sets.map(({ density }, at) => ({
        name: `${labelOfSet(at).name}, from Phase ${at < close.taken.length ? 1 : 2}`,
        value: density,
        tick: nth(densest.sets, at).density / 2,
        isCurrent: at === place.at,
      }));
      return {
        title: "At least half the density",
        say: say`The optimum has no more density than the $k$ densest sets, so it is enough to get half of theirs. Phase 1 took the first few of them exactly. The ones that it did not reach are no denser than either crossing set. In their place we have Phase 2's sets, which average at least half the density of a crossing set.`,
        tools: <Slider name="Set" cursor={place} text={labelOfSet(place.at).name} />,
        reading: `Our sets have ${num(answer.density)} in total, and the ${bars.length} densest sets have ${num(densest.density)}.`,
        scene: close.only(place.at),
        figures: (
          <Bars
            title="Density"
            bars={bars}
            ticks="half the density of the 1st, 2nd, 3rd… densest set"
          />
        ),
        lines: [1, 5],
      };
    },
    worst() {
      const { distance, pairs } = third.answer;
      const here = nth(pairs, pair.at);
      const most = 2 * pairs.length;
      const bars = [
        { name: "Sets that share nothing", value: most, parts: [{ value: most, colour: GREY }] },
        { name: "Our sets", value: distance, parts: [{ value: distance, colour: RUST }] },
      ];
      const level = { value: most / 2, name: "half" };
      return {
        title: "At least half the distance, and little more",
        say: say`${newGraph(many, ring)}Our sets all differ, so every pair is more than 1 apart, and no pair in the optimum is more than 2 apart. That gives us half the distance. We cannot hope for much more, because our sets tend to be near-copies, and at a high $λ$ distance is nearly all that counts.`,
        tools: <Slider name="Pair" cursor={pair} text={`${pair.at + 1} of ${pairs.length}`} />,
        reading: say`${W(here.first)} and ${W(here.second)} are ${distanceOf(worst.sets, here)} apart. As $λ$ grows, our share of the optimum tends to ${rounded(distance / most)}.`,
        figures: [
          worst.rows(),
          <Bars key="bars" title="Total distance" width={NARROW} bars={bars} level={level} />,
        ],
        lines: [5],
      };
    },
    half: () => ({
      title: "Where 1/2 comes from",
      say: say`The score is density plus $λ$ times distance. The two-phase method's answer $𝒲$ has at least half the density of the optimum $𝒲^o$. As in the 2/3 proof, different sets also get half its distance. Half of each part is half of the sum. The method takes polynomial time for every $k$ that is less than $n$.`,
      statements: RESULT,
    }),
  };
}
