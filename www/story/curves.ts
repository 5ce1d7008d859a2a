import type { Surroundings } from "../state/surroundings";
import { CURVES, type Curve } from "./paint";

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
