/** A set of vertices drawn as a group. */
export interface Group {
  /** Positions in the graph's ids, in rising order. */
  readonly vertices: readonly number[];
  /** What its badge shows: its number in the list, or a lesson's name for it. */
  readonly name: string;
  /** The name of its community, after its most telling members. */
  readonly title?: string;
  /** Whether the user gave it that name. */
  readonly isRenamed?: boolean;
  /** As the solver measured it, with weights if they count. */
  readonly density?: number;
  /** A place in the palette. */
  readonly colour: number;
}

/** For each vertex in some group, the positions of its groups, rising. */
export type Held = ReadonlyMap<number, readonly number[]>;

const heldIn = new WeakMap<readonly Group[], Held>();

/** Costs all the groups' members, once for every view and list that shows them. */
export function memberships(groups: readonly Group[]): Held {
  const known = heldIn.get(groups);
  if (known) return known;
  const held = new Map<number, number[]>();
  heldIn.set(groups, held);
  groups.forEach(({ vertices }, group) => {
    for (const vertex of vertices) if (!held.get(vertex)?.push(group)) held.set(vertex, [group]);
  });
  return held;
}

/** What `ownerOf` gives for an edge that no group holds, and for one that several do. */
export const [NO_GROUP, SEVERAL_GROUPS] = [-1, -2];

/** The one group that holds an edge, from the groups of its two ends. */
export function ownerOf(one: readonly number[], other: readonly number[]): number {
  let owner = NO_GROUP;
  for (let i = 0, j = 0; i < one.length && j < other.length; ) {
    const order = (one[i] ?? 0) - (other[j] ?? 0);
    if (order === 0 && owner !== NO_GROUP) return SEVERAL_GROUPS;
    if (order === 0) owner = one[i] ?? 0;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return owner;
}

/** How many vertices two sets, each in rising order, have in common. */
export function commonCount(one: readonly number[], other: readonly number[]): number {
  let common = 0;
  for (let i = 0, j = 0; i < one.length && j < other.length; ) {
    const order = (one[i] ?? 0) - (other[j] ?? 0);
    if (order === 0) common++;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return common;
}

/** The position of the group that is most like a set, if they share over `least` of their union. */
export function likest(
  groups: readonly Pick<Group, "vertices">[],
  set: readonly number[],
  least = 0.499,
): number | undefined {
  let [best, highest]: [number | undefined, number] = [undefined, least];
  for (const [at, { vertices }] of groups.entries()) {
    const common = commonCount(vertices, set);
    const likeness = common / (vertices.length + set.length - common);
    if (likeness > highest) [best, highest] = [at, likeness];
  }
  return best;
}

/** A vertex in a sentence, where a bare number would read as a count. */
export const nameOf = (vertex: number, labels: readonly string[]) =>
  (labels[vertex] ?? "").replace(/^\d+$/, "#$&");

/** "Enjolras, Joly", and for other groups of that community "Enjolras, Joly (b)" and so on. */
export function titleOf(
  { leaders, lane = 0 }: { readonly leaders: readonly number[]; readonly lane?: number },
  labels: readonly string[],
): string {
  const copy = lane === 0 ? "" : ` (${lane < 26 ? String.fromCharCode(97 + lane) : lane + 1})`;
  return leaders.map((vertex) => nameOf(vertex, labels)).join(", ") + copy;
}

export const sameSets = (
  one: readonly Pick<Group, "vertices">[],
  other: readonly Pick<Group, "vertices">[],
) =>
  one.length === other.length &&
  one.every(({ vertices }, at) => {
    const theirs = other[at]?.vertices ?? [];
    const isEqual = (vertex: number, place: number) => vertex === theirs[place];
    return vertices === theirs || (vertices.length === theirs.length && vertices.every(isEqual));
  });
