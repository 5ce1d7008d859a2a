import type { Family } from "../solver/protocol";
import type { Surroundings } from "../state/surroundings";
import { decimal, whole } from "../ui/format";

export interface Curve {
  readonly name: string;
  /** What it measures, which also chooses its colour. */
  readonly kind: "density" | "overlap" | "recovery";
  /** Nothing, until it is known. */
  of(answer: Family): number | undefined;
  write(value: number): string;
  /** The value at its top, if not its highest. */
  readonly top?: number;
}

const CURVES: readonly Curve[] = [
  { name: "total density", kind: "density", of: ({ density }) => density, write: decimal },
  { name: "shared vertices", kind: "overlap", of: ({ shared }) => shared, write: whole },
];

/** The curves of the Explore view: the usual two, and the F1 while known groups are chosen. */
export function curvesOf({ known, all }: Surroundings): readonly Curve[] {
  const [list, found] = [known.value, all.value];
  if (!list) return CURVES;
  const of: Curve["of"] = ({ subgraphs }) => found.get(subgraphs)?.recovery?.f1;
  return [
    ...CURVES,
    { name: `F1 with ${list.name}`, kind: "recovery", of, write: (f1) => f1.toFixed(2), top: 1 },
  ];
}
