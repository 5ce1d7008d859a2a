// Short descriptions of vertex sets. Every set is in rising order.

import { commonCount, nameOf, without } from "../../graph/group";
import { listInWords } from "../../ui/format";

/** The most vertices by which a set may differ from another and still be told by the difference. */
const MOST_CHANGES = 4;

export interface Difference {
  /** The position of the earlier set. */
  readonly from: number;
  readonly added: readonly number[];
  readonly removed: readonly number[];
}

/** How `set` differs from the nearest of the earlier sets, if that is shorter than listing it. */
export function nearestEarlier(
  set: readonly number[],
  earlier: readonly (readonly number[])[],
): Difference | undefined {
  let limit = Math.min(MOST_CHANGES, Math.floor((set.length - 1) / 2));
  let nearest: Difference | undefined;
  for (const [from, base] of earlier.entries()) {
    if (Math.abs(base.length - set.length) > limit) continue;
    const changes = base.length + set.length - 2 * commonCount(base, set);
    if (changes > limit) continue;
    nearest = { from, added: without(set, base), removed: without(base, set) };
    limit = changes - 1;
  }
  return nearest;
}

/** "Group 1 with Javert, without Cosette". */
export function differenceInWords({ from, added, removed }: Difference, labels: readonly string[]) {
  const part = (word: string, vertices: readonly number[]) =>
    vertices.length > 0 ? [`${word} ${listInWords(vertices.map((at) => nameOf(at, labels)))}`] : [];
  return `Group ${from + 1} ${[...part("with", added), ...part("without", removed)].join(", ")}`;
}

export function intersection(one: readonly number[], other: readonly number[]) {
  const inOther = new Set(other);
  return one.filter((vertex) => inOther.has(vertex));
}
