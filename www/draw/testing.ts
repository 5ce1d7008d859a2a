import { randomLcg } from "d3-random";
import { type GraphData, graphOf } from "../graph/data";
import type { Group } from "../graph/group";

/** Seeded scenes for tests. */
export function sceneMaker(seed: number) {
  const random = randomLcg(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  return {
    random,
    below,
    graph(vertexCount: number, tries: number): GraphData {
      const edges = new Map<number, number[]>();
      for (let i = 0; i < tries; i++) {
        const [u, v] = [below(vertexCount), below(vertexCount)];
        if (u < v) edges.set(u * vertexCount + v, [u, v]);
      }
      const ids = Array.from({ length: vertexCount }, (_, vertex) => `v${vertex}`);
      return graphOf("random", ids, [...edges.values()].flat());
    },
  };
}

export function groupsOf(sets: readonly (readonly number[])[]): Group[] {
  return sets.map((vertices, i) => ({ vertices, name: `${i + 1}`, colour: i }));
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}
