// What became of each group of a pinned answer.
import { type GraphData, mostCentralFirst } from "../../graph/data";
import { type Group, likenessOf, listed, without } from "../../graph/group";

/** Two groups that have less of their union in common are not one that has changed. */
const LEAST_LIKENESS = 0.25;
/** Matching costs the square of the groups, and more lines than these would not be read. */
export const MOST_COMPARED = 60;

export interface Change {
  readonly before?: Group;
  readonly after?: Group;
  readonly words: string;
}

/** A line for each pinned group, and then for each new one. The likest pairs are matched first. */
export function changesSince(graph: GraphData, pinned: readonly Group[], now: readonly Group[]) {
  const [olds, news] = [pinned.slice(0, MOST_COMPARED), now.slice(0, MOST_COMPARED)];
  const pairs = olds.flatMap((before) =>
    news.map((after) => ({ before, after, likeness: likenessOf(before.vertices, after.vertices) })),
  );
  const [successors, unmatched] = [new Map<Group, Group>(), new Set(news)];
  for (const { before, after, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS) break;
    if (!successors.has(before) && unmatched.delete(after)) successors.set(before, after);
  }

  function wordsFor(before: Group, after: Group | undefined) {
    if (!after) return "is gone";
    const part = (verb: string, own: Group, other: Group) => {
      const only = new Set(without(own.vertices, other.vertices));
      const vertices =
        only.size > 0 ? mostCentralFirst(graph, own.vertices).filter((v) => only.has(v)) : [];
      return vertices.length > 0 ? [`${verb} ${listed(vertices, graph.labels)}`] : [];
    };
    return (
      [...part("gained", after, before), ...part("lost", before, after)].join("; ") ||
      "is unchanged"
    );
  }
  const changes = olds.map((before): Change => {
    const after = successors.get(before);
    return { before, after, words: wordsFor(before, after) };
  });
  return [...changes, ...[...unmatched].map((after): Change => ({ after, words: "is new" }))];
}
