import type { Algorithm } from "../../pkg/page/engine";

export type { Algorithm };

interface Description {
  /** One line on what it does. */
  readonly promise: string;
  /** What is proved of its score r on every graph. */
  readonly guarantee: string;
}

export const ALGORITHMS: Record<Algorithm, Description> = {
  search: {
    promise: "It moves vertices in and out of the groups for as long as the net rises.",
    guarantee: "The paper guarantees 2/3 of the best score.",
  },
  densest: {
    promise: "It takes the k densest distinct sets, however much they overlap.",
    guarantee: "The paper's lemmas guarantee 1/2 of the best score.",
  },
  singletons: {
    promise: "It takes k single vertices, which have no overlap and no density.",
    guarantee: "This algorithm has no guarantee.",
  },
  "two-thirds": {
    promise: "It takes the better of densest and singletons.",
    guarantee: "The paper guarantees 2/3 of the best score.",
  },
  half: {
    promise: "It takes densest sets until two of them cross, and then variants of those two.",
    guarantee: "The paper guarantees 1/2 of the best score.",
  },
  peeling: {
    promise: "It peels off one group after another, as Galbrun, Gionis and Tatti do.",
    guarantee: "Its authors guarantee 1/10 of the best score.",
  },
  exact: {
    promise: "It finds the optimum by branch and bound, on up to 20 vertices.",
    guarantee: "It guarantees the optimum.",
  },
};

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];

const EXACT_RUNS_UP_TO = 20;

export const canRun = (algorithm: Algorithm, vertexCount: number) =>
  algorithm !== "exact" || vertexCount <= EXACT_RUNS_UP_TO;

/** On graphs this small, `half` gives the optimum, which does follow λ. */
const HALF_IS_EXACT_UP_TO = 5;

/** Whether the algorithm's sets are the same for every λ. */
export function ignoresLambda(algorithm: Algorithm, vertexCount: number): boolean {
  if (algorithm === "half") return vertexCount > HALF_IS_EXACT_UP_TO;
  return algorithm === "densest" || algorithm === "singletons";
}
