import { signal } from "@preact/signals";
import type { Tally } from "../../../pkg/page/engine";
import { Bars } from "../figures/Bars";
import { Formulas } from "../figures/Figure";
import { LambdaSlider } from "../figures/LambdaSlider";
import { Lines, scoreAt } from "../figures/Lines";
import { Members, rowsOf } from "../figures/Members";
import { num, percent, say } from "../prose";
import { groupsOf } from "../scenes";
import { type Chapter, type Code, type Slide, ties } from "../step";

const code: Code = {
  title: "The 2/3-approximation",
  lines: [
    "Take the $k$ densest different sets (Algorithm 1)",
    "Take $k$ single vertices (Algorithm $A_T$)",
    "Work out $r$ for both, at the given $λ$",
    "Return the one with the higher $r$",
  ],
};

export async function twoThirds({ graph, room }: Chapter): Promise<Slide[]> {
  const trace = await room("twoThirds");
  const { low, middle, high, linesCross, corners } = trace;
  const { densest, singletons, optimum, better } = middle;
  const sceneOf = ({ sets }: Tally) => ({ graph, groups: groupsOf(sets) });
  const lines = (shown: number, lambda?: number) => (
    <Lines trace={trace} shown={shown} lambda={lambda} />
  );
  const parts = (part: "density" | "distance", current: Tally) => (
    <Bars
      title={`Total ${part}, at λ = ${num(optimum.lambda)}`}
      bars={Object.entries({
        Optimum: optimum,
        "Algorithm 1": densest,
        Singletons: singletons,
      }).map(([name, tally]) => ({ name, value: tally[part], isCurrent: tally === current }))}
    />
  );
  const bothParts = (current: Tally) => [parts("density", current), parts("distance", current)];
  const lambda = signal(low.better.lambda);

  return [
    () => ({
      title: "All density",
      say: say`The score wants two things, density and distance, and getting the best balance is hard. The paper's plan is to build one answer for each, and keep the better. The first is Algorithm 1's: the $k = 3$ densest different sets. Their densities add up to ${num(densest.density)}, and no three sets have more.`,
      scene: sceneOf(densest),
      code,
      lines: [0],
      figure: <Members graph={graph} rows={rowsOf(densest.sets)} />,
    }),
    () => ({
      title: "An answer is a line",
      say: say`Their three distances add up to ${num(densest.distance)}, out of a possible 6. These sets do not depend on $λ$, so their score is a straight line: $r = ${num(densest.density)} + ${num(densest.distance)} λ$. Density is where the line starts, and distance is how steeply it climbs.`,
      scene: sceneOf(densest),
      code,
      lines: [0, 2],
      figure: lines(1),
    }),
    () => {
      const [a, b] = [high.densest.score, high.singletons.score];
      const at = high.better.lambda;
      return {
        title: "All distance",
        say: say`The second answer is almost silly: any three single vertices, or *singletons*. They have no edges, but they share nothing either.`,
        scene: sceneOf(singletons),
        code,
        lines: [1],
        figure: lines(1, at),
        question: {
          prompt: say`Which scores more at $λ = ${num(at)}$?`,
          among: { phrases: ["Algorithm 1", "The singletons"] },
          judge: (answer) => ({
            right: ties(a, b) || (answer === 0) === a > b,
            why: say`Algorithm 1 has $${num(densest.density)} + ${num(densest.distance)} λ ≈ ${num(a)}$. The singletons have three distances of 2, so $0 + 6 λ ≈ ${num(b)}$.`,
          }),
        },
      };
    },
    () => ({
      title: linesCross ? "The lines cross" : "The lines never cross",
      say: linesCross
        ? say`The singletons' line, $r = 6λ$, starts at 0 but is the steepest there is. It overtakes Algorithm 1 at $λ ≈ ${num(better.lambda)}$, where both score ${num(better.score)}. Below that the algorithm returns the densest sets, and above it the singletons.`
        : say`The singletons' line, $r = 6λ$, is the steepest there is. But on this graph the densest sets are disjoint, so theirs is as steep and starts higher: Algorithm 1 wins at every $λ$.`,
      scene: sceneOf(singletons),
      code,
      lines: [2, 3],
      figure: lines(2, better.lambda),
    }),
    () => ({
      title: "The true optimum",
      say: say`This graph is small enough to solve exactly. At $λ ≈ ${num(optimum.lambda)}$ the best three sets are these, with $r = ${num(optimum.score)}$, and the better line reaches ${percent(better.score / optimum.score)} of that. ${linesCross && "The crossing is where that share is lowest. "}The paper proves that on any graph it is at least 2/3, the dashed curve. Here is why.`,
      scene: sceneOf(optimum),
      code,
      lines: [3],
      figure: lines(4, optimum.lambda),
    }),
    () => ({
      title: "All the density, half the distance",
      say: say`Compare Algorithm 1 with the optimum, part by part. It has at least as much density (${num(densest.density)} against ${num(optimum.density)}), because it took the densest sets there are. And it has at least half the distance (${num(densest.distance)} against ${num(optimum.distance)}), because different sets are always more than 1 apart, and none are more than 2.`,
      scene: sceneOf(densest),
      code,
      lines: [0],
      figure: bothParts(densest),
    }),
    () => ({
      title: "None of the density, all the distance",
      say: say`The singletons have no density, but at least as much distance as the optimum (${num(singletons.distance)} against ${num(optimum.distance)}). So if the optimum lives mostly on distance, they come close to it; if it lives mostly on density, Algorithm 1 does. They cannot both be far off.`,
      scene: sceneOf(singletons),
      code,
      lines: [1],
      figure: bothParts(singletons),
    }),
    () => ({
      title: "Why two thirds",
      say: say`Split the optimum's score into its density $D$ and the rest, $X$, which is $λ$ times its distance. Algorithm 1 scores at least $D + X/2$, and the singletons at least $X$. Mix two parts of the first with one part of the second: that average is at least 2/3 of $D + X$, the optimum. And the better of two scores is never below an average of them.`,
      scene: sceneOf(optimum),
      code,
      lines: [3],
      figure: (
        <Formulas
          title="The proof"
          rows={[
            ["r_1 ≥ D + X/2", "Algorithm 1"],
            ["r_2 ≥ X", "singletons"],
            [String.raw`\max(r_1, r_2) ≥ \frac23 r_1 + \frac13 r_2`],
            [String.raw`≥ \frac23 D + \frac13 X + \frac13 X = \frac23 (D + X)`],
            [
              String.raw`${num(better.score)} ≥ \frac23 \cdot ${num(optimum.score)}`,
              `here, at λ ≈ ${num(optimum.lambda)}`,
            ],
          ]}
        />
      ),
    }),
    () => ({
      title: "For every k",
      say: say`Nothing in that proof needed $k$ to be small. The paper claims 2/3 only for constant $k$ because its way to the $k$ densest sets, Algorithm 3, takes time exponential in $k$. The previous lesson's fast listing finds them in polynomial time for any $k$, so in this program the 2/3 holds for every $k$.`,
      scene: sceneOf(densest),
      code,
      lines: [0],
      figure: lines(4),
    }),
    () => {
      const at = lambda.value;
      const winner = scoreAt(singletons, at) > scoreAt(densest, at) ? singletons : densest;
      const best = Math.max(...corners.map((corner) => scoreAt(corner, at)));
      const set = (value: number) => {
        lambda.value = value;
      };
      return {
        title: "Try it",
        say: say`Move $λ$. At ${num(at)} the answer is ${winner === densest ? "Algorithm 1's sets" : "the singletons"}, with $r = ${num(scoreAt(winner, at))}$: ${percent(scoreAt(winner, at) / best)} of the optimum's ${num(best)}. Notice that the picture has at most two states. The score is guaranteed, but sets between the two extremes are never tried; “Following λ” comes back to that.`,
        scene: sceneOf(winner),
        code,
        lines: [2, 3],
        figure: (
          <>
            <Lines trace={trace} shown={4} lambda={at} height={330} />
            <LambdaSlider lambda={at} most={high.better.lambda} set={set} />
          </>
        ),
      };
    },
  ];
}
