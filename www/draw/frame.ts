// A scene as it appears through a view: all that painting needs.
import { type GraphData, isMap, maskOf } from "../graph/data";
import { memberships } from "../graph/group";
import { type Box, clamp, contains, type Disc, frameOf, type Point, type View } from "./geometry";
import { type Outline, outlinesOf } from "./outline/outlines";
import type { Measure } from "./paint/surface";
import type { Theme } from "./paint/theme";
import type { Scene, VertexMark } from "./scene";

/** A vertex on the screen. */
export interface Dot extends Disc {
  readonly vertex: number;
  /** The groups to colour it with: all its own, or just the solo one. */
  readonly groups: readonly number[];
  /** Likewise, the groups in whose halo it is. */
  readonly halos: readonly number[];
  readonly mark: VertexMark | undefined;
  readonly isLit: boolean;
  readonly isFaded: boolean;
}

export interface Frame extends Scene {
  readonly view: View;
  readonly theme: Theme;
  readonly measure: Measure;
  /** The vertices in view. Of a map's, only those that are members, singled out or near enough for a name. */
  readonly dots: readonly Dot[];
  /** Those of them that are in a group. */
  readonly members: readonly Dot[];
  /** With the rest of a map's, which cost too much to make for every frame. */
  everyDot(): readonly Dot[];
  /** Any vertex, in view or not. Nothing for one that the map leaves out. */
  dotOf(vertex: number): Dot | undefined;
  readonly outlines: readonly Outline[];
}

const NONE: readonly number[] = [];
const SOUGHT: VertexMark = { tone: "focus" };

/** Whether a graph has room for bolder vertices, edges and type, to be read across a room. */
export const isTiny = (graph: GraphData) => graph.ids.length <= 40;

/** A map needs its radii too, which say which vertices it holds. */
export const isReady = (graph: GraphData) =>
  Boolean(graph.positions && (graph.radii || !isMap(graph)));

export const isDrawn = ({ radii, ids }: GraphData, vertex: number) =>
  vertex >= 0 && vertex < ids.length && radii?.[vertex] !== 0;

/** On a map, a vertex gets its name once it has seven pixels of room. */
export const hasRoom = (graph: GraphData, { scale }: View, vertex: number) =>
  !isMap(graph) || (graph.radii?.[vertex] ?? 0) * scale >= 7;

export const placeOf = ({ positions }: GraphData, vertex: number): Point => ({
  x: positions?.[2 * vertex] ?? 0,
  y: positions?.[2 * vertex + 1] ?? 0,
});

/** The box round the vertices, with a margin in graph units for outlines, badges and names. */
export function extentOf(graph: GraphData, margin: number): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let vertex = 0; vertex < graph.ids.length; vertex++) {
    if (!isDrawn(graph, vertex)) continue;
    const { x, y } = placeOf(graph, vertex);
    box.left = Math.min(box.left, x - margin);
    box.top = Math.min(box.top, y - margin);
    box.right = Math.max(box.right, x + margin);
    box.bottom = Math.max(box.bottom, y + margin);
  }
  return graph.ids.length > 0 ? box : { left: 0, top: 0, right: 0, bottom: 0 };
}

/** A dot's radius in pixels. Dots grow more slowly than their gaps, which makes room for names. */
function sizing({ graph, groups }: Scene, scale: number) {
  if (isMap(graph)) {
    const least = clamp(14 * Math.sqrt(scale) - 0.5, 1.1, 1.7);
    return (vertex: number, groupCount: number) => {
      const room = (graph.radii?.[vertex] ?? 0) * scale;
      const radius = Math.min(0.9 * room, 1.7 * Math.sqrt(room), 10);
      // Members, and above all shared ones, must be seen from any distance.
      return groupCount > 0
        ? Math.max(radius, (groupCount > 1 ? 1.35 : 1) * least)
        : Math.max(0.62 * radius, 0.5);
    };
  }
  const growth = clamp(scale ** 0.7, 0, Math.min(1.4 * scale, isTiny(graph) ? 1.8 : 1.5));
  const plain = isTiny(graph) ? (groups.length > 0 ? 7.5 : 10) : 5.5;
  return (_: number, groupCount: number) => growth * (groupCount > 0 ? 12 : plain);
}

export function frameFor(scene: Scene, setting: Pick<Frame, "view" | "theme" | "measure">): Frame {
  const [{ graph, groups, halos, vertexMarks, sought }, { view }] = [scene, setting];
  const solo = groups[scene.solo ?? -1] ? scene.solo : undefined;
  const held = memberships(groups);
  const lit = new Set(scene.lit);
  const radiusOf = sizing(scene, view.scale);
  const alone = solo === undefined ? NONE : [solo];

  const shownOf = (all = NONE) => (solo === undefined ? all : all.includes(solo) ? alone : NONE);

  function dotOf(vertex: number): Dot | undefined {
    if (!isDrawn(graph, vertex)) return undefined;
    const own = shownOf(held.get(vertex));
    const mark = vertexMarks?.get(vertex) ?? (vertex === sought ? SOUGHT : undefined);
    const isLit = lit.size > 0 && lit.has(vertex);
    return {
      x: (graph.positions?.[2 * vertex] ?? 0) * view.scale + view.x,
      y: (graph.positions?.[2 * vertex + 1] ?? 0) * view.scale + view.y,
      radius: radiusOf(vertex, own.length),
      vertex,
      groups: own,
      halos: halos && !held.has(vertex) ? shownOf(memberships(halos).get(vertex)) : NONE,
      mark,
      isLit,
      isFaded: mark?.tone === "faded" || (lit.size > 0 && !isLit),
    };
  }

  function inView(isWanted: (vertex: number) => unknown) {
    const [dots, box]: [Dot[], Box] = [[], frameOf(view)];
    for (let vertex = 0; vertex < graph.ids.length; vertex++) {
      const dot = isWanted(vertex) ? dotOf(vertex) : undefined;
      if (dot && contains(box, dot, dot.radius)) dots.push(dot);
    }
    return dots;
  }
  const told = maskOf(graph, [
    ...held.keys(),
    ...lit,
    ...(vertexMarks?.keys() ?? []),
    sought ?? -1,
  ]);
  const dots = inView((vertex) => told[vertex] || hasRoom(graph, view, vertex));
  let all = isMap(graph) ? undefined : dots;
  const everyDot = () => (all ??= inView(() => true));
  const members = dots.filter((dot) => dot.groups.length > 0);
  const outlines = outlinesOf(scene, solo);
  return { ...scene, ...setting, solo, dots, members, everyDot, dotOf, outlines };
}

/** How much larger than usual texts are set, where the zoom or a projector's frame leaves room. */
export function typeScale({ graph, view }: Frame): number {
  const room = Math.max(0.4 + 0.5 * view.scale, Math.min(view.scale, view.width / 1100));
  return clamp(room, 1, isTiny(graph) ? 1.6 : 1.2);
}
