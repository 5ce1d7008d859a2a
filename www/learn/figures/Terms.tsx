import type { Tally } from "../../../pkg/page/engine";
import { chip, equals, labelOfSet, num, Tex } from "../prose";
import type { Label } from "../scenes";
import { nth } from "../step";
import { Figure } from "./Figure";

interface Props {
  tally: Tally;
  /** The last of the objective's three parts to show. */
  upTo: "density" | "distance" | "score";
  labels?: readonly Label[];
}

/** The objective's formulas, filled in. */
export function Terms({ tally, upTo, labels = tally.sets.map((_, at) => labelOfSet(at)) }: Props) {
  const size = (set: number) => nth(tally.sets, set).vertices.length;
  const { density, lambda, distance, score } = tally;
  return (
    <>
      <Figure title="Densities">
        <div class="learn-formulas learn-densities">
          {tally.sets.map((set, at) => (
            <p key={at}>
              {chip(nth(labels, at))}
              <Tex large>{`\\frac{${set.edges}}{${size(at)}} ${equals(set.density)}`}</Tex>
            </p>
          ))}
          {tally.sets.length === 0 && <p class="soft">Click a vertex to begin.</p>}
        </div>
      </Figure>
      {upTo !== "density" && tally.pairs.length > 0 && (
        <Figure title="Distances">
          <div class="learn-formulas">
            {tally.pairs.map(({ first, second, shared, relation, distance }) => (
              <p key={`${first} ${second}`}>
                {chip(nth(labels, first))}
                {chip(nth(labels, second))}
                <Tex large>
                  {relation === "equal"
                    ? "0"
                    : `2 - \\frac{${shared.length}^2}{${size(first)} \\cdot ${size(second)}} ${equals(distance)}`}
                </Tex>
                <small>{relation}</small>
              </p>
            ))}
          </div>
        </Figure>
      )}
      {upTo === "score" && (
        <div class="learn-formulas">
          <p>
            <Tex
              large
            >{`r = ${num(density)} + ${num(lambda)} \\cdot ${num(distance)} ${equals(score)}`}</Tex>
          </p>
        </div>
      )}
    </>
  );
}
