// What a known family is worth at a λ, and what can be said of that against an upper bound.
import { decimal, overlapText } from "../ui/format";
import type { Family } from "./protocol";

export const netOf = ({ density, overlap }: Family, lambda: number) => density - lambda * overlap;

export const totalsInWords = (family: Family, lambda: number) =>
  `Total density ${decimal(family.density)}, total overlap ${overlapText(family.overlap)}, net ${decimal(netOf(family, lambda))}.`;

/** The part of r that no choice of sets can change. */
export const constantOf = (k: number, lambda: number) => lambda * k * (k - 1);

/** Sums of the same fractions in another order differ by about this share. */
const ROUNDING = 1e-12;

export type Certificate =
  | { readonly optimal: true }
  | {
      readonly optimal: false;
      /** Percentages of the best possible, rounded down. A net of 0 or less is no share of it. */
      readonly ofNet: number | undefined;
      readonly ofScore: number;
    };

function percentDown(share: number) {
  return share < 0.99 ? Math.floor(share * 100) : Math.min(Math.floor(share * 1000), 999) / 10;
}

export function certify(net: number, bound: number, constant: number): Certificate {
  if (net >= bound - ROUNDING * Math.abs(bound)) return { optimal: true };
  return {
    optimal: false,
    ofNet: net > 0 ? percentDown(net / bound) : undefined,
    ofScore: percentDown((net + constant) / (bound + constant)),
  };
}
