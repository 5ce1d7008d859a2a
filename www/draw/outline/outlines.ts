import { isMap } from "../../graph/data";
import { memberships } from "../../graph/group";
import type { Piece } from "../../solver/sweep";
import type { Point } from "../geometry";
import type { Scene } from "../scene";
import { type Island, LEAST_PADDING, MOST_PADDING, traceOutline } from "./trace";

export interface Outline {
  /** A position in the scene's groups. None for the outline of what all groups share. */
  readonly group: number | undefined;
  readonly islands: readonly Island[];
  /** In how many outlines one of its members lies, on average. */
  readonly depth: number;
}

/** More outlines than these would lag, and more round one vertex could not be followed by eye. */
const MOST_OUTLINES = 40;
const MOST_LEVELS = 10;
/** A group in many pieces reads as many groups. */
const MOST_ISLANDS = 4;
/** Past this many round a member, on average, outlines are hard to follow. */
const CLEAR_DEPTH = 1.8;
const SOLO_PADDING = LEAST_PADDING + 6;
/** Tracing costs the square of the members, and the members times the outsiders among them. */
const [MOST_ON_MAP, MOST_NEAR_ON_MAP] = [500, 2000];
const CACHED = 1500;
/** Tracing ahead waits for this long a pause, so that it never holds up a moving slider. */
const IDLE_MILLISECONDS = 250;

/**
 * The outlines to draw, outermost first: the solo group's alone, or every group's, or,
 * where those would tangle, one round what all groups share. Groups that meet get different
 * paddings, so that they nest.
 */
export function outlinesOf(scene: Scene, solo: number | undefined): Outline[] {
  const { graph, groups } = scene;
  const members = groups[solo ?? -1]?.vertices;
  if (isMap(graph)) {
    // Among thousands of outsiders, only a group that stands apart is clearer with an outline.
    const islands =
      members && members.length <= MOST_ON_MAP ? trace(scene, members, SOLO_PADDING) : [];
    const isClear = islands.length > 0 && islands.flat().length <= MOST_ISLANDS;
    return isClear ? [{ group: solo, islands, depth: 1 }] : [];
  }
  if (members) return [{ group: solo, islands: trace(scene, members, SOLO_PADDING), depth: 1 }];
  return (groups.length <= MOST_OUTLINES && nestedOutlines(scene)) || sharedOutline(scene);
}

/** Traces the outlines of answers that may come next, one at a time, until the result is called. */
export function traceAhead(graph: Scene["graph"], pieces: readonly Piece[]): () => void {
  const waiting = pieces.slice(0, CACHED / (pieces.at(-1)?.subgraphs.length || 1));
  let timer = setTimeout(function next() {
    const groups = waiting.shift()?.subgraphs.map((set) => ({ ...set, name: "" }));
    if (!groups) return;
    outlinesOf({ graph, groups }, undefined);
    timer = setTimeout(next);
  }, IDLE_MILLISECONDS);
  return () => clearTimeout(timer);
}

/** Whether the outlines of a small graph are too many or too broken to follow. */
export function isTangled(scene: Scene): boolean {
  if (scene.groups.length < 2 || isMap(scene.graph)) return false;
  const outlines = outlinesOf(scene, undefined).filter(({ group }) => group !== undefined);
  const mean = (of: (outline: Outline) => number) =>
    outlines.reduce((sum, outline) => sum + of(outline), 0) / outlines.length;
  return !(mean(({ depth }) => depth) <= CLEAR_DEPTH && mean(({ islands }) => islands.length) < 2);
}

function sharedOutline(scene: Scene): Outline[] {
  const held = memberships(scene.groups);
  const inAll = [...held.keys()].filter(
    (vertex) => held.get(vertex)?.length === scene.groups.length,
  );
  const islands = inAll.length < 3 ? [] : trace(scene, inAll, SOLO_PADDING);
  return islands.length && islands.length <= MOST_ISLANDS
    ? [{ group: undefined, islands, depth: 1 }]
    : [];
}

function nestedOutlines(scene: Scene): Outline[] | undefined {
  const [levels, held] = [nestingLevels(scene), memberships(scene.groups)];
  const top = Math.max(0, ...levels);
  if (top >= MOST_LEVELS) return undefined;

  const step = Math.min(4.5, (MOST_PADDING - LEAST_PADDING) / (top || 1));
  const least = LEAST_PADDING + Math.max(0, 4 - top);
  const outlines = scene.groups.map(({ vertices }, group) => {
    const level = levels[group] ?? 0;
    const stacked = vertices.reduce((sum, vertex) => sum + (held.get(vertex)?.length ?? 0), 0);
    const depth = stacked / vertices.length || 1;
    return { group, level, depth, islands: trace(scene, vertices, least + level * step) };
  });
  const pieces = outlines.reduce((sum, { islands }) => sum + islands.length, 0);
  if (pieces > MOST_ISLANDS * Math.max(2, outlines.length)) return undefined;
  return outlines.sort((a, b) => b.level - a.level);
}

/** Each group's lowest level that no smaller group sharing a vertex with it has. */
function nestingLevels({ groups }: Scene): number[] {
  const [levels, held] = [groups.map(() => -1), memberships(groups)];
  const bySize = [...groups.entries()].sort(
    ([, a], [, b]) => a.vertices.length - b.vertices.length || a.colour - b.colour,
  );
  for (const [group, { vertices }] of bySize) {
    const met = vertices.flatMap((vertex) => held.get(vertex) ?? []);
    const used = new Set(met.map((other) => levels[other]));
    let level = 0;
    while (used.has(level)) level++;
    levels[group] = level;
  }
  return levels;
}

const caches = new WeakMap<Float32Array, Map<string, Island[]>>();

function trace({ graph }: Scene, vertices: readonly number[], padding: number): Island[] {
  const { positions = new Float32Array(), radii } = graph;
  const cache = caches.get(positions) ?? new Map<string, Island[]>();
  caches.set(positions, cache);

  const key = `${padding}:${vertices.join()}`;
  let islands = cache.get(key);
  if (!islands) {
    const inside = new Set(vertices);
    const [members, outsiders]: [Point[], Point[]] = [[], []];
    for (let vertex = 0; 2 * vertex < positions.length; vertex++) {
      const point = { x: positions[2 * vertex] ?? 0, y: positions[2 * vertex + 1] ?? 0 };
      if (radii?.[vertex] !== 0) (inside.has(vertex) ? members : outsiders).push(point);
    }
    const mostNear = isMap(graph) ? MOST_NEAR_ON_MAP : undefined;
    islands = traceOutline(members, outsiders, padding, mostNear);
    if (cache.size >= CACHED) cache.clear();
    cache.set(key, islands);
  }
  return islands;
}
