import { MOST_CLUSTERS } from "../figure/clusters";
import type { Figure } from "../figure/figure";
import { type Island, LEAST_PADDING, MOST_PADDING, traceOutline } from "./trace";

export interface Outline {
  /** A position in the figure's groups. */
  readonly group: number;
  readonly islands: readonly Island[];
  /** In how many outlines one of its sites lies, on average. */
  readonly depth: number;
}

/** More outlines than these would lag, and more round one vertex could not be followed by eye. */
const MOST_OUTLINES = 40;
const MOST_LEVELS = 10;
/** A group in many pieces reads as many groups. */
const MOST_ISLANDS = 4;
const CACHED = 400;

/**
 * The outlines to draw, outermost first: the solo group's alone, or else every group's, or none
 * where they would tangle. Groups that share a vertex get different paddings, so that they nest.
 */
export function outlinesOf(figure: Figure, solo: number | undefined): Outline[] {
  // These clusters mix members and outsiders, so no outline round them would be true.
  if (figure.kind === "homes") return [];
  if (solo !== undefined) {
    return [{ group: solo, islands: cachedTrace(figure, solo, LEAST_PADDING + 6), depth: 1 }];
  }
  if (figure.groups.length > MOST_OUTLINES) return [];
  if (figure.kind !== "whole" && figure.sites.length > MOST_CLUSTERS + 1) return [];
  const levels = nestingLevels(figure);
  const top = Math.max(0, ...levels);
  if (top >= MOST_LEVELS) return [];

  const step = Math.min(4.5, (MOST_PADDING - LEAST_PADDING) / (top || 1));
  const least = LEAST_PADDING + Math.max(0, 4 - top);
  const outlines = levels.map((level, group) => {
    const own = figure.sites.filter(({ groups }) => groups.includes(group));
    const weight = own.reduce((sum, { count = 1 }) => sum + count, 0);
    const depth =
      own.reduce((sum, { groups, count = 1 }) => sum + count * groups.length, 0) / weight;
    return { group, level, depth, islands: cachedTrace(figure, group, least + level * step) };
  });
  const pieces = outlines.reduce((sum, { islands }) => sum + islands.length, 0);
  if (pieces > MOST_ISLANDS * Math.max(2, outlines.length)) return [];
  return outlines.sort((a, b) => b.level - a.level);
}

/** Each group's lowest level that no smaller group sharing a vertex with it has. */
function nestingLevels({ groups, sites }: Figure): number[] {
  const levels = groups.map(() => -1);
  const bySize = [...groups.entries()].sort(
    ([, a], [, b]) => a.vertices.length - b.vertices.length || a.colour - b.colour,
  );
  for (const [group] of bySize) {
    const met = sites.flatMap((site) => (site.groups.includes(group) ? site.groups : []));
    const used = new Set(met.map((other) => levels[other]));
    let level = 0;
    while (used.has(level)) level++;
    levels[group] = level;
  }
  return levels;
}

const caches = new WeakMap<object, Map<string, Island[]>>();

function cachedTrace({ sites, placement }: Figure, group: number, padding: number): Island[] {
  const cache = caches.get(placement) ?? new Map<string, Island[]>();
  caches.set(placement, cache);
  const inside = sites.map(({ groups }) => groups.includes(group));
  const key = `${padding}:${inside.map(Number).join("")}`;
  let islands = cache.get(key);
  if (!islands) {
    const members = sites.filter((_, i) => inside[i]);
    islands = traceOutline(
      members,
      sites.filter((_, i) => !inside[i]),
      padding,
    );
    if (cache.size >= CACHED) cache.clear();
    cache.set(key, islands);
  }
  return islands;
}
