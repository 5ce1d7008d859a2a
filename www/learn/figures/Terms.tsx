// The objective, filled in.
import type { Breakdown } from "../../../pkg/page/lessons";
import { densityOf, distanceOf, equals, labelOfSet, num } from "../parts/prose";
import { BLUE, RUST } from "./Drawing";
import { Sums } from "./Sums";

export function Terms({
  breakdown,
  hasScore = true,
}: {
  breakdown: Breakdown;
  hasScore?: boolean;
}) {
  const { sets, pairs, density, lambda, distance, score } = breakdown;
  const name = (set: number) => labelOfSet(set).name;
  const densities = sets.map((set, at) => ({
    name: `density of ${name(at)}`,
    working: densityOf(set),
    colour: BLUE,
  }));
  const distances = pairs.map((pair) => ({
    name: `distance of ${name(pair.first)} and ${name(pair.second)}`,
    working: distanceOf(sets, pair),
    colour: RUST,
  }));
  const working = `${num(density)} + ${num(lambda)} × ${num(distance)} ${equals(score)}`;
  const total = { name: "r = density + λ × distance", working, isTotal: true };
  const rows = [...densities, ...distances, ...(hasScore ? [total] : [])];
  return <Sums title="The score, term by term" rows={rows} />;
}
