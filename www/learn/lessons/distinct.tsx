import type { Subgraph } from "../../../pkg/page/lessons";
import { membersOf } from "../../graph/group";
import { whole } from "../../ui/format";
import { query, toggled } from "../engine/query";
import { Bars } from "../figures/Bars";
import { Growth } from "../figures/Growth";
import { Members, rowsOf } from "../figures/Members";
import { animate, cursor, reveal, Slider } from "../parts/controls";
import { about, densityOf, say, W } from "../parts/prose";
import { constraintMarks, groupOf, groupsOf, S, sameSet, sceneOf } from "../parts/scenes";
import { type Code, type Example, nth, OURS, type Slides, ties } from "../parts/step";
import { stated } from "./paper";
import {
  choiceInWords,
  choiceParts,
  cycled,
  NO_CHOICE,
  replayRound,
  searchLines,
} from "./shared/choice";

export const code: Code = {
  title: "The force-and-ban search (Algorithm 3)",
  lines: searchLines("force or ban up to $t$ vertices"),
  time: String.raw`$O(n^{2k+2} m \log(n^2/m))$`,
  source: "Section 3.1",
};

export const densestCode: Code = {
  ...code,
  title: "The densest sets (Algorithm 1)",
  lines: [
    "Take a densest set",
    "Until there are $k$ sets:",
    "  take the densest new set, by the",
    "  force-and-ban search (Algorithm 3)",
  ],
};

export const lawlerCode: Code = {
  title: "Lawler's split",
  lines: [
    "Take the densest set",
    "Split the other sets of its part by the first",
    "  vertex at which they differ from it",
    "Find the best set of each new part, by min cuts",
    "Take the best of all parts; go to line 2",
  ],
  time: "at most $kn$ choices to solve",
  source: OURS,
};

const poolCode: Code = {
  title: "How our solver lists the densest sets",
  lines: [
    "Keep a pool of the $k$ best sets seen",
    "Try every change of one vertex to each",
    "Peel off vertices whose degree is too low",
    "Look for better sets with Lawler's split",
    "If one is new, go to line 2; else return the pool",
  ],
  source: OURS,
};

const RESULT = [
  stated("Lemma 4", String.raw`U_1 ⊆ Z,\quad Z ∩ U_2 = ∅,\quad |U_1 ∪ U_2| ≤ t`),
  stated("Theorem 5", String.raw`\text{dens}(G[Z]) = \max_{Z' ≠ W_1, …, W_t} \text{dens}(G[Z'])`),
];

/** The student's own choice against the `old` sets. `next` is the densest new set. */
async function ownChoice({ graph, engine }: Example, old: readonly Subgraph[], next: Subgraph) {
  const own = await query(NO_CHOICE, ({ forced, banned }) =>
    engine("tryChoice", membersOf(old), forced, banned),
  );
  const onVertex = (vertex: number) => own.set(cycled(own.wanted, vertex, graph));
  // As in Lemma 4: for each old set, a vertex at which the new one differs from it.
  const isIn = (vertex: number, { vertices } = next) => vertices.includes(vertex);
  const picks = [...graph.ids.keys()].filter((vertex, _, all) =>
    old.some((set) => all.find((each) => isIn(each) !== isIn(each, set)) === vertex),
  );
  const answer = { forced: picks.filter((v) => isIn(v)), banned: picks.filter((v) => !isIn(v)) };
  const animation = reveal(() => own.set(answer));
  return () => {
    const { found, reading, ...parts } = choiceParts(graph, old, own, onVertex);
    const isBest = found && ties(found.density, next.density);
    return {
      ...parts,
      animation,
      reading: say`${reading} ${found && (isBest ? "No new set is denser." : "Another choice does better.")}`,
      lines: found ? [2] : [1],
    };
  };
}

/** A set of the student's own, which starts as the densest and should become the `second`. */
async function ownSet({ graph, engine }: Example, first: Subgraph, second: Subgraph) {
  const own = await query({ set: first.vertices }, ({ set }) =>
    engine("breakdown", set.length > 0 ? [set] : [], 1),
  );
  const onVertex = (vertex: number) => own.set({ set: toggled(own.wanted.set, vertex) });
  const animation = reveal(() => own.set({ set: second.vertices }));
  const verdict = (set: Subgraph) =>
    sameSet(set, first)
      ? say`${S} is ${W(0)} itself.`
      : say`${S} has density ${densityOf(set)}. ${set.density < second.density ? "Some" : "No"} new set is denser.`;
  return () => {
    const [set] = own.output.sets;
    return {
      animation,
      reading: set && verdict(set),
      scene: { graph, groups: [...groupsOf([first]), ...groupOf(set)] },
      figures: <Members {...{ graph, onVertex }} rows={rowsOf([first], set)} minRows={2} />,
      onVertex,
    };
  };
}

export async function teach(example: Example): Promise<Slides> {
  const { graph, engine } = example;
  const [trace, counts] = await Promise.all([engine("distinct"), engine("growth")]);
  const { listed, rounds, splits, cuts } = trace;
  const [first, second] = [nth(listed, 0), nth(listed, 1)];
  const runnerUp = await ownSet(example, first, second);
  const nearby = await ownSet(example, first, second);
  const againstOne = await ownChoice(example, [first], second);
  const againstTwo = await ownChoice(example, [first, second], nth(listed, 2));
  const replays = rounds.map((round, at) => replayRound(graph, listed.slice(0, at + 1), round));
  const parts = splits.flat();
  const [k, part] = [cursor(counts.length, 3), cursor(parts.length)];
  const lastTaken = parts.findLastIndex(({ gives }) => gives);
  const splitting = animate(part, lastTaken);

  return {
    "new-set": () => ({
      title: "The densest set that is new",
      say: say`A classic algorithm by Goldberg finds the densest set, ${W(0)}, in polynomial time. But we need $k$ sets, and running it again just gives ${W(0)} again. We cannot delete ${W(0)} first, because the second densest set may overlap it. So we need the densest *new* set: one that differs from each old set by at least one vertex.`,
      invite: "Click vertices, and find the second densest.",
      ...runnerUp(),
      code: densestCode,
      lines: [0, 2],
    }),
    choice: () => ({
      title: "One vertex rules out one set",
      say: say`Goldberg's algorithm also works when we *force* some vertices to be in the set, and *ban* others. Call that a *choice*. A set *fits* the choice if it has every forced vertex and no banned one. Force a vertex outside ${W(0)}, or ban one inside it. Then ${W(0)} no longer fits, so whatever we find must be new.`,
      ...againstOne(),
    }),
    "every-choice": () => ({
      title: "Try every choice",
      say: say`Which vertex should we pick? The second densest set either has a vertex that ${W(0)} lacks, or lacks one that ${W(0)} has. So some choice of one vertex keeps it and rules out ${W(0)}. The *force-and-ban search* (Algorithm 3) tries all the choices, and returns the densest set that it finds.`,
      ...nth(replays, 0)(),
    }),
    "two-sets": () => ({
      title: "One vertex for each old set",
      say: say`The third densest set differs from ${W(0)} at some vertex, and from ${W(1)} at some vertex. Force or ban those two, and it still fits while the old sets do not. With $t$ old sets, $t$ vertices are enough. There are about $n^t$ such choices, so if $k$ is a constant we can try them all in polynomial time.`,
      ...againstTwo(),
    }),
    skip: () => ({
      title: "Why skipping is safe",
      say: "The search skips every choice that an old set fits, even though many new sets fit that choice too.",
      scene: sceneOf(graph, [first, second]),
      figures: <Members graph={graph} rows={rowsOf([first, second])} />,
      lines: [0],
      question: {
        prompt: "Why is the best new set never lost?",
        // biome-ignore format: a table
        options: [
          ["It never fits a choice that is skipped", "It does. Every set fits the choice that forces and bans nothing, and that one is skipped."],
          ["It also fits a choice that we solve", "Take one vertex at which it differs from each old set. It fits that choice, and they do not."],
          ["It is one vertex away from an old set", "It often is, but it may also lie in quite another part of the graph."],
        ],
        right: 1,
      },
    }),
    "third-set": () => ({
      title: "Round after round",
      say: say`With two old sets there are ${whole(nth(rounds, 1).choices.length)} choices to go through, up from ${nth(rounds, 0).choices.length} in the last round. The best of them gives the third densest set. If we carry on until we have $k$ sets, we get *the densest sets* (Algorithm 1).`,
      ...nth(replays, 1)(),
    }),
    growth() {
      const here = nth(counts, k.at);
      return {
        title: "The choices explode",
        say: say`The number of ways to pick $t$ of the $n$ vertices grows like $n^t$, and $t$ goes up to $k - 1$. If $k$ is a fixed number, that is still polynomial. But if $k$ may grow with the graph, it is not. This is why the paper needs a second algorithm for large $k$.`,
        tools: <Slider name="k" cursor={k} text={`${here.k}`} />,
        reading: `For ${here.k} sets among ${here.vertices} vertices, the force-and-ban search looks at ${about(here.algorithm3)} choices.`,
        scene: sceneOf(graph, listed),
        figures: <Growth counts={counts} cursor={k} />,
        lines: [0],
      };
    },
    lawler() {
      const current = nth(parts, part.at);
      const { forced, banned, best, gives } = current;
      const marks = constraintMarks(forced, banned);
      const level = splits.findIndex((split) => split.includes(current));
      const fate = best ? say`the best is ${S}, with ${densityOf(best)}` : "no set is left";
      return {
        title: "Lawler's split: a shorter way",
        say: say`We can do better than the paper here. Go through the vertices in order. Any other set agrees with ${W(0)} up to some vertex, and differs at that one. This splits the sets into $n$ *parts*, and each part is just one choice. The best part gives ${W(1)}, and only that part needs to be split again.`,
        animation: splitting,
        tools: <Slider name="Part" cursor={part} text={`${part.at + 1} of ${parts.length}`} />,
        reading: say`${choiceInWords(graph, current)}: ${fate}. ${gives && say`It becomes ${W(gives)}.`}`,
        scene: { graph, groups: groupOf(best), vertexMarks: marks },
        figures: (
          <Members
            {...{ graph, marks }}
            title="This part's choice, and its best set"
            rows={rowsOf(listed.slice(0, level + 1), best)}
            minRows={3}
          />
        ),
        code: lawlerCode,
        lines: gives ? [4] : [1, 2, 3],
        isOurs: true,
      };
    },
    pool: () => ({
      title: "What this solver does",
      say: say`The next densest set is often just one vertex away from a set that we have. So our solver tries those first, and keeps the best in a *pool*. It uses Lawler's split only to check that it has missed nothing, and only on the dense part of the graph.`,
      invite: "Is the second densest set one click away here?",
      ...nearby(),
      code: poolCode,
      lines: [1],
      isOurs: true,
      isOptional: true,
    }),
    cuts: () => ({
      title: "The same densities, with fewer cuts",
      say: say`Each new set splits one part into at most $n$ smaller ones, so Lawler's split solves at most $k × n$ choices in all. That is polynomial for every $k$. Even for three sets on a small graph, the saving is easy to see.`,
      scene: sceneOf(graph, listed),
      figures: (
        <Bars
          title="Min cuts spent on W₂ and W₃"
          bars={[
            { name: "The force-and-ban search", value: cuts.algorithm3 },
            { name: "Lawler's split", value: cuts.lawler },
            { name: "Our solver, counting reused cuts", value: cuts.solver },
          ]}
        />
      ),
      code: lawlerCode,
      isOurs: true,
      isOptional: true,
    }),
    result: () => ({
      title: "The result: the k densest sets",
      say: say`The paper calls the forced vertices $U_1$, the banned ones $U_2$, and the new set $Z$. By finding the densest new set again and again, it gets the $k$ densest sets, in polynomial time for any fixed $k$. The next lesson shows what they are good for.`,
      statements: RESULT,
      code: densestCode,
    }),
  };
}
