import { isSmall } from "../figure/figure";
import { clamp, forEachEdge } from "../geometry";
import { groupColour } from "../palette";
import type { EdgeMark } from "../scene";
import type { Shot, Spot } from "./shot";
import type { Paint, Surface } from "./surface";

type Segment = readonly [Spot, Spot] & { readonly strength?: number };

/** How many widths tell weights apart. */
const GRADES = 5;

function paintGraded(surface: Surface, segments: readonly Segment[], paint: Paint): void {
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

function segmentsOf({ figure, spots, view }: Shot, keep: (u: number, v: number) => boolean) {
  const segments: Segment[] = [];
  forEachEdge(figure.edges, (u, v, edge) => {
    const [a, b] = [spots[u], spots[v]];
    if (!a || !b || !keep(u, v)) return;
    if (Math.max(a.x, b.x) < 0 || Math.min(a.x, b.x) > view.width) return;
    if (Math.max(a.y, b.y) < 0 || Math.min(a.y, b.y) > view.height) return;
    const strength = figure.strengths?.[edge];
    segments.push(strength === undefined ? [a, b] : Object.assign([a, b] as const, { strength }));
  });
  return segments;
}

/** Whether an edge is drawn as usual, and not left faint by a mark on it or on an end. */
function unfaded({ edgeMarks, spots, figure }: Shot): (u: number, v: number) => boolean {
  const key = (u = -1, v = -1) => Math.min(u, v) * spots.length + Math.max(u, v);
  const faded = new Set(
    edgeMarks
      .filter(({ tone }) => tone === "faded")
      .map(({ ends }) => key(figure.dotOf.get(ends[0]), figure.dotOf.get(ends[1]))),
  );
  return (u, v) => !spots[u]?.faded && !spots[v]?.faded && !faded.has(key(u, v));
}

/** Edges thin as the picture shrinks, or they would drown the outlines. */
function weight({ view, figure }: Shot): number {
  return clamp(0.35 + 0.8 * view.scale, 0.6, isSmall(figure.graph) ? 1.6 : 1.1);
}

/** Every edge, in grey. This does not depend on the groups, so the stage keeps it between answers. */
export function paintPlainEdges(surface: Surface, shot: Shot): void {
  const count = shot.figure.edges.length / 2;
  const opacity = clamp(10 / count ** 0.65, 0.05, 0.7) * (shot.figure.kind === "whole" ? 1 : 0.6);
  const paint = { stroke: shot.theme.soft, width: (count < 100 ? 1.3 : 1) * weight(shot) };
  const plain = unfaded(shot);
  paintGraded(surface, segmentsOf(shot, plain), { ...paint, opacity });
  surface.lines(
    segmentsOf(shot, (u, v) => !plain(u, v)),
    { ...paint, opacity: 0.3 * opacity },
  );
}

/** The edges that density counts: in their group's colour, or dark if several groups hold them. */
export function paintInnerEdges(surface: Surface, shot: Shot): void {
  const byColour = new Map<string, Segment[]>();
  let count = 0;
  for (const segment of segmentsOf(shot, unfaded(shot))) {
    const [first, second] = firstTwoShared(segment[0].groups, segment[1].groups);
    const group = shot.figure.groups[first ?? -1];
    if (!group) continue;
    const colour = second === undefined ? groupColour(group.colour) : shot.theme.soft;
    const segments = byColour.get(colour) ?? [];
    byColour.set(colour, segments);
    segments.push(segment);
    count++;
  }
  const strength = clamp(34 / count ** 0.78, 0.08, 0.85) * (shot.figure.kind === "whole" ? 1 : 0.5);
  const width = (count < 60 ? 2 : 1.2) * weight(shot);
  // So many shared edges are dark enough already, by lying on one another.
  if (count > 800) byColour.delete(shot.theme.soft);
  for (const [stroke, segments] of byColour) {
    const opacity = stroke === shot.theme.soft ? 0.4 * strength : strength;
    paintGraded(surface, segments, { stroke, width, opacity });
  }
}

function firstTwoShared(a: readonly number[], b: readonly number[]): number[] {
  const shared: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length && shared.length < 2; ) {
    const order = (a[i] ?? 0) - (b[j] ?? 0);
    if (order === 0) shared.push(a[i] ?? 0);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return shared;
}

export function endsOf({ figure, spots }: Shot, { ends }: EdgeMark): Segment | undefined {
  const [a, b] = ends.map((vertex) => spots[figure.dotOf.get(vertex) ?? -1]);
  return a && b && a !== b ? [a, b] : undefined;
}

export function paintEdgeMarks(surface: Surface, shot: Shot): void {
  for (const mark of shot.edgeMarks) {
    const ends = endsOf(shot, mark);
    if (!ends || !mark.tone || mark.tone === "faded") continue;
    const paint = { stroke: shot.theme[mark.tone], width: 3, opacity: 0.9 };
    surface.lines([ends], { ...paint, dash: mark.isMissing ? 6 : undefined });
  }
}
