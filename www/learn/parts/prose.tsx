// Sentences with formulas, numbers and names in them.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";
import type { Pair, Subgraph } from "../../../pkg/page/lessons";
import type { GraphData } from "../../graph/data";
import type { Group } from "../../graph/group";
import { groupColour } from "../../ui/colours";
import { counted, decimal, significant, vertexCount, whole } from "../../ui/format";
import { OURS } from "./step";

export function Tex({ children: tex }: { children: string }) {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    temml.render(tex, holder.current, { throwOnError: true, wrap: "none" });
    // MathML turns a variable into a letter that only fonts for mathematics have.
    for (const name of holder.current.querySelectorAll("mi:not([mathvariant])")) {
      if (!/^\p{L}$/u.test(name.textContent ?? "")) continue;
      name.setAttribute("mathvariant", "normal");
      name.classList.add("learn-variable");
    }
  }, [tex]);
  return <span class="learn-tex" ref={holder} />;
}

/**
 * A sentence in which `$…$` is TeX and `*…*` is a term being defined. What is put in is never
 * searched for these marks, so a vertex's name stays text; inside TeX, put in only numbers.
 */
export function say({ raw }: { raw: readonly string[] }, ...values: ComponentChildren[]) {
  const parts: ComponentChildren[] = [];
  let tex: string | undefined;
  for (const [at, text] of raw.entries()) {
    for (const [cut, piece] of text.split("$").entries()) {
      if (cut > 0) {
        if (tex !== undefined) parts.push(<Tex>{tex}</Tex>);
        tex = tex === undefined ? "" : undefined;
      }
      if (tex !== undefined) tex += piece;
      else parts.push(piece.split("*").map((words, i) => (i % 2 ? <dfn>{words}</dfn> : words)));
    }
    if (tex === undefined) parts.push(values[at]);
    else tex += String(values[at]).replaceAll(",", "{,}");
  }
  return <>{parts}</>;
}

/** Where something comes from. What is not the paper's stands out. */
export const Source = ({ of }: { of: string }) => (
  <small class={of === OURS ? "learn-ours" : undefined}>
    {of && of !== OURS ? `Paper: ${of}` : of}
  </small>
);

/** A number to two places, or two digits if it is small, without the zeros at its end. */
export function num(value: number): string {
  if (Math.abs(value) < 1e-9) return "0";
  if (Math.abs(value) < 0.1) return `${significant(value, 2)}`.replace(/^-/, "−");
  if (Math.abs(value) < 1e4) return decimal(value).replace(/\.?0+$/, "");
  return value.toLocaleString("en", { maximumFractionDigits: 2 }).replace(/^-/, "−");
}

/** To four places, where two might hide the very difference that a sentence is about. */
export const finely = (value: number) => value.toLocaleString("en", { maximumFractionDigits: 4 });

/** "= 1.5" or "≈ 1.83". */
export function equals(value: number) {
  if (Math.abs(value * 100 - Math.round(value * 100)) < 1e-7) return `=\u00a0${num(value)}`;
  // A distance of 1.997 shown as 2 would pass for that of disjoint sets.
  return `≈\u00a0${num(value).includes(".") ? num(value) : finely(value)}`;
}

const ratio = (edges: number, vertices: number) =>
  `${edges}/${vertices}\u00a0${equals(edges / vertices)}`;

/** "11/6 ≈ 1.83". */
export const densityOf = (set: Subgraph) => ratio(set.edges, set.vertices.length);

/** "2 − 2/3 × 2/4 ≈ 1.67", for a pair of different `sets`. */
export function distanceOf(sets: readonly Subgraph[], { first, second, shared, distance }: Pair) {
  const share = (at: number) => `${shared.length}/${sets[at]?.vertices.length}`;
  return `2 − ${share(first)} × ${share(second)} ${equals(distance)}`;
}

/** "11 edges on 6 vertices". */
export const sizeOf = (set: Subgraph) =>
  `${counted(set.edges, "edge")} on ${vertexCount(set.vertices.length)}`;

/** Rounded down, so that 100% means all. */
export const percent = (share: number) => `${Math.floor(100 * share + 1e-9)}%`;

export const rounded = (share: number) => `${Math.round(100 * share)}%`;

export const signed = (change: number) => `${change > 1e-9 ? "+" : ""}${num(change)}`;

/** A count that may be too long to write out, as its power of ten. */
export function power(count: number): string {
  if (count < 1e6) return whole(count);
  const digits = [...`${Math.round(Math.log10(count))}`];
  return `10${digits.map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("")}`;
}

export const about = (count: number) => `${count < 1e6 ? "" : "about "}${power(count)}`;

const LONGEST_NAME = 20;
const MOST_NAMED = 6;

export function labelOf(graph: GraphData, vertex: number): string {
  const label = graph.labels[vertex] ?? "";
  return label.length > LONGEST_NAME ? `${label.slice(0, LONGEST_NAME)}…` : label;
}

/** "A, B and C". */
export function named(graph: GraphData, ...vertices: readonly number[]): ComponentChildren {
  const shown = vertices.length > MOST_NAMED ? vertices.slice(0, MOST_NAMED - 2) : vertices;
  const items: ComponentChildren[] = shown.map((vertex) => <b>{labelOf(graph, vertex)}</b>);
  if (shown !== vertices) items.push(`${vertices.length - shown.length} others`);
  return items.flatMap((item, at) => [
    at === 0 ? "" : at + 1 < items.length ? ", " : " and ",
    item,
  ]);
}

/** The name and colour of the set at this position of a family. */
export const labelOfSet = (at: number) => ({ name: `W${"₁₂₃₄₅₆₇₈₉"[at]}`, colour: at });

export function chip({ name, colour }: Omit<Group, "vertices">) {
  return (
    <span class="learn-chip" style={{ "--colour": groupColour(colour) }}>
      {name}
    </span>
  );
}

export const W = (at: number) => chip(labelOfSet(at));
