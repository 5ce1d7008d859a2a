import { listInWords, whole } from "../ui/format";

/** A set of vertices drawn as a group. */
export interface Group {
  /** Positions in the graph's ids, in rising order. */
  readonly vertices: readonly number[];
  /** What its badge shows: its number in the list, or a lesson's name for it. */
  readonly name: string;
  /** Its name, after its most telling members. */
  readonly title?: string;
  /** Whether the user gave it that name. */
  readonly isRenamed?: boolean;
  /** As the solver measured it, with weights if they count. */
  readonly density?: number;
  /** A place in the palette. */
  readonly colour: number;
}

export const membersOf = <Members>(sets: readonly { readonly vertices: Members }[]) =>
  sets.map(({ vertices }) => vertices);

/** For each vertex in some group, the positions of its groups, rising. */
export type Held = ReadonlyMap<number, readonly number[]>;

const heldIn = new WeakMap<object, Held>();

/** Costs all the groups' members, once for every view and list that shows them. */
export function memberships(groups: readonly Pick<Group, "vertices">[]): Held {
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

/** The share of their union that two sets have in common: Jaccard's index. */
export function likenessOf(one: readonly number[], other: readonly number[]): number {
  const common = commonCount(one, other);
  return common / (one.length + other.length - common || 1);
}

export function without(set: readonly number[], other: readonly number[]): number[] {
  const taken = new Set(other);
  return set.filter((vertex) => !taken.has(vertex));
}

/** The position of the group that is most like a set, if they share over `least` of their union. */
export function likest(
  groups: readonly Pick<Group, "vertices">[],
  set: readonly number[],
  least = 0.499,
): number | undefined {
  let [best, highest]: [number | undefined, number] = [undefined, least];
  for (const [at, { vertices }] of groups.entries()) {
    const likeness = likenessOf(vertices, set);
    if (likeness > highest) [best, highest] = [at, likeness];
  }
  return best;
}

/** A vertex in a sentence, where a bare number would read as a count. */
export const nameOf = (vertex: number, labels: readonly string[]) =>
  (labels[vertex] ?? "").replace(/^\d+$/, "#$&");

/** "Judge, Brevet and 5 more", of `count` in all. */
export function listed(
  vertices: readonly number[],
  labels: readonly string[],
  count = vertices.length,
) {
  const names = vertices.slice(0, vertices.length === count && count <= 3 ? 3 : 2);
  const words = names.map((vertex) => nameOf(vertex, labels));
  if (count > names.length) words.push(`${whole(count - names.length)} more`);
  return listInWords(words);
}

/** A name that the user gave to a set. It passes to every set that is much like it. */
export interface GivenName {
  readonly vertices: readonly number[];
  readonly title: string;
}

/** What sets are called: by the user's name for them, or after their leaders, as in "Enjolras, Joly". */
export function namer(labels: readonly string[], given: readonly GivenName[]) {
  const givenTo = (vertices: readonly number[]) => given[likest(given, vertices) ?? -1];
  const titleOf = ({ vertices, leaders }: Record<"vertices" | "leaders", readonly number[]>) =>
    givenTo(vertices)?.title ?? leaders.map((vertex) => nameOf(vertex, labels)).join(", ");
  return { labels, givenTo, titleOf };
}

export type Namer = ReturnType<typeof namer>;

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
