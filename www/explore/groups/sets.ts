// Short descriptions of vertex sets. Every set is in rising order.

import { nameOf } from "../../graph/group";
import { listInWords } from "../../ui/format";

/** The most vertices by which a set may differ from another and still be told by the difference. */
const MOST_CHANGES = 4;

export interface Difference {
  /** The position of the earlier set. */
  readonly from: number;
  readonly added: readonly number[];
  readonly removed: readonly number[];
}

/** What turns `base` into `set`, unless that takes more than `limit` changes. */
function changes(base: readonly number[], set: readonly number[], limit: number) {
  const added: number[] = [];
  const removed: number[] = [];
  for (let i = 0, j = 0; i < base.length || j < set.length; ) {
    const [old, own] = [base[i] ?? Number.POSITIVE_INFINITY, set[j] ?? Number.POSITIVE_INFINITY];
    if (old < own) removed.push(old);
    if (own < old) added.push(own);
    if (old <= own) i++;
    if (own <= old) j++;
    if (added.length + removed.length > limit) return undefined;
  }
  return { added, removed };
}

/** How `set` differs from the nearest of the earlier sets, if that is shorter than listing it. */
export function nearestEarlier(
  set: readonly number[],
  earlier: readonly (readonly number[])[],
): Difference | undefined {
  let limit = Math.min(MOST_CHANGES, Math.floor((set.length - 1) / 2));
  let nearest: Difference | undefined;
  for (const [from, base] of earlier.entries()) {
    const found = Math.abs(base.length - set.length) <= limit && changes(base, set, limit);
    if (!found) continue;
    nearest = { from, ...found };
    limit = found.added.length + found.removed.length - 1;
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
