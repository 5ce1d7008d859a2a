// What the lessons that compare algorithms with the best answer have in common.
import type { AlgorithmComparison } from "../../../../pkg/page/lessons";
import { animate, cursor, Slider } from "../../parts/controls";
import { num } from "../../parts/prose";
import { nth } from "../../parts/step";

/** A λ slider along a comparison's samples. */
export function along({ samples }: AlgorithmComparison, start: number) {
  const position = cursor(samples.length, start);
  const sample = () => nth(samples, position.at);
  return {
    sample,
    animation: animate(position),
    slider: () => <Slider name="λ" cursor={position} text={num(sample().best.lambda)} />,
    moveTo: (lambda: number) => position.set(Math.round(lambda / nth(samples, 0).best.lambda) - 1),
  };
}

/** What the best answer may be called, within a sentence and at its start. */
export const namesOfBest = ({ isProved }: AlgorithmComparison) =>
  isProved
    ? { best: "the optimum", Best: "The optimum" }
    : { best: "the best found", Best: "The best found" };
