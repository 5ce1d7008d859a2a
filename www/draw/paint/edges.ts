// Edges drawn one by one.
import { edgeCount } from "../../graph/data";
import { NO_GROUP, ownerOf } from "../../graph/group";
import { strengthsOf } from "../../graph/weights";
import { groupColour } from "../../ui/colours";
import { type Dot, type Frame, isTiny } from "../frame";
import { clamp, forEachEdge, type Point } from "../geometry";
import type { EdgeMark } from "../scene";
import type { Paint, Surface } from "./surface";

export type Segment<End = Point> = readonly [End, End] & { readonly strength?: number };

/** How many widths tell weights apart. */
const GRADES = 5;

export function paintGraded(surface: Surface, segments: readonly Segment[], paint: Paint): void {
  if (segments[0]?.strength === undefined) {
    surface.lines(segments, paint);
    return;
  }
  for (let grade = 0; grade < GRADES; grade++) {
    const own = segments.filter(
      ({ strength = 0 }) => Math.round(strength * (GRADES - 1)) === grade,
    );
    const { width = 1, opacity = 1 } = paint;
    const bold = {
      width: width * (0.6 + 0.55 * grade),
      opacity: Math.min(1, opacity * (0.6 + 0.3 * grade)),
    };
    surface.lines(own, { ...paint, ...bold });
  }
}

/** The edges in view: those drawn as usual, and those left faint by a mark on them or on an end. */
export function segmentsOf({ graph, dotOf, view, edgeMarks = [] }: Frame) {
  const [dots, strengths] = [graph.ids.map((_, vertex) => dotOf(vertex)), strengthsOf(graph)];
  const key = (u: number, v: number) => Math.min(u, v) * dots.length + Math.max(u, v);
  const marked = new Set(
    edgeMarks.flatMap(({ tone, ends }) => (tone === "faded" ? key(...ends) : [])),
  );
  const [plain, faded]: [Segment<Dot>[], Segment<Dot>[]] = [[], []];
  forEachEdge(graph.edges, (u, v, edge) => {
    const [a, b] = [dots[u], dots[v]];
    if (!a || !b) return;
    if (Math.max(a.x, b.x) < 0 || Math.min(a.x, b.x) > view.width) return;
    if (Math.max(a.y, b.y) < 0 || Math.min(a.y, b.y) > view.height) return;
    const segment = strengths
      ? Object.assign([a, b] as const, { strength: strengths[edge] })
      : ([a, b] as const);
    (a.isFaded || b.isFaded || marked.has(key(u, v)) ? faded : plain).push(segment);
  });
  return { plain, faded };
}

/** Edges thin as the picture shrinks, or they would drown the outlines. */
function weight({ view, graph }: Frame): number {
  return clamp(0.35 + 0.8 * view.scale, 0.6, isTiny(graph) ? 1.6 : 1.1);
}

/** Every edge, in grey. */
export function paintPlainEdges(surface: Surface, frame: Frame): void {
  const [count, { plain, faded }] = [edgeCount(frame.graph), segmentsOf(frame)];
  const opacity = clamp(10 / count ** 0.65, 0.05, 0.7);
  const paint = { stroke: frame.theme.soft, width: (count < 100 ? 1.3 : 1) * weight(frame) };
  paintGraded(surface, plain, { ...paint, opacity });
  surface.lines(faded, { ...paint, opacity: 0.3 * opacity });
}

/** The edges that density counts: in their group's colour, or dark if several groups hold them. */
export function paintInnerEdges(surface: Surface, frame: Frame): void {
  const byColour = new Map<string, Segment[]>();
  let count = 0;
  for (const segment of segmentsOf(frame).plain) {
    const owner = ownerOf(segment[0].groups, segment[1].groups);
    if (owner === NO_GROUP) continue;
    const group = frame.groups[owner];
    const colour = group ? groupColour(group.colour) : frame.theme.soft;
    if (!byColour.get(colour)?.push(segment)) byColour.set(colour, [segment]);
    count++;
  }
  const strength = clamp(34 / count ** 0.78, 0.08, 0.85);
  const width = (count < 60 ? 2 : 1.2) * weight(frame);
  // So many shared edges are dark enough already, by lying on one another.
  if (count > 800) byColour.delete(frame.theme.soft);
  for (const [stroke, segments] of byColour) {
    const opacity = stroke === frame.theme.soft ? 0.4 * strength : strength;
    paintGraded(surface, segments, { stroke, width, opacity });
  }
}

export function endsOf({ dotOf }: Frame, { ends }: EdgeMark): Segment<Dot> | undefined {
  const [a, b] = ends.map(dotOf);
  return a && b && ends[0] !== ends[1] ? [a, b] : undefined;
}

export function paintEdgeMarks(surface: Surface, frame: Frame): void {
  for (const mark of frame.edgeMarks ?? []) {
    const ends = endsOf(frame, mark);
    if (!ends || !mark.tone || mark.tone === "faded") continue;
    const paint = { stroke: frame.theme[mark.tone], width: 3, opacity: 0.9 };
    surface.lines([ends], { ...paint, dash: mark.isMissing ? 6 : undefined });
  }
}
