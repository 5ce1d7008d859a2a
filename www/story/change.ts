// What happened between two answers of a sweep, in a sentence and vertex by vertex.
import { listed, type Namer, without } from "../graph/group";
import type { NamedSubgraph } from "../solver/protocol";
import type { Piece } from "../solver/sweep";
import { decimal, significant, vertexCount } from "../ui/format";

type Part = NamedSubgraph & { readonly row: number };

const partsOf = ({ subgraphs, roles }: Piece): Part[] =>
  subgraphs.map((set, at) => ({ ...set, row: roles[at]?.row ?? 0 }));

const seatOf = ({ row, lane }: Part) => `${row} ${lane}`;

/** The sets of one piece whose row and lane the other lacks: first sets before copies. */
export function unmatched(piece: Piece, other: Piece): Part[] {
  const seats = new Set(partsOf(other).map(seatOf));
  const own = partsOf(piece).filter((part) => !seats.has(seatOf(part)));
  return own.sort((a, b) => Math.sign(a.lane) - Math.sign(b.lane));
}

/** A set by its name. Those after the first of a row are near-copies if their size is close too. */
function groupInWords({ leaders, lane, row, vertices }: Part, piece: Piece, namer: Namer) {
  const name = `“${namer.titleOf({ leaders, vertices })}”`;
  if (lane === 0) return `${name} (${vertexCount(vertices.length)})`;
  const isClose = (other: Part) =>
    other.row === row &&
    other.lane !== lane &&
    Math.abs(Math.log(other.vertices.length / vertices.length)) <= Math.log(1.25);
  return `a ${partsOf(piece).some(isClose) ? "near-copy" : "variant"} of ${name}`;
}

/** The same rows go on, and one of them changes most. */
function reshuffle(before: Piece, after: Piece, namer: Namer) {
  const keyOf = ({ vertices }: Part) => vertices.join();
  const changed = (piece: Piece, other: Piece) => {
    const kept = new Set(partsOf(other).map(keyOf));
    return partsOf(piece).filter((part) => !kept.has(keyOf(part)));
  };
  const olds = changed(before, after);
  const moves = changed(after, before).map((part) => {
    const inRow = olds.findIndex(({ row }) => row === part.row);
    const old = olds.splice(Math.max(0, inRow), 1)[0]?.vertices ?? [];
    return { part, joined: without(part.vertices, old), left: without(old, part.vertices) };
  });
  const size = ({ joined, left }: (typeof moves)[number]) => joined.length + left.length;
  const { part, joined, left } = moves.reduce((most, move) =>
    size(move) > size(most) ? move : most,
  );
  const name = `“${namer.titleOf(part)}”`;
  const act = (vertices: number[], verb: string) =>
    `${listed(vertices, namer.labels)} ${verb}${vertices.length === 1 ? "s" : ""}`;
  let words = `${act(left, "leave")} ${name} and ${act(joined, "join")} it`;
  if (joined.length === 0) words = `${act(left, "leave")} ${name}`;
  if (left.length === 0) words = `${act(joined, "join")} ${name}`;
  return { row: part.row, words, others: moves.length - 1, joined, left };
}

function mainChange(before: Piece, after: Piece, namer: Namer) {
  const [[gone], [come, ...others]] = [unmatched(before, after), unmatched(after, before)];
  if (!gone || !come) return reshuffle(before, after, namer);
  const [old, fresh] = [groupInWords(gone, before, namer), groupInWords(come, after, namer)];
  // Among several, which took the place of which is anyone's guess.
  const replaces = others.length === 0;
  let words = replaces ? `${old} gives way to ${fresh}` : `${fresh} appears`;
  if (come.lane === 0) {
    const become =
      come.vertices.length > 1 ? "become a group of their own" : "becomes a group alone";
    const place = replaces ? `, in place of ${old}` : "";
    words = `${listed(come.leaders, namer.labels, come.vertices.length)} ${become}${place}`;
  }
  const joined = come.lane === 0 ? come.vertices : [];
  return { row: come.row, words, others: others.length, joined, left: [] };
}

/** Two decimals, or two digits of an amount too small for them. */
const amount = (value: number) => (value < 0.1 ? String(significant(value, 2)) : decimal(value));

/** The main change from one piece to another, with the whole trade: its row, and who moved. */
export function changeOf(
  { pieces, before, after }: { pieces: readonly Piece[]; before: Piece; after: Piece },
  namer: Namer,
) {
  const rising = after.from > before.from;
  const last = significant(rising ? after.from : after.to, 3);
  const steps = Math.abs(pieces.indexOf(after) - pieces.indexOf(before));
  const where =
    steps === 1
      ? `${rising ? "At" : "Below"} λ = ${last}`
      : `${rising ? "By" : "Below"} λ = ${last}, after ${steps} changes`;
  const { row, words, others, joined, left } = mainChange(before, after, namer);
  const rest = ["", ", and 1 other group changes"][others] ?? `, and ${others} other groups change`;
  const way = rising ? "less" : "more";
  const [density, overlap] = [after.density - before.density, after.overlap - before.overlap];
  const trade = `That ${rising ? "gives up" : "gains"} ${amount(Math.abs(density))} of density for ${amount(Math.abs(overlap))} ${way} overlap`;
  return { row, joined, left, sentence: `${where}, ${words}${rest}. ${trade}.` };
}
