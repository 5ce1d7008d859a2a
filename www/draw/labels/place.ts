// Which texts a picture has room for, and where they go.
import { adjacencyOf, isMap } from "../../graph/data";
import { type Dot, type Frame, hasRoom, typeScale } from "../frame";
import { type Box, between, clamp, toScreen } from "../geometry";
import { endsOf, segmentsOf } from "../paint/edges";
import { needsInk } from "../paint/inkedEdges";
import type { Tone } from "../scene";
import { placeGroups } from "./groups";
import { beside, cornersFirst, type Label, type LooseLabel, type Place, shortName } from "./label";
import { boxAt, Space } from "./space";

/** Every text of a picture, most needed first. They keep off each other, and off all but tiny dots. */
export function placeLabels(frame: Frame, reserved: readonly Box[] = []): Label[] {
  const { graph, view, dots } = frame;
  const space = new Space(view);
  const labels: Label[] = [];
  const placeBy =
    (choice: "firstFree" | "clearest"): Place =>
    (label, centres, fallback) => {
      const centre = space[choice](centres, label) ?? fallback;
      if (centre) space.take(boxAt(centre, label));
      if (centre) labels.push({ ...label, x: centre.x, y: centre.y });
      return centre !== undefined;
    };
  for (const box of reserved) space.take(box);
  if (isMap(graph)) {
    // A group's name may lie on dots, but on as few members as it can.
    for (const dot of frame.members) space.avoid(dot.x, dot.y, 1);
    placeGroups(frame, placeBy("clearest"));
  }
  const near = dots.filter(({ mark, vertex }) => mark || hasRoom(graph, view, vertex));
  for (const dot of near) space.take(dot);
  placeMarks(frame, near, placeBy("firstFree"));
  if (!isMap(graph)) placeGroups(frame, placeBy("firstFree"));
  crossLines(frame, space);
  placeNames(frame, near, placeBy("clearest"));
  return labels;
}

/** A name on an outline hides more than one on an edge. */
function crossLines(frame: Frame, space: Space): void {
  if (!needsInk(frame.graph)) for (const [a, b] of segmentsOf(frame).plain) space.cross(a, b, 1);
  for (const ring of frame.outlines.flatMap(({ islands }) => islands.flat())) {
    const corners = ring.map((point) => toScreen(frame.view, point));
    for (const [at, corner] of corners.entries())
      space.cross(corners.at(at - 1) ?? corner, corner, 2.5);
  }
}

function placeMarks(frame: Frame, dots: readonly Dot[], place: Place): void {
  const { theme, measure, edgeMarks = [] } = frame;
  const size = Math.round(13 * typeScale(frame));
  const height = size + 6;
  function labelOf(text: string, tone: Tone | undefined): LooseLabel {
    const colour = tone === "faded" ? theme.soft : theme[tone ?? "ink"];
    const style = { size, weight: 700, fill: colour };
    const backing = { fill: theme.paper, stroke: colour, width: 1 };
    return { text, style, backing, height, width: Math.max(height, measure(text, style) + 10) };
  }
  for (const dot of dots) {
    if (!dot.mark?.badge) continue;
    const label = labelOf(dot.mark.badge, dot.mark.tone);
    const centres = cornersFirst(dot, label);
    place(label, centres, centres[0]);
  }
  for (const mark of edgeMarks) {
    const ends = endsOf(frame, mark);
    if (!ends || !mark.badge) continue;
    const centres = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((along) =>
      between(ends[0], ends[1], along),
    );
    place(labelOf(mark.badge, mark.tone), centres, centres[0]);
  }
}

function placeNames(frame: Frame, dots: readonly Dot[], place: Place) {
  const { graph, groups, view, theme, measure, solo } = frame;
  const base = Math.round(clamp(9 + 4.4 * view.scale, 10, 16) * typeScale(frame));
  const { starts } = adjacencyOf(graph);
  const degree = ({ vertex }: Dot) => (starts[vertex + 1] ?? 0) - (starts[vertex] ?? 0);
  const rank = ({ isLit, mark, groups, isFaded }: Dot) =>
    isFaded ? 0 : isLit || mark?.tone ? 3 : groups.length ? 2 : 1;
  const ranked = dots
    .filter(({ vertex }) => graph.labels[vertex])
    .sort((a, b) => rank(b) - rank(a) || degree(b) - degree(a));
  const few = ranked.filter((dot) => rank(dot) === 3).length <= 3;
  // Outsiders are named only while the picture is airy, and from afar so are members.
  const area = view.width * view.height;
  const forMembers = view.scale < 0.4 ? Math.max(24, area / 9000) : area / 1500;
  const airy = Math.max(24, area / (solo === undefined ? 6500 : 13_000));
  const forOutsiders = isMap(graph) ? forMembers : Math.min(forMembers, airy);
  ranked.forEach((dot, i) => {
    const isSought = (few && rank(dot) === 3) || dot.vertex === frame.sought;
    const strong = rank(dot) >= 2 || groups.length === 0;
    if (!isSought && i > (rank(dot) < 2 ? forOutsiders : forMembers)) return;
    const style = {
      size: strong ? base : base - 1,
      weight: strong ? 500 : 400,
      fill: strong && !dot.isFaded ? theme.ink : theme.soft,
      rim: theme.paper,
    };
    const text = shortName(graph.labels[dot.vertex] ?? "");
    const label = { text, style, width: measure(text, style) + 3, height: style.size + 2 };
    const centres = beside({ ...dot, radius: dot.radius + (rank(dot) === 3 ? 4 : 0) }, label);
    // A name off a corner could belong to either of two vertices.
    const slid = centres
      .slice(0, 2)
      .flatMap(({ x, y }) => [0.3, -0.3].map((by) => ({ x: x + by * label.width, y })));
    place(label, [...centres.slice(0, 4), ...slid], isSought ? centres[0] : undefined);
  });
}
