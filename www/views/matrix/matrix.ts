// The groups' members in one order, and the edges among them as cells.

import { zeroed } from "../../draw/paint/memory";
import type { Theme } from "../../draw/paint/theme";
import type { Scene } from "../../draw/scene";
import { edgesAmong, maskOf, neighboursIn } from "../../graph/data";
import { memberships, NO_GROUP, ownerOf, SEVERAL_GROUPS } from "../../graph/group";
import { strengthsOf } from "../../graph/weights";
import { groupColour, rgbOf } from "../../ui/colours";

export interface Matrix extends Pick<Scene, "graph" | "groups"> {
  /** The vertex in each row. */
  readonly order: readonly number[];
  /** The row of each vertex, or −1. */
  readonly rowOf: Int32Array;
  /** The groups that hold each row's vertex. */
  readonly held: readonly (readonly number[])[];
  /** For each edge: its two rows, and the one group that holds it. */
  readonly edges: Int32Array;
  /** From 0 to 1 for each of those edges, if weights count. */
  readonly strengths?: Float32Array;
}

/** Among members of the same groups, the best connected come first. Costs the members' edges. */
export function matrixOf({ graph, groups }: Scene, fewRuns: readonly number[]): Matrix {
  const [neighbours, holders] = [neighboursIn(graph), memberships(groups)];
  const isMember = maskOf(graph, fewRuns);
  const inner = edgesAmong(graph, fewRuns);
  let kind = 0;
  const rated = fewRuns.map((vertex, at) => {
    const [own = [], before = []] = [holders.get(vertex), holders.get(fewRuns[at - 1] ?? -1)];
    if (own.length !== before.length || own.some((group, i) => group !== before[i])) kind++;
    let degree = 0;
    for (const other of neighbours(vertex)) degree += isMember[other] ?? 0;
    return { vertex, own, kind, degree };
  });
  rated.sort((a, b) => a.kind - b.kind || b.degree - a.degree);
  const [order, held] = [rated.map(({ vertex }) => vertex), rated.map(({ own }) => own)];

  const rowOf = new Int32Array(graph.ids.length).fill(-1);
  for (const [row, vertex] of order.entries()) rowOf[vertex] = row;
  const edges = new Int32Array(3 * inner.length);
  for (const [at, edge] of inner.entries()) {
    const row = rowOf[graph.edges[2 * edge] ?? 0] ?? 0;
    const column = rowOf[graph.edges[2 * edge + 1] ?? 0] ?? 0;
    edges[3 * at] = row;
    edges[3 * at + 1] = column;
    edges[3 * at + 2] = ownerOf(held[row] ?? [], held[column] ?? []);
  }
  const all = strengthsOf(graph);
  const strengths = all && Float32Array.from(inner, (edge) => all[edge] ?? 0);
  return { graph, groups, order, rowOf, held, edges, strengths };
}

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** A square part of the matrix: its first cell, and how many rows and columns it has. */
export interface Part extends Cell {
  readonly span: number;
}

/** A cell with one edge among thousands of pairs must still show. */
const FAINTEST = 0.18;
/** The least strength of an edge: one of weight 0 is still an edge. */
const LIGHTEST = 0.01;

const spare = { sums: new Float32Array() };

export const shadeOf = (share: number) => FAINTEST + (1 - FAINTEST) * share ** 0.55;

/**
 * The part as at most `most` cells a side, in RGBA. Where a cell stands for many pairs, its opacity
 * follows the share of them that are edges, and its colour is the mean of theirs.
 */
export function cellsOf(
  matrix: Matrix,
  { row, column, span }: Part,
  most: number,
  solo: number | undefined,
  { ink, soft }: Pick<Theme, "ink" | "soft">,
) {
  const { groups, held, edges, strengths } = matrix;
  const side = Math.max(1, Math.min(span, Math.floor(most)));
  const cellOf = (offset: number) =>
    offset >= 0 && offset < span ? Math.floor((offset * side) / span) : -1;
  const colours = [
    rgbOf(ink).map((value, at) => (value + (rgbOf(soft)[at] ?? value)) / 2),
    [165, 160, 152],
    ...groups.map(({ colour }) => rgbOf(groupColour(colour))),
  ];
  const inSolo = held.map((own) => solo !== undefined && own.includes(solo));

  spare.sums = zeroed(spare.sums, 4 * side * side);
  const { sums } = spare;
  const add = (from: number, to: number, amount: number, rgb: readonly number[] = []) => {
    const y = cellOf(from - row);
    const x = cellOf(to - column);
    if (x < 0 || y < 0) return;
    const at = 4 * (y * side + x);
    sums[at] = (sums[at] ?? 0) + amount * (rgb[0] ?? 0);
    sums[at + 1] = (sums[at + 1] ?? 0) + amount * (rgb[1] ?? 0);
    sums[at + 2] = (sums[at + 2] ?? 0) + amount * (rgb[2] ?? 0);
    sums[at + 3] = (sums[at + 3] ?? 0) + amount;
  };
  for (let at = 0; at < edges.length; at += 3) {
    const u = edges[at] ?? 0;
    const v = edges[at + 1] ?? 0;
    const owner =
      solo === undefined ? (edges[at + 2] ?? NO_GROUP) : inSolo[u] && inSolo[v] ? solo : NO_GROUP;
    const amount = strengths ? Math.max(LIGHTEST, strengths[at / 3] ?? 0) ** 1.5 : 1;
    add(u, v, amount, colours[owner - SEVERAL_GROUPS]);
    add(v, u, amount, colours[owner - SEVERAL_GROUPS]);
  }

  const starts = Int32Array.from({ length: side + 1 }, (_, cell) =>
    Math.ceil((cell * span) / side),
  );
  const rgba = new Uint8ClampedArray(sums.length);
  for (let y = 0, at = 0; y < side; y++) {
    const top = row + (starts[y] ?? 0);
    const bottom = row + (starts[y + 1] ?? 0);
    for (let x = 0; x < side; x++, at += 4) {
      const count = sums[at + 3] ?? 0;
      if (count === 0) continue;
      const left = column + (starts[x] ?? 0);
      const right = column + (starts[x + 1] ?? 0);
      // A vertex and itself are no pair.
      const same = Math.max(0, Math.min(bottom, right) - Math.max(top, left));
      for (let part = at; part < at + 3; part++) rgba[part] = (sums[part] ?? 0) / count;
      rgba[at + 3] = 255 * shadeOf(count / ((bottom - top) * (right - left) - same));
    }
  }
  return { side, rgba };
}

/** Each stretch of consecutive numbers among these, as its first and one past its last. */
export function runsOf(rows: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const row of Int32Array.from(rows).sort()) {
    const last = runs.at(-1);
    if (last?.[1] === row) last[1]++;
    else if (row >= 0) runs.push([row, row + 1]);
  }
  return runs;
}
