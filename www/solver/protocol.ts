// What the page and the solver's worker say to each other.
import type {
  Chapter,
  Comparison,
  GroupContext,
  LambdaScale,
  Membership,
  Role,
  Story,
  Subgraph,
  SuggestedK,
  SweepSoFar,
} from "../../pkg/page/engine";
import type { Scale } from "../graph/data";
import { type Algorithm, ignoresLambda } from "./algorithms";
import { type Reference, shadeFor } from "./colouring";

export type { Chapter, Comparison, GroupContext, LambdaScale, Membership, Story, Subgraph };

/** A graph without its names. */
export interface Topology {
  readonly vertexCount: number;
  readonly edges: Uint32Array;
  readonly weighting?: { readonly weights: Float64Array; readonly scale: Scale };
}

/** "auto" is the suggested λ, and none is ρ/(k−1), which links that give only k have always meant. */
export type Price = number | "auto" | undefined;

export type Sets = readonly (readonly number[])[];

export interface Request {
  readonly k: number;
  readonly lambda: Price;
  readonly algorithm: Algorithm;
  readonly seed: number;
}

/** A subgraph with the vertices that name it, and the colour of its row of the story. */
export interface NamedSubgraph extends Subgraph, Pick<Role, "lane" | "leaders"> {
  readonly colour: number;
}

/** k sets, with the D and O of their line net = D − λO. */
export interface Family {
  readonly subgraphs: readonly NamedSubgraph[];
  /** How many vertices are in more than one. */
  readonly shared: number;
  readonly density: number;
  readonly overlap: number;
}

/** What an algorithm gave: a family, or the reason that it could not. */
export type Outcome = { readonly family: Family } | { readonly refusal: string };

/** What surrounds the groups of a family, and how they compare with known groups, if any are given. */
export interface Context extends GroupContext {
  readonly recovery?: Comparison;
  readonly f1WithHalos?: number;
}

export type Job =
  | {
      readonly kind: "explore";
      readonly request: Request;
      readonly saved?: Sets;
      /** The page has this request's finished sweep. */
      readonly hasSweep?: boolean;
      /** Other values of k, whose sweeps to prepare once all else is done. */
      readonly ahead?: readonly number[];
    }
  | { readonly kind: "compare"; readonly request: Request; readonly algorithms: Algorithm[] }
  | { readonly kind: "overlaps"; readonly sets: Sets }
  | { readonly kind: "suggest" }
  | { readonly kind: "context"; readonly families: readonly Sets[]; readonly known?: Sets }
  | { readonly kind: "memberships"; readonly sets: Sets; readonly vertex: number };

export type Report =
  | {
      readonly kind: "scale";
      readonly k: number;
      readonly scale: LambdaScale;
      readonly byDefault: number;
    }
  | { readonly kind: "saved"; readonly family: Family }
  | ({ readonly kind: "suggestion"; readonly references: readonly Reference[] } & Omit<
      SuggestedK,
      "sets"
    >)
  | { readonly kind: "context"; readonly family: number; readonly context: Context }
  | { readonly kind: "memberships"; readonly memberships: readonly Membership[] }
  | { readonly kind: "progress"; readonly key: string; readonly fraction: number }
  | {
      readonly kind: "solved";
      readonly algorithm: Algorithm;
      readonly key: string;
      readonly outcome: Outcome;
    }
  | ({
      readonly kind: "sweep";
      readonly key: string;
      readonly done: boolean;
      /** How many searches other workers have run. Nothing else tells whether they can start. */
      readonly helped?: number;
    } & SweepSoFar)
  | {
      readonly kind: "bound";
      readonly k: number;
      readonly lambda: number;
      readonly net: number;
      /** No tighter bound will follow. */
      readonly final: boolean;
    }
  | { readonly kind: "overlaps"; readonly matrix: number[][] };

/** Equal for requests that are answered by the same work; for `search`, that is the sweep. */
export function workKey({ k, lambda, algorithm, seed }: Request, vertexCount: number): string {
  const anyLambda = algorithm === "search" || ignoresLambda(algorithm, vertexCount);
  return [algorithm, k, seed, anyLambda ? "any" : lambda].join();
}

export const sweepKey = (request: Request) => workKey({ ...request, algorithm: "search" }, 0);

/** The subgraphs of one chapter of a story, with their names and colours. */
export function named(
  subgraphs: readonly Subgraph[],
  colours: readonly number[],
  { roles }: Chapter,
) {
  return subgraphs.map((subgraph, at): NamedSubgraph => {
    const { row = 0, lane = 0, leaders = [] } = roles[at] ?? {};
    return { ...subgraph, lane, leaders, colour: shadeFor(colours[row] ?? 0, lane) };
  });
}
