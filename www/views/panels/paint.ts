// One group alone, on the map that all groups share.
import { extentOf, isDrawn, placeOf } from "../../draw/frame";
import { type Box, clamp, type Point, type Size } from "../../draw/geometry";
import { paintGraded, type Segment } from "../../draw/paint/edges";
import { Ink } from "../../draw/paint/ink";
import type { Surface } from "../../draw/paint/surface";
import type { Theme } from "../../draw/paint/theme";
import type { Scene } from "../../draw/scene";
import { leftOutInWords } from "../../draw/words";
import { edgesAmong, type GraphData, isMap } from "../../graph/data";
import { memberships } from "../../graph/group";
import { strengthsOf } from "../../graph/weights";
import { groupColour } from "../../ui/colours";

/** All panels together draw no more edges than these, or none. */
const MOST_EDGES = 7000;
/** How much a layout may be stretched one way to fill its panel. */
const MOST_STRETCH = 1.5;

/** The edges of each of the first `count` panels, if they are few enough, and how to read a panel. */
export function panelsOf(scene: Scene, count: number) {
  const { graph, groups } = scene;
  const edges: number[][] = [];
  let room = MOST_EDGES;
  for (const { vertices } of groups.slice(0, count)) {
    if (room < 0) break;
    const drawn = vertices.filter((vertex) => isDrawn(graph, vertex));
    edges.push(edgesAmong(graph, drawn));
    room -= edges.at(-1)?.length ?? 0;
  }
  const key = [
    isMap(graph)
      ? "A dark dot is a member that other groups hold too."
      : "A ring is a member that other groups hold too, and a dot one of its own.",
    room < 0
      ? "The edges are too many to draw: see the matrix."
      : graph.scale && "A bolder edge weighs more.",
    leftOutInWords(scene),
  ];
  return { graph, groups, count, edges: room < 0 ? [] : edges, key: key.filter(Boolean).join(" ") };
}

export type Panels = ReturnType<typeof panelsOf>;

/** What all panels of one size have in common: where each vertex goes, and the graph in grey. */
export function backdropOf(graph: GraphData, size: Size, theme: Theme) {
  const { left, top, right, bottom } = extentOf(graph, 1);
  const room = { x: (size.width - 8) / (right - left), y: (size.height - 8) / (bottom - top) };
  const scale = Math.max(1e-6, Math.min(room.x, room.y));
  const [across, down] = [room.x, room.y].map((most) => Math.min(most, MOST_STRETCH * scale));
  function place(vertex: number, corner: Point = { x: 0, y: 0 }): Point {
    const { x, y } = placeOf(graph, vertex);
    return {
      x: corner.x + size.width / 2 + (across ?? 0) * (x - (left + right) / 2),
      y: corner.y + size.height / 2 + (down ?? 0) * (y - (top + bottom) / 2),
    };
  }
  // A map has too many dots to paint again in every panel.
  const opacity = clamp((10 * size.width * size.height) / graph.ids.length / 100, 0.2, 0.6);
  const ink = isMap(graph) ? new Ink(2) : undefined;
  ink?.start(size, opacity, 0.6);
  for (let vertex = 0; ink && vertex < graph.ids.length; vertex++) {
    const { x, y } = place(vertex);
    if (isDrawn(graph, vertex)) ink.line(x, y, x + 0.4, y, 1);
  }
  ink?.dye(theme.soft);
  return { size, scale, place, theme, image: ink?.toImage() };
}

export function paintPanel(
  surface: Surface,
  { graph, groups, edges }: Panels,
  at: number,
  lit: Scene["lit"],
  { size, scale, place, theme, image }: ReturnType<typeof backdropOf>,
  corner: Point = { x: 0, y: 0 },
) {
  const group = groups[at];
  if (!group) return;
  const colour = groupColour(group.colour);
  const [held, strengths] = [memberships(groups), strengthsOf(graph)];
  const radius = image ? clamp(25 * scale, 0.8, 2.5) : clamp(19 * scale, 1.3, 5);
  const discs = (vertices: readonly number[], radius: number) =>
    vertices.flatMap((vertex) =>
      isDrawn(graph, vertex) ? { ...place(vertex, corner), radius } : [],
    );

  const { x: left, y: top } = corner;
  const box: Box = { left, top, right: left + size.width, bottom: top + size.height };
  if (image) surface.image(image, box);
  else {
    const specks = discs([...graph.ids.keys()], Math.max(0.7, 0.4 * radius));
    surface.discs(specks, { fill: theme.soft, opacity: 0.35 });
  }
  const segments = (edges[at] ?? []).map((edge): Segment => {
    const endOf = (end: number) => place(graph.edges[2 * edge + end] ?? 0, corner);
    return Object.assign([endOf(0), endOf(1)] as const, { strength: strengths?.[edge] });
  });
  const opacity = clamp((30 * scale) / segments.length ** 0.55, 0.08, 0.7);
  paintGraded(surface, segments, { stroke: colour, width: 1, opacity });

  const shared = group.vertices.filter((vertex) => (held.get(vertex)?.length ?? 0) > 1);
  surface.discs(discs(group.vertices, radius), { fill: colour });
  const ring = { fill: theme.paper, stroke: colour, width: Math.max(1, 0.45 * radius) };
  surface.discs(discs(shared, radius), image ? { fill: theme.ink, opacity: 0.6 } : ring);
  surface.discs(discs(lit ?? [], radius + (image ? 0.5 : 2)), {
    stroke: theme.ink,
    width: image ? 0.6 : 1.2,
  });
}
