// A picture in three layers, so that the slow ones are painted again only when they change.
import { isMap } from "../../graph/data";
import { finish, type Steps } from "../../ui/steps";
import { type Frame, frameFor } from "../frame";
import { frameOf } from "../geometry";
import { type Label, paintLabel } from "../labels/label";
import { leftOutInWords } from "../words";
import { paintDots, paintHalos, paintMapDots, wedgeLimit } from "./dots";
import { paintEdgeMarks, paintInnerEdges, paintPlainEdges } from "./edges";
import { Ink } from "./ink";
import { inkInnerEdges, inkPlainEdges, needsInk } from "./inkedEdges";
import { paintBorders, paintFills } from "./regions";
import type { Painter, Surface } from "./surface";

export interface Layer {
  /** All that it shows, apart from the view and the theme. */
  inputs(frame: Frame): readonly unknown[];
  prepare(frame: Frame, ink: Ink): Steps<Painter>;
}

/** The graph without its groups. */
export const BACK: Layer = {
  inputs({ graph, lit, vertexMarks, edgeMarks }) {
    const fades = [...(vertexMarks?.values() ?? [])].some(({ tone }) => tone === "faded");
    return needsInk(graph) ? [graph] : [graph, lit, fades && vertexMarks, edgeMarks];
  },
  *prepare(frame, ink) {
    if (!needsInk(frame.graph)) return (surface) => paintPlainEdges(surface, frame);
    yield* inkPlainEdges(frame, ink);
    const { graph, view, theme, measure } = frame;
    const bare = isMap(graph) && frameFor({ graph, groups: [] }, { view, theme, measure });
    const dots = bare ? bare.everyDot() : [];
    yield;
    return (surface) => {
      surface.image(ink.toImage(), frameOf(view));
      paintMapDots(surface, frame, dots);
    };
  },
};

/** The groups' edges where they are ink, and a map's halos. */
export const TINT: Layer = {
  inputs: ({ graph, groups, halos, solo, lit }) =>
    needsInk(graph) ? [graph, groups, halos, solo, lit] : [],
  *prepare(frame, ink) {
    if (!needsInk(frame.graph) || frame.groups.length === 0) return () => {};
    // A step is taken even in a frame that has no time left, so the first costs nothing.
    yield;
    if (!frame.lit) yield* inkInnerEdges(frame, ink);
    const dots = frame.halos && isMap(frame.graph) ? frame.everyDot() : [];
    yield;
    return (surface) => {
      if (!frame.lit) surface.image(ink.toImage(), frameOf(frame.view));
      paintHalos(surface, frame, dots);
    };
  },
};

/** Everything that lies over those two, bottom to top. */
export function paintFront(surface: Surface, frame: Frame, labels: readonly Label[]): void {
  paintFills(surface, frame);
  if (!needsInk(frame.graph)) paintInnerEdges(surface, frame);
  paintBorders(surface, frame);
  paintEdgeMarks(surface, frame);
  paintDots(surface, frame);
  for (const label of labels.toReversed()) paintLabel(surface, label);
}

/** The whole picture at once, for a file or for paper. */
export function paintAll(surface: Surface, frame: Frame, labels: readonly Label[]): void {
  // Among this many dots the edges are only shading, and finer ink would add megabytes.
  const ink = new Ink(frame.everyDot().length > 20_000 ? 1.25 : 2);
  for (const layer of [BACK, TINT]) finish(layer.prepare(frame, ink))(surface);
  paintFront(surface, frame, labels);
}

/** What a reader must be told to read this picture rightly. Often nothing. */
export function noteOf(frame: Frame): string {
  const { graph, halos, solo, members, outlines } = frame;
  const limit = wedgeLimit(members);
  return [
    leftOutInWords(frame),
    members.some(({ groups }) => groups.length > 1) && "Ringed dots are in several groups.",
    halos?.some(({ vertices }, at) => vertices.length > 0 && at === (solo ?? at)) &&
      "Pale dots are halos, not members.",
    graph.scale && "A bolder edge weighs more.",
    outlines.some(({ group }) => group === undefined) &&
      "The grey outline holds what all groups share.",
    members.some(({ groups }) => groups.length > limit) &&
      "A grey wedge is the share of all groups that hold a vertex.",
  ]
    .filter(Boolean)
    .join(" ");
}
