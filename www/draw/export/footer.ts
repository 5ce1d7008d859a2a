// What stands under an exported figure: a legend of groups, the caption, and notes.

import type { Group } from "../../graph/group";
import { counted } from "../../ui/format";
import type { Size } from "../geometry";
import { badgeOf } from "../labels/groups";
import { type Label, paintLabel } from "../labels/label";
import { textMeasure } from "../paint/canvas";
import { type Surface, shortened, type TextStyle } from "../paint/surface";
import { painted, type SvgSurface } from "../paint/svg";
import { PRINT_THEME as theme } from "../paint/theme";
import { figureOf } from "./file";
import type { FigureOptions } from "./options";

export const FIGURE_MARGIN = 24;
const LEGEND_ROW = 23;
const NARROWEST_COLUMN = 110;
const MOST_ENTRIES = 60;
const TEXT: TextStyle = { size: 14, weight: 400, fill: theme.ink };
const SMALL: TextStyle = { ...TEXT, size: 12, fill: theme.soft };

/** The widths of texts in a file's font. */
export const measure = textMeasure(theme.font);

export interface LegendEntry {
  readonly group: Group;
  readonly text: string;
  /** What follows the text, if the legend has room for it. */
  readonly detail?: string;
}

interface Footer {
  readonly legend?: readonly LegendEntry[];
  readonly note: string;
}

/** The legend in at most `mostRows`: in full, or without its details, or in shorter words and entries. */
function fitLegend(legend: readonly LegendEntry[], room: number, mostRows: number) {
  const badges = legend.map(({ group }) => badgeOf(group, theme.paper, measure, 11));
  const lead = Math.max(0, ...badges.map(({ width }) => width)) + 6;
  const needed = Math.ceil(legend.length / mostRows);
  const columnsFor = (texts: readonly string[]) =>
    Math.floor(room / (lead + 16 + Math.max(0, ...texts.map((text) => measure(text, SMALL)))));
  const full = legend.map(({ text, detail }) => [text, detail].filter(Boolean).join(": "));
  const texts = columnsFor(full) >= needed ? full : legend.map(({ text }) => text);
  const columns = Math.max(
    1,
    columnsFor(texts),
    Math.min(needed, Math.floor(room / NARROWEST_COLUMN)),
  );
  const width = room / columns;
  const shown = badges.slice(0, columns * mostRows);
  const rows = Math.ceil(shown.length / columns);
  const entries = shown.map((badge, at) => ({
    badge,
    text: shortened(texts[at] ?? "", (text) => lead + measure(text, SMALL) <= width - 8),
    left: FIGURE_MARGIN + Math.floor(at / rows) * width,
    row: at % rows,
  }));
  return { entries, lead, rows };
}

/** A figure of this size, with the footer below it. The legend takes a quarter of the two at most. */
export function withFooter(
  figure: Size,
  paintFigure: (surface: SvgSurface) => void,
  footer: Footer,
  { caption, hasLegend }: FigureOptions,
): SVGSVGElement {
  const room = figure.width - 2 * FIGURE_MARGIN;
  const labels: Label[] = [];
  const texts: Parameters<Surface["text"]>[] = [];
  const write = (text: string, x: number, y: number, style: TextStyle) =>
    texts.push([text, { x, y }, { ...style, anchor: "start" }]);
  const legend = (hasLegend && footer.legend) || [];
  const mostRows = Math.max(1, Math.floor(figure.height / 3 / LEGEND_ROW));
  const { entries, lead, rows } = fitLegend(legend.slice(0, MOST_ENTRIES), room, mostRows);
  for (const { badge, text, left, row } of entries) {
    const y = figure.height + LEGEND_ROW * (row + 0.6);
    labels.push({ ...badge, x: left + badge.width / 2, y });
    write(text, left + lead, y, { ...SMALL, fill: theme.ink });
  }

  const unlisted = legend.length - entries.length;
  const more = unlisted > 0 ? `And ${counted(unlisted, "more group")}.` : "";
  let y = figure.height + LEGEND_ROW * rows + 20;
  for (const [text, style] of [
    [caption, TEXT],
    [`${more} ${caption && footer.note}`, SMALL],
  ] as const) {
    for (const line of wrap(text, (words) => measure(words, style) <= room)) {
      write(line, FIGURE_MARGIN, y, style);
      y += style.size + 6;
    }
  }
  const content = painted((surface) => {
    paintFigure(surface);
    for (const label of labels) paintLabel(surface, label);
    for (const text of texts) surface.text(...text);
  });
  return figureOf({ width: figure.width, height: y }, caption, content);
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
