import type { GraphData } from "../graph/data";
import type { Group } from "../graph/group";

/** How a lesson or the editor singles out a vertex or an edge. */
export type Tone = "focus" | "good" | "bad" | "faded";

export interface VertexMark {
  readonly tone?: Tone;
  /** A few characters beside the vertex, such as its degree. */
  readonly badge?: string;
}

export interface EdgeMark {
  readonly ends: readonly [number, number];
  readonly tone?: Tone;
  /** A few characters on the edge, such as its capacity. */
  readonly badge?: string;
  /** The two are not joined, so the mark is dashed. */
  readonly isMissing?: boolean;
}

/** Everything that a picture shows. The same scene always gives the same picture. */
export interface Scene {
  readonly graph: GraphData;
  readonly groups: readonly Group[];
  /** For each group, the vertices in no group that are tied mostly to it. */
  readonly halos?: readonly Pick<Group, "vertices">[];
  /** Lists of positions in `groups` that are parts of one dense region. */
  readonly slices?: readonly (readonly number[])[];
  /** The position in `groups` of the one to show alone. */
  readonly solo?: number;
  /** Vertices to light up while the rest recede: a search hit, an intersection. */
  readonly lit?: readonly number[];
  /** The vertex that was found or clicked. The camera goes to it, and its edges stand out. */
  readonly sought?: number;
  readonly vertexMarks?: ReadonlyMap<number, VertexMark>;
  readonly edgeMarks?: readonly EdgeMark[];
}

/** For the views that have no camera, where a sought vertex is simply lit. */
export const emphasisOf = ({ solo, lit, sought }: Scene) => ({
  solo,
  lit: lit ?? (sought === undefined ? undefined : [sought]),
});
