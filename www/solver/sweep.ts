// The sweep as the page holds it: the best family for each range of λ.
import { sameSets } from "../graph/group";
import { significant } from "../ui/format";
import { type Reference, rowColours } from "./colouring";
import { type Chapter, type Family, named, type Report, type Story } from "./protocol";

export interface Piece extends Family, Pick<Chapter, "roles"> {
  readonly from: number;
  readonly to: number;
}

export interface Sweep {
  readonly key: string;
  /** In rising λ, from 0 to Infinity without gaps. */
  readonly pieces: readonly Piece[];
  readonly story: Story;
  /** Of the story's rows. */
  readonly colours: readonly number[];
  readonly done: boolean;
  /** How many members all its sets have together. */
  readonly members: number;
}

/** The sets that lend their colours: first to the groups at `lambda`, or else at the suggested λ. */
export interface Lenders {
  readonly references: readonly Reference[];
  readonly lambda?: number;
}

const legendOf = (subgraphs: Family["subgraphs"]) =>
  subgraphs.map(({ lane, colour, leaders }) => [lane, colour, leaders]).join(";");

/** Names and colours the sets of a report. Those that were so `before` stay the same object. */
export function sweepOf(
  report: Report & { kind: "sweep" },
  { references, lambda }: Lenders = { references: [] },
  before?: Sweep,
): Sweep {
  const { key, done, story } = report;
  const setsOf = (at: number) => report.pieces[at]?.subgraphs ?? [];
  const opening =
    lambda === undefined ? story.opening : report.pieces.findIndex(({ to }) => lambda < to);
  const colours = rowColours({ ...story, opening }, setsOf, references);
  const pieces = report.pieces.map((piece, at) => {
    const chapter = story.chapters[at];
    if (!chapter) throw new Error(`The sweep's piece ${at} has no chapter`);
    const fresh = named(piece.subgraphs, colours, chapter);
    const old = before?.pieces.find(({ subgraphs }) => sameSets(subgraphs, fresh))?.subgraphs;
    const subgraphs = old && legendOf(old) === legendOf(fresh) ? old : fresh;
    return { ...piece, ...chapter, subgraphs };
  });
  const sizes = pieces.flatMap(({ subgraphs }) => subgraphs.map(({ vertices }) => vertices.length));
  const members = sizes.reduce((sum, size) => sum + size, 0);
  return { key, pieces, story, done, members, colours };
}

export const pieceAt = (pieces: readonly Piece[], lambda: number) =>
  pieces.find(({ to }) => lambda < to);

type Range = Pick<Story["scale"], "min" | "max">;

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
