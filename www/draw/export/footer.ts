// What stands under an exported figure: a legend of groups, the caption, and notes.
import { frameOf, type Size } from "../geometry";
import { badgeOf } from "../labels/groups";
import { type Label, paintLabel } from "../labels/label";
import { type Measure, rectangle, type Surface, type TextStyle } from "../paint/surface";
import { PRINT_THEME as theme } from "../paint/theme";
import type { Group } from "../scene";

export const SHEET_WIDTH = 1000;
export const SHEET_MARGIN = 24;
export const MOST_LEGEND_ENTRIES = 30;
const LEGEND_ROW = 28;
const TEXT: TextStyle = { size: 14, weight: 400, fill: theme.ink };
const SMALL: TextStyle = { ...TEXT, size: 12, fill: theme.soft };

/** A figure with its legend and caption, ready for any surface. */
export interface Sheet {
  readonly size: Size;
  readonly caption: string;
  paint(surface: Surface): void;
}

interface Footer {
  readonly legend?: readonly { readonly group: Group; readonly text: string }[];
  readonly caption: string;
  readonly note: string;
}

/** A figure of this size, on white, with the footer below it. */
export function sheetOf(
  figure: Size,
  paintFigure: (surface: Surface) => void,
  { legend = [], caption, note }: Footer,
  measure: Measure,
): Sheet {
  const room = figure.width - 2 * SHEET_MARGIN;
  const labels: Label[] = [];
  const write = (text: string, left: number, y: number, style: TextStyle) => {
    const width = measure(text, style);
    labels.push({ text, style, x: left + width / 2, y, width, height: style.size });
  };
  const entries = legend.map(({ group, text }) => {
    const badge = badgeOf(group, theme.paper, measure);
    return { badge, text, width: badge.width + measure(text, TEXT) + 28 };
  });
  const column = Math.max(1, ...entries.map(({ width }) => width));
  const columns = Math.max(1, Math.floor(room / column));
  entries.forEach(({ badge, text }, i) => {
    const left = SHEET_MARGIN + (i % columns) * column;
    const y = figure.height + LEGEND_ROW * (Math.floor(i / columns) + 0.7);
    labels.push({ ...badge, x: left + badge.width / 2, y });
    write(text, left + badge.width + 6, y, TEXT);
  });

  let y = figure.height + LEGEND_ROW * Math.ceil(entries.length / columns) + 24;
  for (const [text, style] of [
    [caption, TEXT],
    [note, SMALL],
  ] as const) {
    for (const line of wrap(text, (words) => measure(words, style) <= room)) {
      write(line, SHEET_MARGIN, y, style);
      y += 20;
    }
  }

  const size = { width: figure.width, height: y };
  return {
    size,
    caption,
    paint(surface) {
      paintFigure(surface);
      // A zoomed picture runs on past its frame.
      const below = { ...frameOf(size), top: figure.height };
      surface.shape((pen) => rectangle(pen, below), { fill: theme.paper });
      for (const label of labels) paintLabel(surface, label);
    },
  };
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
