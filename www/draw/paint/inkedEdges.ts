// The edges of a graph that has too many to draw one by one.
import { edgeCount, edgesAmong, type GraphData, isMap } from "../../graph/data";
import { memberships, ownerOf } from "../../graph/group";
import { strengthsOf } from "../../graph/weights";
import { groupColour } from "../../ui/colours";
import type { Steps } from "../../ui/steps";
import type { Frame } from "../frame";
import { clamp } from "../geometry";
import type { Ink } from "./ink";

const MOST_LINES = 12_000;
/** A longer edge, in graph units, is fainter in proportion: it says less about either end. One longer than the view is fainter still. */
const FULL_LENGTH = 260;
/** The pixels to ink between two pauses: a millisecond or two. */
const STEP_PIXELS = 200_000;

export const needsInk = (graph: GraphData) => isMap(graph) || edgeCount(graph) > MOST_LINES;

/** Inks the `chosen` edges, or else all, in one colour. */
function* inkEdges(ink: Ink, { graph, view }: Frame, colour: string, chosen?: readonly number[]) {
  const { edges, radii, positions = new Float32Array() } = graph;
  const [strengths, { scale, x, y }] = [strengthsOf(graph), view];
  let work = 0;
  for (let at = 0; at < (chosen?.length ?? edgeCount(graph)); at++) {
    const edge = chosen?.[at] ?? at;
    const u = edges[2 * edge] ?? 0;
    const v = edges[2 * edge + 1] ?? 0;
    if (radii?.[u] !== 0 && radii?.[v] !== 0) {
      const x0 = (positions[2 * u] ?? 0) * scale + x;
      const y0 = (positions[2 * u + 1] ?? 0) * scale + y;
      const x1 = (positions[2 * v] ?? 0) * scale + x;
      const y1 = (positions[2 * v + 1] ?? 0) * scale + y;
      const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
      const weight = strengths ? 0.15 + 2.5 * (strengths[edge] ?? 0) : 1;
      const fading =
        Math.min(1, (FULL_LENGTH * scale) / length) * Math.min(1, view.width / length) ** 2;
      work += ink.line(x0, y0, x1, y1, weight * fading);
    }
    work += 10;
    if (work < STEP_PIXELS) continue;
    work = 0;
    yield;
  }
  ink.dye(colour);
  yield;
}

/** From afar an edge is a trace. It grows into a line as one zooms in, and where edges are few. */
function boldness({ graph, view }: Frame) {
  const perVertex = edgeCount(graph) / graph.ids.length;
  return clamp(Math.sqrt(view.scale) * (0.2 + 1.5 / (1 + perVertex)), 0.09, 0.5);
}

export function* inkPlainEdges(frame: Frame, ink: Ink): Steps<void> {
  ink.start(frame.view, boldness(frame), Math.max(0.27, 1.2 * boldness(frame)));
  yield* inkEdges(ink, frame, frame.theme.soft);
}

/** The edges that density counts, in their group's colour. Those of several groups stay grey. */
export function* inkInnerEdges(frame: Frame, ink: Ink): Steps<void> {
  const { graph, groups, solo, view } = frame;
  const shown = solo === undefined ? groups : groups.slice(solo, solo + 1);
  const held = memberships(shown);
  const groupsOf = new Array<readonly number[]>(graph.ids.length);
  for (const [vertex, own] of held) groupsOf[vertex] = own;
  const owned = shown.map((): number[] => []);
  for (const edge of edgesAmong(graph, held.keys())) {
    const one = groupsOf[graph.edges[2 * edge] ?? 0] ?? [];
    const owner = ownerOf(one, groupsOf[graph.edges[2 * edge + 1] ?? 0] ?? []);
    if (owner >= 0) owned[owner]?.push(edge);
  }
  ink.start(view, 1.3 * boldness(frame), Math.max(0.4, 1.4 * boldness(frame)));
  for (const [at, { colour }] of shown.entries()) {
    if (owned[at]?.length) yield* inkEdges(ink, frame, groupColour(colour), owned[at]);
  }
}
