// Where each part of the story chart lies: x from 0 to 1 along the axis, y in pixels from the top.
import { titleOf } from "../graph/group";
import { axisOf } from "../solver/axis";
import { colourIn } from "../solver/colouring";
import type { Story } from "../solver/protocol";
import { type Piece, piecesWithin } from "../solver/sweep";
import { counted } from "../ui/format";
import { unmatched } from "./change";

export interface ChartData {
  readonly pieces: readonly Piece[];
  readonly story: Story;
}

/** One group, for as long as the answer stays the same. */
export interface Bar {
  readonly piece: Piece;
  readonly vertices: readonly number[];
  readonly lane: number;
  readonly colour: number;
  /** The share of its members that no other group holds. */
  readonly own: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** One row of the story, or all those that are folded together. */
export interface Band {
  readonly row: number | undefined;
  readonly title: string;
  /** How many members the title names, and how many its longest-lived set has. */
  readonly named: number;
  readonly size: number;
  readonly top: number;
  readonly height: number;
  readonly bars: readonly Bar[];
}

/** From the end of a bar to the start of the one that it became. */
export interface Link {
  readonly x: number;
  readonly from: number;
  readonly to: number;
}

export interface Plan {
  readonly bands: readonly Band[];
  readonly links: readonly Link[];
  readonly height: number;
}

/** The rows of the suggested λ are always drawn, and `others(k)` more. The rest are folded. */
const DETAIL = {
  compact: { others: (k: number) => (k < 6 ? 4 : 3), bar: 9, gap: 2.5, copy: 4, copies: 12 },
  full: { others: (k: number) => k + 12, bar: 14, gap: 5, copy: 7, copies: 70 },
};
const MOST_ROWS = 120;
export type Detail = keyof typeof DETAIL;

/** More lanes than these could not be told apart; a row's label counts its sets. */
const MOST_LANES = 40;
/** More links than these at one λ would be a blot. */
const MOST_LINKS = 2;

export function planOf(
  { pieces, story }: ChartData,
  labels: readonly string[],
  detail: Detail,
): Plan {
  const { others, bar, gap, copy, copies } = DETAIL[detail];
  const { rows, scale } = story;
  const { share } = axisOf(scale);
  const shown = piecesWithin(pieces, scale);
  const opening = shown.find(({ to }) => scale.suggested < to)?.roles.map(({ row }) => row) ?? [];
  const openingRows = new Set(opening);
  const living = [...rows.keys()].filter((row) => (rows[row]?.life ?? 0) > 0);
  const lifeOf = (row: number) => (rows[row]?.life ?? 0) + Number(openingRows.has(row));
  const room = Math.min(openingRows.size + others(opening.length), MOST_ROWS);
  // Folding a single row would save nothing.
  const kept = new Set(
    living
      .toSorted((a, b) => lifeOf(b) - lifeOf(a))
      .slice(0, living.length > room + 1 ? room : undefined),
  );

  const seated = new Map<number | undefined, { piece: Piece; at: number; lane: number }[]>();
  for (const row of living) if (kept.has(row)) seated.set(row, []);
  if (kept.size < living.length) seated.set(undefined, []);
  for (const piece of shown) {
    let folded = 0;
    for (const [at, { row, lane }] of piece.roles.entries()) {
      const seat = { piece, at, lane: kept.has(row) ? lane : folded++ };
      if (seat.lane < MOST_LANES) seated.get(kept.has(row) ? row : undefined)?.push(seat);
    }
  }

  let height = 0;
  const middles = new Map<readonly number[], number>();
  const bands = [...seated].map(([row, seats]): Band => {
    const extra = seats.reduce((last, { lane }) => Math.max(last, lane), 0);
    const pitch = Math.min(copy, (row === undefined ? copies / 4 : copies) / extra);
    const top = height;
    height += gap + bar + extra * pitch;
    const bars = seats.map(({ piece, at, lane }): Bar => {
      const { vertices = [] } = piece.subgraphs[at] ?? {};
      // A dark shade turns grey when it is pale, so the copies keep the colour of their row here.
      const colour = colourIn(story, piece.roles[at]?.row ?? 0);
      const bottom = top + gap / 2 + bar + lane * pitch;
      const thickness = lane === 0 ? bar : 0.75 * pitch;
      if (row !== undefined) middles.set(vertices, bottom - thickness / 2);
      const own = 1 - (piece.roles[at]?.shared ?? 0) / vertices.length;
      const [left, right] = [share(piece.from), share(piece.to)];
      return { piece, vertices, lane, colour, own, left, right, top: bottom - thickness, bottom };
    });
    const { leaders = [], size = 0 } = rows[row ?? -1] ?? {};
    const rest = counted(living.length - kept.size, "briefer group");
    const title = row === undefined ? rest : titleOf({ leaders }, labels);
    return { row, title, named: leaders.length, size, top, height: height - top, bars };
  });

  const links = shown.slice(1).flatMap((piece, at) => {
    const before = shown[at] ?? piece;
    const come = unmatched(piece, before);
    return unmatched(before, piece)
      .slice(0, MOST_LINKS)
      .flatMap(({ vertices }, pair) => {
        const from = middles.get(vertices);
        const to = middles.get(come[pair]?.vertices ?? []);
        return from === undefined || to === undefined ? [] : [{ x: share(piece.from), from, to }];
      });
  });
  return { bands, links, height };
}

/** The bar at a place, or the nearest in that band at that λ. */
export function barAt({ bands }: Plan, x: number, y: number): Bar | undefined {
  const band = bands.find(({ top, height }) => top <= y && y < top + height);
  const here = band?.bars.filter(({ left, right }) => left <= x && x <= right) ?? [];
  const gapTo = ({ top, bottom }: Bar) => Math.max(top - y, y - bottom, 0);
  return here.filter((bar) => gapTo(bar) < 4).sort((a, b) => gapTo(a) - gapTo(b))[0];
}

export const longestBar = ({ bars }: Band): Bar | undefined =>
  bars.toSorted((a, b) => a.lane - b.lane || b.right - b.left - (a.right - a.left))[0];
