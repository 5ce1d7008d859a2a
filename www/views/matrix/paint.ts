// Everything round the matrix's cells: names, the groups' strips, and the lit rows.
import { type Box, clamp, type Size } from "../../draw/geometry";
import { type Paint, rectangle, type Surface, shortened } from "../../draw/paint/surface";
import type { Scene } from "../../draw/scene";
import { groupColour, groupInk } from "../../ui/colours";
import { counted, whole } from "../../ui/format";
import type { Look } from "../hooks";
import { type Matrix, type Part, runsOf } from "./matrix";

const HEAD = 18;
const GAP = 6;
/** The least height of a row in which a name can be read. */
const NAME_ROOM = 7.5;

/** Names end where the strips start, and the strips where the square of cells does. */
interface Frame {
  readonly names: number;
  readonly strips: number;
  readonly strip: number;
  readonly left: number;
  readonly top: number;
  readonly side: number;
}

export function frameFor({ width, height }: Size, groupCount: number): Frame {
  const names = clamp(0.16 * width, 56, 110);
  const room = Math.max(0.22 * width, width - names - GAP - (height - HEAD));
  const strip = Math.min(20, room / Math.max(1, groupCount));
  const before = names + strip * groupCount + GAP;
  const side = Math.max(1, Math.floor(Math.min(height - HEAD, width - before) - 1));
  const spare = Math.max(0, (width - before - side) / 2);
  return { names, strips: spare + names, strip, left: Math.round(spare + before), top: HEAD, side };
}

interface Setting extends Pick<Look, "theme" | "measure"> {
  readonly matrix: Matrix;
  readonly part: Part;
  readonly frame: Frame;
  readonly emphasis: Pick<Scene, "solo" | "lit">;
}

export function paintBoxes(surface: Surface, boxes: readonly Box[], paint: Paint) {
  surface.shape((pen) => {
    for (const box of boxes) rectangle(pen, box);
  }, paint);
}

export function paintSurround(surface: Surface, setting: Setting) {
  const { matrix, part, frame, emphasis, theme, measure } = setting;
  const { strips, strip, left, top, side } = frame;
  const square = { left, top, right: left + side, bottom: top + side };
  /** The stretches of the square's side that these vertices take, none too thin to see. */
  const stretches = (vertices: readonly number[], first: number, origin: number) => {
    const along = (row: number) => origin + clamp(((row - first) * side) / part.span, 0, side);
    const all: [number, number][] = [];
    for (const [from, to] of runsOf(vertices.map((vertex) => matrix.rowOf[vertex] ?? -1))) {
      const [start, end, last] = [along(from), along(to), all.at(-1)];
      if (start === end) continue;
      if (last && last[1] >= start) last[1] = Math.max(last[1], end);
      else all.push([start, Math.max(end, start + 0.5)]);
    }
    return all;
  };

  for (const [at, { vertices, colour, name }] of matrix.groups.entries()) {
    const column = {
      ...square,
      left: strips + at * strip,
      right: strips + (at + (strip > 4 ? 0.88 : 1)) * strip,
    };
    const opacity = emphasis.solo === undefined || emphasis.solo === at ? 1 : 0.25;
    const fill = groupColour(colour);
    const runs = stretches(vertices, part.row, top).map(([top, bottom]) => ({
      ...column,
      top,
      bottom,
    }));
    paintBoxes(surface, [column], { fill: theme.soft, opacity: 0.07 });
    paintBoxes(surface, runs, { fill, opacity });

    const style = {
      size: strip < 14 ? 8 : 11,
      weight: strip < 14 ? 400 : 700,
      fill: groupInk(colour),
    };
    const centre = { x: (column.left + column.right) / 2, y: HEAD / 2 - 1 };
    if (measure(String(matrix.groups.length), style) <= strip + 0.5) {
      paintBoxes(surface, [{ ...column, top: 1, bottom: HEAD - 3 }], { fill });
      surface.text(name, centre, style);
    } else if (measure(name, style) < 2 * strip) {
      surface.text(name, { x: centre.x, y: at % 2 ? 4.5 : 12.5 }, { ...style, fill: theme.ink });
    } else if ((at + 1) % (5 * Math.ceil(4 / strip)) === 0) {
      surface.text(name, centre, { ...style, fill: theme.ink });
    }
  }

  const lit = emphasis.lit ?? [];
  const [opacity, rim] = lit.length > 3 ? [0.14, 0] : [0.3, 1];
  const rows = stretches(lit, part.row, top).map(([from, to]) => ({
    ...square,
    left: strips,
    top: from - rim,
    bottom: to + rim,
  }));
  const columns = stretches(lit, part.column, left).map(([from, to]) => ({
    ...square,
    left: from - rim,
    right: to + rim,
  }));
  for (const glow of [rows, columns]) paintBoxes(surface, glow, { fill: theme.focus, opacity });
  paintBoxes(surface, [square], { stroke: theme.soft, width: 1, opacity: 0.5 });
  paintNames(surface, setting);
}

/** Every name if the rows are high enough. If not, those that are lit or shared most, with a tick. */
function paintNames(surface: Surface, { matrix, part, frame, emphasis, theme, measure }: Setting) {
  const pitch = frame.side / part.span;
  const isRoomy = hasRoomForNames(frame, part);
  const lit = new Set(emphasis.lit);
  const isLit = (row: number) => lit.has(matrix.order[row] ?? -1);
  const rank = (row: number) =>
    (matrix.held[row]?.length ?? 0) + (isLit(row) && lit.size <= 3 ? 1e4 : 0);
  const rows = Array.from({ length: part.span }, (_, at) => part.row + at);
  const ranked = rows.filter((row) => rank(row) > 1).sort((a, b) => rank(b) - rank(a));
  const taken: number[] = [];
  for (const row of isRoomy ? rows : ranked.slice(0, 300)) {
    const y = frame.top + (row - part.row + 0.5) * pitch;
    if (!isRoomy && taken.some((other) => Math.abs(other - y) < 12)) continue;
    taken.push(y);
    const size = isRoomy ? Math.min(13, Math.floor(pitch + 1.2)) : 10;
    const style = { size, weight: isLit(row) ? 700 : 400, fill: theme.ink };
    const label = matrix.graph.labels[matrix.order[row] ?? -1] ?? "";
    const text = shortened(label, (start) => measure(start, style) < frame.names - 8);
    surface.text(text, { x: frame.strips - 6, y }, { ...style, anchor: "end" });
    const end = (back: number) => ({ x: frame.strips - back, y });
    if (!isRoomy) surface.lines([[end(4), end(0)]], { stroke: theme.ink });
  }
}

export const hasRoomForNames = ({ side }: Frame, { span }: Part) => side / span >= NAME_ROOM;

/** How to read the matrix, and what it leaves out. */
export function keyOf({ matrix, part, frame, emphasis }: Setting): string {
  const { order, edges, graph, rowOf } = matrix;
  const outside = emphasis.lit?.filter((vertex) => rowOf[vertex] === -1).length;
  const others = graph.ids.length - order.length;
  return [
    `A row for each of ${counted(order.length, "member")}, a strip for each group, and a cell for each of their ${counted(edges.length / 3, "edge")}: in its group’s colour, in ink if several hold it, grey if none does.`,
    part.span > frame.side && "A shade is the share of pairs that are edges.",
    matrix.strengths && "A darker cell weighs more.",
    part.span < order.length && `Zoomed in on ${whole(part.span)} rows.`,
    !hasRoomForNames(frame, part) && "Zoom in for all names.",
    others > 0 &&
      `Left out: ${whole(others)} in no group${outside ? `, ${whole(outside)} of them lit` : ""}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
