import { signal } from "@preact/signals";
import type { Algorithm, Rival, Tally } from "../../../pkg/page/engine";
import { closed, counted, reasonOf } from "../../ui/format";
import { Bars } from "../figures/Bars";
import { num, say } from "../prose";
import { groupsOf } from "../scenes";
import { type Chapter, type Code, type Slide, ties } from "../step";
import { createBuilder } from "./builder";

const K = 3;

const NAMES: Record<Algorithm, string> = {
  densest: "Algorithm 1",
  singletons: "Singletons",
  "two-thirds": "Two thirds",
  half: "One half",
  peeling: "Greedy peeling",
  search: "Local search",
  exact: "The optimum",
};

function standing(score: number, rivals: readonly Rival[]) {
  const optimum = rivals.find(({ algorithm }) => algorithm === "exact")?.tally.score;
  const best = Math.max(...rivals.map(({ tally }) => tally.score));
  const others = rivals.filter(({ algorithm }) => algorithm !== "exact");
  const beaten = others.filter(({ tally }) => score > tally.score && !ties(score, tally.score));
  if (ties(score, best)) {
    return optimum
      ? "That is the optimum: no three sets do better."
      : "That matches the best found.";
  }
  if (score > best) return "That beats every algorithm here.";
  const target = optimum ? "the optimum" : "the best found";
  return `That beats ${beaten.length} of the ${others.length} algorithms, and is ${num(best - score)} short of ${target}.`;
}

/** Build three sets, and compare them with every algorithm's. `blank` is the tally of no sets. */
export function game(chapter: Chapter, code: Code, blank: Tally): Slide {
  const builder = createBuilder(chapter, blank, K);
  const rivals = signal<readonly Rival[]>([]);
  const problem = signal("");
  const watched = signal<Rival | undefined>(undefined);
  let hasAsked = false;

  async function findRivals() {
    hasAsked = true;
    try {
      rivals.value = await chapter.room("rivals");
    } catch (error) {
      problem.value = closed(reasonOf(error));
    }
  }

  return () => {
    // The algorithms run only for those who get this far.
    if (!hasAsked) findRivals();
    const { tally } = builder.scored.value;
    const hasCopies = tally.pairs.some(({ relation }) => relation === "equal");
    const score = tally.sets.length === K && !hasCopies ? tally.score : undefined;
    const status = () => {
      if (hasCopies) return "Two of your sets are equal, and they must all differ.";
      if (score === undefined) return `You have ${counted(K - tally.sets.length, "set")} to fill.`;
      return say`Your $r$ is ${num(score)}. ${rivals.value.length > 0 && standing(score, rivals.value)}`;
    };
    const shown = watched.value;
    const row = (rival: Rival) => ({
      name: (
        <button
          type="button"
          class="quiet"
          aria-pressed={rival === shown}
          onClick={() => {
            watched.value = rival === shown ? undefined : rival;
          }}
        >
          {NAMES[rival.algorithm]}
        </button>
      ),
      value: rival.tally.score,
    });
    const isProved = rivals.value.length === 0 || rivals.value.some((r) => r.algorithm === "exact");
    // Three single vertices score this much for no effort.
    const floor = 6 * blank.lambda;
    return {
      title: "The game: beat the algorithms",
      say: shown
        ? say`These are the sets of “${NAMES[shown.algorithm]}”: density ${num(shown.tally.density)} and distance ${num(shown.tally.distance)}, for $r = ${num(shown.tally.score)}$. Press its name again to go back to yours.`
        : say`Build three different sets with the highest $r$ at $λ = ${num(blank.lambda)}$: pick a set, then click its vertices. Your rivals are the algorithms of the next lessons; press a name to see its sets. ${status()}`,
      scene: shown ? { graph: chapter.graph, groups: groupsOf(shown.tally.sets) } : builder.scene(),
      code,
      lines: [4],
      onVertex(vertex) {
        if (shown) watched.value = undefined;
        else builder.toggle(vertex);
      },
      // A rival's sets hide the student's, which must not be changed unseen.
      tools: !shown && <builder.Picker />,
      figure: (
        <>
          <Bars
            title={`The score r (bars start at 6λ = ${num(floor)})`}
            from={floor}
            bars={[{ name: "You", value: score, isCurrent: true }, ...rivals.value.map(row)]}
          />
          {!isProved && <p class="soft">This graph is too large to prove an optimum on.</p>}
          {problem.value && <p role="alert">{problem.value}</p>}
        </>
      ),
    };
  };
}
