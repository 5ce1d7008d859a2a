import type { Algorithm } from "../../pkg/page/engine";

export type { Algorithm };

interface Description {
  /** One line on what it does and promises. */
  readonly promise: string;
  /** What is proved of its score r on every graph. */
  readonly guarantee: string;
}

export const ALGORITHMS: Record<Algorithm, Description> = {
  search: {
    promise: "Local search that follows λ: at least 2/3 of the best score.",
    guarantee: "The paper guarantees 2/3 of the best score.",
  },
  densest: {
    promise: "The k densest distinct sets: the highest total density.",
    guarantee: "The paper's lemmas guarantee 1/2 of the best score.",
  },
  singletons: {
    promise: "k single vertices: no overlap, and no density.",
    guarantee: "This algorithm has no guarantee.",
  },
  "two-thirds": {
    promise: "The better of densest and singletons: at least 2/3 of the best score.",
    guarantee: "The paper guarantees 2/3 of the best score.",
  },
  half: {
    promise: "Densest sets until two cross, then variants: at least 1/2 of the best score.",
    guarantee: "The paper guarantees 1/2 of the best score.",
  },
  peeling: {
    promise: "The greedy of Galbrun, Gionis and Tatti: at least 1/10 of the best score.",
    guarantee: "Its authors guarantee 1/10 of the best score.",
  },
  exact: {
    promise: "Branch and bound: the optimum, on tiny graphs only.",
    guarantee: "It guarantees the optimum.",
  },
};

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as Algorithm[];

/** On graphs this small, `half` gives the optimum, which does follow λ. */
const HALF_IS_EXACT_UP_TO = 5;

/** Whether the algorithm's sets are the same for every λ. */
export function ignoresLambda(algorithm: Algorithm, vertexCount: number): boolean {
  if (algorithm === "half") return vertexCount > HALF_IS_EXACT_UP_TO;
  return algorithm === "densest" || algorithm === "singletons";
}
