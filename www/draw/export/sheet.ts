import type { Figure } from "../figure/figure";
import { counted } from "../figure/words";
import {
  type Box,
  bounds,
  clamp,
  fitView,
  forEachEdge,
  frameOf,
  type Size,
  type View,
} from "../geometry";
import { badgeOf } from "../paint/badges";
import { paintPlainEdges } from "../paint/edges";
import { noteOf, paintForeground } from "../paint/paint";
import { takeShot } from "../paint/shot";
import type { Measure, Surface, TextStyle } from "../paint/surface";
import { paintTag, type Tag } from "../paint/tag";
import { placeTags } from "../paint/texts";
import { PRINT_THEME as theme } from "../paint/theme";
import type { Group, Scene } from "../scene";

export interface SheetRequest {
  readonly figure: Figure;
  readonly scene: Scene;
  /** The part to show. Without it, the whole figure at a size that suits print. */
  readonly view: View | undefined;
  readonly caption: string;
}

/** A picture with its legend and caption below, ready for any surface. */
export interface Sheet {
  readonly size: Size;
  paint(surface: Surface): void;
}

const WIDTH = 1000;
const MARGIN = 24;
const LEGEND_ROW = 28;
const MOST_LEGEND_ENTRIES = 30;
const TEXT: TextStyle = { size: 14, weight: 400, fill: theme.ink };

export function composeSheet(request: SheetRequest, measure: Measure): Sheet {
  const { figure, scene, caption } = request;
  const view = request.view ?? printView(figure);
  const shot = takeShot(figure, scene, { view, theme, measure });
  const room = view.width - 2 * MARGIN;

  const footer: Tag[] = [];
  const write = (text: string, left: number, y: number, style: TextStyle) => {
    const width = measure(text, style);
    footer.push({ text, style, x: left + width / 2, y, width, height: style.size });
  };
  const groups = figure.groups.filter((_, i) => shot.solo === undefined || i === shot.solo);
  const entries = groups.slice(0, MOST_LEGEND_ENTRIES).map((group) => {
    const badge = badgeOf(group, theme.paper, measure);
    const text = describe(figure, group);
    return { badge, text, width: badge.width + measure(text, TEXT) + 28 };
  });
  const column = Math.max(1, ...entries.map(({ width }) => width));
  const columns = Math.max(1, Math.floor(room / column));
  entries.forEach(({ badge, text }, i) => {
    const left = MARGIN + (i % columns) * column;
    const y = view.height + LEGEND_ROW * (Math.floor(i / columns) + 0.7);
    footer.push({ ...badge, x: left + badge.width / 2, y });
    write(text, left + badge.width + 6, y, TEXT);
  });

  let y = view.height + LEGEND_ROW * Math.ceil(entries.length / columns) + 24;
  const unlisted = groups.length - entries.length;
  const notes = [
    unlisted ? `And ${counted(unlisted, "more group", "more groups")}.` : "",
    noteOf(shot),
  ];
  const small = { ...TEXT, size: 12, fill: theme.soft };
  for (const [text, style] of [
    [caption, TEXT],
    [notes.join(" "), small],
  ] as const) {
    for (const line of wrap(text, (words) => measure(words, style) <= room)) {
      write(line, MARGIN, y, style);
      y += 20;
    }
  }

  const size = { width: view.width, height: y };
  return {
    size,
    paint(surface) {
      blank(surface, frameOf(size));
      paintPlainEdges(surface, shot);
      paintForeground(surface, shot, placeTags(shot));
      // A zoomed picture runs on past its frame.
      blank(surface, { ...frameOf(size), top: view.height });
      for (const tag of footer) paintTag(surface, tag);
    },
  };
}

function printView({ sites }: Figure): View {
  const box = bounds(sites, 48);
  const shape = (box.bottom - box.top) / (box.right - box.left || 1);
  const { scale } = fitView(box, { width: WIDTH, height: WIDTH });
  const width = Math.round(clamp(scale * (box.right - box.left) + 32, 600, WIDTH));
  return fitView(box, { width, height: Math.round(clamp(width * shape, 240, WIDTH)) });
}

function describe({ graph }: Figure, { vertices }: Group): string {
  const inside = new Uint8Array(graph.ids.length);
  for (const vertex of vertices) inside[vertex] = 1;
  let edges = 0;
  forEachEdge(graph.edges, (u, v) => {
    if (inside[u] && inside[v]) edges++;
  });
  const density = (edges / (vertices.length || 1)).toFixed(2);
  return `${counted(vertices.length, "vertex", "vertices")}, ${counted(edges, "edge", "edges")}, density ${density}`;
}

function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.match(/\S{1,40}/gu) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function blank(surface: Surface, { left, top, right, bottom }: Box): void {
  surface.shape(
    (pen) => {
      pen.moveTo(left, top);
      pen.lineTo(right, top);
      pen.lineTo(right, bottom);
      pen.lineTo(left, bottom);
    },
    { fill: theme.paper },
  );
}
