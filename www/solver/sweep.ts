// The sweep as the page holds it: the best family for each range of λ.
import { significant } from "../ui/format";
import type { Family, Report } from "./protocol";

export interface Piece extends Family {
  readonly from: number;
  readonly to: number;
  /** The worker's name for the sets. */
  readonly family: number;
}

export interface Sweep {
  readonly key: string;
  /** In rising λ, from 0 to Infinity without gaps. */
  readonly pieces: readonly Piece[];
  readonly done: boolean;
  readonly progress: number;
}

/** Joins a report to the sets that came with the one before it. */
export function updateSweep(before: Sweep | undefined, report: Report & { kind: "sweep" }): Sweep {
  const { key, done, progress, families } = report;
  // A restarted worker can only arrive at the same result again.
  if (before?.done && before.key === key) return before;
  const known = new Map(before?.pieces.map(({ family, subgraphs }) => [family, subgraphs]));
  const pieces = report.pieces.map((piece) => {
    const subgraphs = families.get(piece.family) ?? known.get(piece.family);
    if (!subgraphs) throw new Error(`The sweep's family ${piece.family} was never sent`);
    return { ...piece, subgraphs };
  });
  return { key, pieces, done, progress };
}

export const pieceAt = (pieces: readonly Piece[], lambda: number) =>
  pieces.find(({ to }) => lambda < to);

interface Range {
  readonly min: number;
  readonly max: number;
}

export const piecesWithin = (pieces: readonly Piece[], { min, max }: Range) =>
  pieces.filter(({ from, to }) => to > min && from < max && from < to);

/** A λ that is short to write, near the middle of the part of a piece that lies in the range. */
export function lambdaInside(piece: Piece, { min, max }: Range): number {
  const [from, to] = [Math.max(piece.from, min), Math.min(piece.to, max)];
  const middle = Math.sqrt(from * to);
  for (let digits = 2; digits < 17; digits++) {
    const rounded = significant(middle, digits);
    if (from < rounded && rounded < to) return rounded;
  }
  return from;
}

/** A λ in the nearest other piece below (−1) or above (1), if the range has one. */
export function nextChange(pieces: readonly Piece[], range: Range, lambda: number, way: -1 | 1) {
  const shown = piecesWithin(pieces, range);
  const piece =
    way > 0 ? shown.find(({ from }) => from > lambda) : shown.findLast(({ to }) => to <= lambda);
  return piece && lambdaInside(piece, range);
}
