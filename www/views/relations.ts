// What a reader looks for among many groups: near-copies, unions, and the most shared vertices.

import type { Scene } from "../draw/scene";
import { mostCentralFirst } from "../graph/data";
import { commonCount, type Group, memberships, membersOf, nameOf } from "../graph/group";
import { whole } from "../ui/format";

/** Only so many of the densest groups are compared with each other. */
const MOST_COMPARED = 60;
/** A part lies this far inside its union, and the parts cover this much of it. */
const NEARLY_ALL = 0.8;
/** Each part brings at least this share of its own members to the union. */
const NEW_SHARE = 0.5;
const MOST_TOLD = 5;

/** Positions in the groups: one of about the same size, or parts that fill it or do not. */
type Relation =
  { readonly copyOf: number } | { readonly parts: number[]; readonly isUnion: boolean } | undefined;

const relationsAmong = new WeakMap<object, readonly Relation[]>();

/** Worked out once for each list of groups. */
export function relationsOf(all: readonly Group[]): readonly Relation[] {
  const known = relationsAmong.get(all);
  if (known) return known;
  const sets = membersOf(all.slice(0, MOST_COMPARED));
  const common = sets.map((set, at) => sets.slice(0, at).map((other) => commonCount(set, other)));
  const shared = (a: number, b: number) => common[Math.max(a, b)]?.[Math.min(a, b)] ?? 0;
  const size = (at: number) => sets[at]?.length ?? 0;

  const wholes = sets.map((set, at) => {
    const isPart = (other: number) =>
      size(other) < NEARLY_ALL * set.length && shared(at, other) >= NEARLY_ALL * size(other);
    const left = new Set(set);
    const parts = [...sets.keys()]
      .filter(isPart)
      .sort((a, b) => size(b) - size(a))
      .filter((part) => {
        const fresh = sets[part]?.filter((vertex) => left.has(vertex)) ?? [];
        if (fresh.length < NEW_SHARE * size(part)) return false;
        for (const vertex of fresh) left.delete(vertex);
        return true;
      });
    const isUnion = parts.length > 1 && left.size <= (1 - NEARLY_ALL) * set.length + 1e-9;
    return parts.length > 0 ? { parts: parts.sort((a, b) => a - b), isUnion } : undefined;
  });

  const relations: Relation[] = [];
  for (const [at, asWhole] of wholes.entries()) {
    const isCopy = (other: number) =>
      !(relations[other] && "copyOf" in relations[other]) &&
      Math.min(size(at), size(other)) >= NEARLY_ALL * Math.max(size(at), size(other)) &&
      2 * shared(at, other) ** 2 >= size(at) * size(other);
    const likeness = (other: number) => shared(at, other) ** 2 / size(other);
    const [copyOf] = [...relations.keys()].filter(isCopy).sort((a, b) => likeness(b) - likeness(a));
    relations.push(copyOf === undefined ? asWhole : { copyOf });
  }
  relationsAmong.set(all, relations);
  return relations;
}

const numbers = (positions: readonly number[], joint: string) =>
  positions.map((at) => at + 1).join(joint);

/** "≈ 2", "≈ 2 + 9" or "holds group 2". */
export function relationInBrief(relation: Relation): string {
  if (!relation) return "";
  if ("copyOf" in relation) return `≈ ${relation.copyOf + 1}`;
  const { parts, isUnion } = relation;
  return isUnion
    ? `≈ ${numbers(parts, " + ")}`
    : `holds group${parts.length > 1 ? "s" : ""} ${numbers(parts, ", ")}`;
}

function some(items: readonly string[]) {
  const rest = items.length > MOST_TOLD ? `; and ${whole(items.length - MOST_TOLD)} more` : "";
  return items.slice(0, MOST_TOLD).join("; ") + rest || "none";
}

export type Subject = Pick<Scene, "graph" | "groups" | "slices">;

/** The findings, each with its heading. */
export function findingsOf({ graph, groups, slices = [] }: Subject) {
  const copies = new Map<number, number[]>();
  const [unions, larger]: [string[], string[]] = [[], []];
  for (const [at, relation] of relationsOf(groups).entries()) {
    if (relation && "copyOf" in relation) {
      copies.set(relation.copyOf, [...(copies.get(relation.copyOf) ?? [relation.copyOf]), at]);
    } else if (relation) {
      (relation.isUnion ? unions : larger).push(`${at + 1} ${relationInBrief(relation)}`);
    }
  }
  const holders = memberships(groups);
  const countOf = (vertex: number) => holders.get(vertex)?.length ?? 0;
  const inSeveral = [...holders.keys()].filter((vertex) => countOf(vertex) > 1);
  const shared = mostCentralFirst(graph, inSeveral).toSorted((a, b) => countOf(b) - countOf(a));
  const counts = shared.map(countOf);
  const named = shared.slice(0, MOST_TOLD).map((vertex, at) => {
    return `${nameOf(vertex, graph.labels)} (${at === 0 ? `in ${counts[at]} groups` : counts[at]})`;
  });
  const least = counts[MOST_TOLD - 1];
  const tied = counts.slice(MOST_TOLD).filter((count) => count === least).length;
  const among = groups.length > MOST_COMPARED ? ` among the first ${MOST_COMPARED}` : "";
  const families = [...copies.values()].map((all) => numbers(all, " ≈ "));
  const regions = slices.map((all) => numbers(all, " + "));
  return [
    { heading: `Near-copies${among}`, text: some(families) },
    {
      heading: `Unions${among}`,
      text: some(unions) + (larger.length ? `. Besides, ${some(larger)}` : ""),
    },
    ...(regions.length > 0 ? [{ heading: "Parts of one dense region", text: some(regions) }] : []),
    {
      heading: "Shared most",
      text: (named.join(", ") || "none") + (tied ? `, and ${whole(tied)} more in ${least}` : ""),
    },
  ];
}

export const findingsInWords = (scene: Scene) =>
  findingsOf(scene)
    .map(({ heading, text }) => `${heading}: ${text}.`)
    .join(" ");
