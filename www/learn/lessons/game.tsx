import type { Algorithm, Rival } from "../../../pkg/page/lessons";
import { membersOf } from "../../graph/group";
import { Bars } from "../figures/Bars";
import { reveal } from "../parts/controls";
import { num, say } from "../parts/prose";
import { type Example, nth, type Slide, ties } from "../parts/step";
import { builder } from "./shared/builder";

const NAMES: Record<Algorithm, string> = {
  densest: "The densest sets",
  singletons: "The singletons",
  "two-thirds": "The better of those two",
  half: "The two-phase method",
  peeling: "Greedy peeling",
  search: "Local search",
  exact: "The optimum",
};

/** Build three sets, and compare them with every algorithm's. */
export async function game({ graph, engine }: Example, rivals: Rival[]): Promise<Slide> {
  const best = nth(
    rivals.toSorted((a, b) => b.breakdown.score - a.breakdown.score),
    0,
  ).breakdown;
  const { lambda } = best;
  const target = rivals.some(({ algorithm }) => algorithm === "exact") ? "optimum" : "best found";
  const yours = await builder(graph, [[], [], []], (sets) => engine("breakdown", sets, lambda));
  const animation = reveal(() => yours.built.set({ lists: membersOf(best.sets) }));
  const bars = rivals.map((each) => ({ name: NAMES[each.algorithm], value: each.breakdown.score }));

  function standing(score: number) {
    if (ties(score, best.score)) return `That is the ${target}.`;
    if (score > best.score) return "That beats every algorithm here.";
    return `That is ${num(best.score - score)} short of the ${target}.`;
  }

  return () => {
    const { sets, pairs } = yours.built.output;
    const isWhole = sets.length === 3 && pairs.every(({ relation }) => relation !== "equal");
    const score = isWhole ? yours.built.output.score : undefined;
    // Three single vertices score this much for no effort.
    const floor = 6 * lambda;
    return {
      title: "The game: beat the algorithms",
      say: say`Build three different sets with the highest score you can, at $λ = ${num(lambda)}$. You are playing against the algorithms of the next lessons.`,
      invite: "Pick a set, and click its vertices.",
      ...yours.parts(),
      reading: score === undefined ? "It takes three different sets." : standing(score),
      figures: (
        <Bars
          title={`The score r (bars start at 6λ = ${num(floor)})`}
          from={floor}
          bars={[{ name: "You", value: score, isCurrent: true }, ...bars]}
        />
      ),
      animation,
      lines: [4],
      isOurs: true,
    };
  };
}
