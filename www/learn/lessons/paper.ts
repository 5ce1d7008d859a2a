// Everything that the paper numbers, in its order, and the steps that argue it.
import type { LessonName } from "../../../pkg/page/lessons";
import type { Statement } from "../parts/step";

type Result = readonly [
  name: string,
  gist: string,
  lesson: LessonName,
  ...steps: [string, ...string[]],
];

// biome-ignore format: a table
export const RESULTS: readonly Result[] = [
  ["Definition 1", "Two sets cross if they share a vertex and neither contains the other.", "objective", "crossing"],
  ["Definition 2", "A set's density is its number of edges divided by its number of vertices.", "objective", "density"],
  ["Definition 3", "The distance between two different sets is 2 minus their overlap.", "objective", "distance"],
  ["Problem 1", "Find $k$ sets with the highest score: their density, plus $λ$ times their distances.", "objective", "score"],
  ["Figure 1", "Ten vertices, with three sets that overlap.", "objective", "groups"],
  ["Problem 2", "Find the densest set that differs from $t$ old ones.", "distinct", "new-set"],
  ["Lemma 4", "For any new set, forcing or banning at most $t$ vertices keeps it and rules out all $t$ old sets.", "distinct", "choice", "two-sets"],
  ["Algorithm 3", "The force-and-ban search tries every such choice of vertices.", "distinct", "every-choice"],
  ["Theorem 5", "The force-and-ban search finds a densest new set.", "distinct", "skip"],
  ["Algorithm 1", "Take the $k$ densest sets, one after another.", "distinct", "third-set"],
  ["Lemma 6", "Two different sets are more than 1 apart.", "objective", "range"],
  ["Lemma 7", "The densest sets have at least the optimum's density, and at least half of its distance.", "two-thirds", "all-density", "all-distance"],
  ["Theorem 8", "The better of the densest sets and the singletons scores at least 2/3 of the optimum.", "two-thirds", "mix"],
  ["Algorithm 2", "The two-phase method takes the densest sets until two cross, and then varies those two.", "half", "large-k"],
  ["Property 1", "Two of the sets taken so far cross.", "half", "large-k"],
  ["Lemma 9", "If no two old sets cross, three vertices are enough to rule them all out.", "half", "chain"],
  ["Algorithm 4", "The three-vertex search tries every choice of three vertices.", "half", "three-vertices"],
  ["Theorem 10", "While no two old sets cross, it finds a densest new set.", "half", "three-vertices"],
  ["Lemma 11", "Phase 2 has enough candidates for any $k$ below $n$.", "half", "enough"],
  ["Lemma 12", "Its sets keep half the density of the sets that they are made from.", "half", "add", "drop"],
  ["Lemma 13", "The two-phase method gets at least half of the optimum's density.", "half", "density"],
  ["Theorem 14", "The two-phase method scores at least half of the optimum.", "half", "half"],
  ["Lemma 15", "If the graph splits into three cliques, they reach the threshold.", "hardness", "partition"],
  ["Lemma 16", "Any three sets that reach the threshold split the graph into cliques.", "hardness", "sharing", "missing-edge"],
  ["Theorem 17", "Finding the optimum is NP-hard, even for three sets.", "hardness", "decide"],
];

export const resultsAt = (lesson: LessonName, step: string) =>
  RESULTS.filter(([, , home, ...steps]) => home === lesson && steps.includes(step)).map(
    ([name]) => name,
  );

const gistOf = (name: string) => RESULTS.find(([each]) => each === name)?.[1] ?? "";

/** A result and its formula. One that the paper numbers has its words in the table above. */
export function stated(source: string, tex: string, words = gistOf(source)): Statement {
  return [source, words, tex];
}
