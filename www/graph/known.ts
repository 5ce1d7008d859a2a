// The groups that a graph's attributes and lists say it has.
import type { Attribute, GraphData, KnownList } from "./data";

/** An attribute's values as classes, largest first; nothing if they are names or measurements. */
function classesOf({ name, values }: Attribute): KnownList | undefined {
  const members = new Map<string, number[]>();
  let given = 0;
  for (const [vertex, value] of values.entries()) {
    if (value === null || value === "") continue;
    if (typeof value === "number" && !Number.isInteger(value)) return undefined;
    given++;
    // As in the crate, `red;blue` is two classes.
    for (const name of new Set(
      String(value)
        .split(";")
        .map((part) => part.trim()),
    )) {
      if (name && !members.get(name)?.push(vertex)) members.set(name, [vertex]);
    }
  }
  if (members.size < 2 || 3 * members.size > 2 * given) return undefined;
  const groups = [...members].map(([name, vertices]) => ({ name, vertices }));
  return { name, groups: groups.sort((a, b) => b.vertices.length - a.vertices.length) };
}

export const knownListsOf = ({
  attributes = [],
  lists = [],
}: Pick<GraphData, "attributes" | "lists">): KnownList[] => [
  ...lists,
  ...attributes.flatMap((attribute) =>
    lists.some(({ name }) => name === attribute.name) ? [] : (classesOf(attribute) ?? []),
  ),
];
