// The counts behind an UpSet plot. Every list of vertices or groups is in rising order.

/** The vertices that are in these groups and in no other. */
export interface Combination {
  readonly groups: readonly number[];
  readonly only: readonly number[];
}

const rising = (one: number, other: number) => one - other;

/** Every combination that some vertex has, largest first, from each vertex's groups. */
export function combinationsOf(held: ReadonlyMap<number, readonly number[]>): Combination[] {
  const byKey = new Map<string, { groups: readonly number[]; only: number[] }>();
  for (const vertex of [...held.keys()].sort(rising)) {
    const groups = held.get(vertex) ?? [];
    const key = String.fromCharCode(...groups);
    const known = byKey.get(key);
    if (known) known.only.push(vertex);
    else byKey.set(key, { groups, only: [vertex] });
  }
  return [...byKey]
    .sort(
      ([oneKey, one], [otherKey, other]) =>
        other.only.length - one.only.length ||
        one.groups.length - other.groups.length ||
        (oneKey < otherKey ? -1 : 1),
    )
    .map(([, combination]) => combination);
}

function holdsAll(whole: readonly number[], part: readonly number[]) {
  let found = 0;
  for (let at = 0; whole.length - at >= part.length - found; at++) {
    const wanted = part[found];
    if (wanted === undefined) return true;
    if ((whole[at] ?? 0) > wanted) return false;
    if (whole[at] === wanted) found++;
  }
  return false;
}

/** The vertices that are in all of `groups`, whatever else holds them. One pass over `all`. */
export function atLeastIn(groups: readonly number[], all: readonly Combination[]): number[] {
  return all.flatMap((other) => (holdsAll(other.groups, groups) ? other.only : [])).sort(rising);
}
