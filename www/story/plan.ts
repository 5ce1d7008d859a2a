// Where each part of the story chart lies: x from 0 to 1 along the axis, y in pixels from the top.
import type { Box } from "../draw/geometry";
import type { Namer } from "../graph/group";
import { axisOf } from "../solver/axis";
import type { Story } from "../solver/protocol";
import { type Piece, piecesWithin } from "../solver/sweep";
import { counted } from "../ui/format";
import { unmatched } from "./change";

export interface ChartData {
  readonly pieces: readonly Piece[];
  readonly story: Story;
  readonly colours: readonly number[];
}

/** One group, for as long as the answer stays the same. */
export interface Bar extends Readonly<Box> {
  readonly piece: Piece;
  readonly vertices: readonly number[];
  readonly leaders: readonly number[];
  readonly lane: number;
  readonly colour: number;
  /** The share of its members that no other group holds. */
  readonly own: number;
}

/** One row of the story, or all those that are folded together. */
export interface Band {
  readonly row: number | undefined;
  readonly title: string;
  readonly top: number;
  readonly height: number;
  readonly bars: readonly Bar[];
}

/** From the end of a bar to the start of the one that it became. */
interface Link {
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
  // Its rows are all 14 high, so that a cap on the chart never slices one.
  compact: { others: (k: number) => Math.max(2, 7 - k), bar: 10, gap: 4, copy: 0, copies: 0 },
  full: { others: (k: number) => k + 12, bar: 14, gap: 5, copy: 7, copies: 70 },
};
const MOST_ROWS = 120;
export type Detail = keyof typeof DETAIL;

/** More lanes than these could not be told apart; a row's label counts its sets. */
const MOST_LANES = 40;
/** More links than these at one λ would be a blot. */
const MOST_LINKS = 2;

export function planOf({ pieces, story, colours }: ChartData, namer: Namer, detail: Detail): Plan {
  const { others, bar, gap, copy, copies } = DETAIL[detail];
  const { rows, scale } = story;
  const { share } = axisOf(scale);
  const shown = piecesWithin(pieces, scale);
  const openingPiece = shown.find(({ to }) => scale.suggested < to);
  const opening = openingPiece?.roles.map(({ row }) => row) ?? [];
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
    const pitch = Math.min(copy, (row === undefined ? copies / 4 : copies) / extra || 0);
    const laneCounts = new Map<Piece, number>();
    for (const { piece, lane } of seats)
      laneCounts.set(piece, Math.max(lane + 1, laneCounts.get(piece) ?? 0));
    const top = height;
    height += gap + bar + extra * pitch;
    const bars = seats.map(({ piece, at, lane }): Bar => {
      const { vertices = [], leaders = [] } = piece.subgraphs[at] ?? {};
      // A dark shade turns grey when it is pale, so the copies keep the colour of their row here.
      const colour = colours[piece.roles[at]?.row ?? 0] ?? 0;
      // Without room for lanes below it, the copies divide the height of the first bar.
      const part = bar / (laneCounts.get(piece) ?? 1);
      const bottom =
        top + gap / 2 + (pitch > 0 || extra === 0 ? bar + lane * pitch : (lane + 1) * part);
      const stacked = part < bar ? 0.75 * part : bar;
      const thickness = pitch === 0 ? stacked : lane === 0 ? bar : 0.75 * pitch;
      if (row !== undefined) middles.set(vertices, bottom - thickness / 2);
      const own = 1 - (piece.roles[at]?.shared ?? 0) / vertices.length;
      const [left, right] = [share(piece.from), share(piece.to)];
      const box = { left, right, top: bottom - thickness, bottom };
      return { piece, vertices, leaders, lane, colour, own, ...box };
    });
    // A row is named after its group at the suggested λ, or else after the one that lasts longest.
    const main =
      bars.find(({ piece, lane }) => piece === openingPiece && lane === 0) ?? longestBar({ bars });
    const rest = counted(living.length - kept.size, "other group");
    const title = row === undefined ? rest : namer.titleOf(main ?? { leaders: [], vertices: [] });
    return { row, title, top, height: height - top, bars };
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
  return { bands, links: detail === "full" ? links : [], height };
}

/** The bar at a place, or the nearest in that band at that λ. */
export function barAt({ bars }: Band, x: number, y: number): Bar | undefined {
  const here = bars.filter(({ left, right }) => left <= x && x <= right);
  const gapTo = ({ top, bottom }: Bar) => Math.max(top - y, y - bottom, 0);
  return here.filter((bar) => gapTo(bar) < 4).sort((a, b) => gapTo(a) - gapTo(b))[0];
}

export const longestBar = ({ bars }: Pick<Band, "bars">): Bar | undefined =>
  bars.toSorted((a, b) => a.lane - b.lane || b.right - b.left - (a.right - a.left))[0];
