// Links from earlier releases number their steps, or name steps that have since been merged.
// They still open the step on the same topic.
import type { LessonName } from "../../../pkg/page/lessons";

/** For each lesson, the name of the step that took over from each number on. */
const TOPICS: Record<LessonName, Record<number, string>> = {
  objective: {
    0: "groups",
    1: "density",
    2: "copies",
    4: "distance",
    5: "crossing",
    6: "range",
    7: "crossing",
    8: "score",
    10: "game",
  },
  peeling: { 0: "peel", 5: "peak", 8: "fooled", 13: "half", 14: "fooled" },
  goldberg: { 0: "profit", 1: "network", 2: "cut", 3: "raise", 9: "force" },
  distinct: {
    0: "new-set",
    1: "choice",
    2: "every-choice",
    9: "two-sets",
    10: "third-set",
    13: "skip",
    14: "third-set",
    17: "pool",
    20: "lawler",
    21: "pool",
    22: "cuts",
  },
  "two-thirds": {
    0: "densest",
    2: "singletons",
    4: "optimum",
    5: "all-density",
    6: "all-distance",
    7: "mix",
    8: "every-k",
    9: "optimum",
  },
  half: {
    0: "large-k",
    1: "chain",
    2: "three-vertices",
    3: "large-k",
    5: "three-vertices",
    6: "large-k",
    8: "add",
    11: "density",
    12: "drop",
    13: "three-vertices",
    15: "large-k",
    16: "drop",
    21: "half",
  },
  lambda: { 0: "blind", 2: "greedy", 3: "why", 4: "greedy", 11: "race", 12: "moves", 16: "search" },
  hardness: {
    0: "cliques",
    1: "sharing",
    2: "partition",
    5: "decide",
    7: "open",
  },
};

const MERGED: Record<string, string> = {
  "peeling/gap": "fooled",
  "goldberg/guess": "min-cut",
  "two-thirds/worst": "optimum",
  "half/phase-one": "large-k",
  "half/tangle": "why",
  "half/average": "drop",
  "half/distance": "worst",
};

/** Today's name for the step that a link asks for. */
export function nameOfReleased(lesson: LessonName, step: string | number) {
  if (typeof step === "string") return MERGED[`${lesson}/${step}`] ?? step;
  return Object.entries(TOPICS[lesson]).findLast(([from]) => Number(from) <= step)?.[1];
}
