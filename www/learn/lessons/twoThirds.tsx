import type { Breakdown, Sample } from "../../../pkg/page/lessons";
import { type Bar, Bars } from "../figures/Bars";
import { BLUE, GOOD, GREY, INK, RUST } from "../figures/Drawing";
import { Members, rowsOf } from "../figures/Members";
import { Plot } from "../figures/Plot";
import { animate, type Cursor, cursor, Slider } from "../parts/controls";
import { num, percent, rounded, say } from "../parts/prose";
import { sceneOf } from "../parts/scenes";
import { type Code, type Example, nth, type Slides } from "../parts/step";
import { lawlerCode } from "./distinct";
import { stated } from "./paper";
import { along, namesOfBest } from "./shared/comparison";

export const code: Code = {
  title: "The 2/3-approximation",
  lines: [
    "Take the $k$ densest sets (Algorithm 1)",
    "Take any $k$ single vertices",
    "Work out the score $r$ of both answers",
    "Return the one with the higher score",
  ],
  time: String.raw`$O(n^{2k+2} m \log(n^2/m))$`,
  source: "Section 3.1",
};

// biome-ignore format: a table
const RESULT = [
  stated("Lemma 7", String.raw`\text{dens}(𝒲) ≥ \text{dens}(𝒲^o)`, "The densest sets $𝒲$ have at least as much total density as the optimum $𝒲^o$."),
  stated("Lemma 7", String.raw`\sum_{i<j} d(W_i, W_j) ≥ \tfrac{1}{2} \sum_{i<j} d(W^o_i, W^o_j)`, "The distances $d$ between them add up to at least half of the optimum's."),
  stated("proof of Theorem 8", String.raw`\sum_{i<j} d(W'_i, W'_j) ≥ \sum_{i<j} d(W^o_i, W^o_j)`, "The singletons $𝒲'$ have at least as much distance as the optimum."),
  stated("Theorem 8", String.raw`\max(r(𝒲), r(𝒲')) ≥ \tfrac{2}{3}\, r(𝒲^o)`),
];

const DENSEST = { name: "the densest sets", colour: BLUE };
const SINGLETONS = { name: "the singletons", colour: RUST, dashes: "8 4" };
const THIRDS = {
  range: [0, 1] as const,
  ticks: [0, 1 / 3, 2 / 3, 1],
  format: (value: number) => nth(["0", "1/3", "2/3", "1"], Math.round(3 * value)),
};

const betterOf = ({ shares }: Sample) => Math.max(...shares);

/** A part of the optimum's score, made of density and distance. */
const mixBar = (name: string, density: number, distance: number): Bar => ({
  name,
  value: density + distance,
  text: rounded(density + distance),
  parts: [
    { value: density, colour: BLUE, name: "density" },
    { value: distance, colour: RUST, name: "distance" },
  ],
});

/** What the proof promises, as parts of the optimum's score, if so many sixtieths are distance. */
export function mixOf(sixtieths: number) {
  const distance = sixtieths / 60;
  // The densest sets have all the density and half the distance.
  const densest = 1 - distance / 2;
  return { density: 1 - distance, distance, densest, better: Math.max(densest, distance) };
}
type Mix = ReturnType<typeof mixOf>;

/** What the proof promises of the two answers, for every mix. */
function Guarantees({ mixes, here, position }: { mixes: Mix[]; here: Mix; position?: Cursor }) {
  const line = (part: keyof Mix) => mixes.map((mix) => [mix.distance, mix[part]] as const);
  return (
    <Plot
      title="Guaranteed share of the optimum's score"
      x={{ name: "x, the part of the optimum's score that is distance", ...THIRDS }}
      y={THIRDS}
      lines={[
        { ...DENSEST, name: "densest sets: 1 − x/2", points: line("densest") },
        { ...SINGLETONS, name: "singletons: x", points: line("distance") },
        { name: "the better", colour: GOOD, width: 11, opacity: 0.3, points: line("better") },
      ]}
      cursor={here.distance}
      dots={[{ at: [here.distance, here.better] }]}
      onDrag={position && ((x) => position.set(Math.round(x * (mixes.length - 1))))}
    />
  );
}

export async function teach({ graph, engine }: Example): Promise<Slides> {
  const comparison = await engine("twoThirds");
  const mixes = Array.from({ length: 61 }, (_, sixtieths) => mixOf(sixtieths));
  const { samples } = comparison;
  const worst = nth(samples, comparison.worst);
  const [densest, singletons] = [nth(worst.entries, 0), nth(worst.entries, 1)];
  const { sample, slider, moveTo } = along(comparison, comparison.worst);
  const { best, Best } = namesOfBest(comparison);
  const bottom = mixes.findIndex((mix) => mixes.every(({ better }) => better >= mix.better));
  const mix = cursor(mixes.length, (mixes.length - 1) / 4);
  const descent = animate(mix, bottom);
  const scoreOf = (entry: number) => num(nth(sample().entries, entry).score);

  /** The first `count` of the densest sets, the singletons and the optimum. */
  function lines(count: number) {
    const picks = [
      { ...DENSEST, pick: (at: Sample) => nth(at.entries, 0) },
      { ...SINGLETONS, pick: (at: Sample) => nth(at.entries, 1) },
      { name: best, colour: INK, dashes: "2 4", pick: (at: Sample) => at.best },
    ].slice(0, count);
    const point = ({ lambda, score }: Breakdown) => [lambda, score] as const;
    const end = nth(samples, -1).best;
    return (
      <Plot
        title="The score r"
        x={{ name: "λ", range: [0, end.lambda] }}
        y={{ range: [0, end.score] }}
        lines={picks.map((line) => ({ ...line, points: samples.map(line.pick).map(point) }))}
        cursor={sample().best.lambda}
        dots={picks.map(({ pick, colour }) => ({ at: point(pick(sample())), colour }))}
        onDrag={moveTo}
      />
    );
  }

  /** Both answers against the optimum in one part of the score, and what the densest sets are sure of. */
  function compared(part: "density" | "distance", share: number, sure: string) {
    const colour = part === "density" ? BLUE : RUST;
    const bar = (name: string, { [part]: value }: Breakdown, fill = colour) => ({
      name,
      value,
      parts: [{ value, colour: fill }],
    });
    const bars = [
      bar(Best, sample().best, GREY),
      bar("The densest sets", densest),
      bar("The singletons", singletons),
    ];
    const level = { value: share * sample().best[part], name: `${sure} of ${best}'s ${part}` };
    return {
      tools: slider(),
      scene: sceneOf(graph, densest.sets),
      figures: <Bars title={`Total ${part}`} bars={bars} level={level} />,
      lines: [0, 1],
    };
  }

  return {
    densest: () => ({
      title: "One answer for density",
      say: say`The score is density plus $λ$ times distance, and it is hard to do well on both at once. So the paper builds two answers, one for each part, and keeps the better. The first ignores distance: just take the $k$ *densest sets* (Algorithm 1). Here $k = 3$. As usual, they are near-copies of each other.`,
      tools: slider(),
      reading: say`Their densities add up to ${num(densest.density)} and their distances to ${num(densest.distance)}, so they score $${num(densest.density)} + λ × ${num(densest.distance)} ≈ ${scoreOf(0)}$.`,
      scene: sceneOf(graph, densest.sets),
      figures: lines(1),
      lines: [0],
    }),
    singletons: () => ({
      title: "One answer for distance",
      say: say`The second answer ignores density: take any $k$ sets of one vertex each, called *singletons*. They contain no edges, so their density is 0. But they share nothing, so every pair is 2 apart, the largest distance there is. Once $λ$ is high enough, that beats the densest sets.`,
      tools: slider(),
      reading: say`With three pairs, the singletons score $λ × ${singletons.distance}$. At this $λ$ that is ${scoreOf(1)}, and the densest sets score ${scoreOf(0)}.`,
      scene: sceneOf(graph, singletons.sets),
      figures: lines(2),
      lines: [1, 2],
    }),
    optimum: () => ({
      title: "Both can fall short",
      say: say`The optimum can beat both answers, with sets that are fairly dense and also far apart. On this graph, the better of our two answers drops to ${percent(betterOf(worst))} of ${best}, where their lines cross. We will now prove that it never drops below 2/3, on any graph and for any $λ$. We compare density first, and then distance.`,
      tools: slider(),
      reading: `${Best}, in the picture, scores ${num(sample().best.score)}. The better of our answers gets ${percent(betterOf(sample()))} of that.`,
      scene: sceneOf(graph, sample().best.sets),
      figures: lines(3),
      lines: [3],
    }),
    "all-density": () => ({
      title: "Density: the densest sets have it all",
      say: say`The optimum consists of $k$ different sets. We took the $k$ densest sets in the whole graph, so no other $k$ sets can have a higher total density. That means the densest sets have at least as much density as the optimum. The singletons have none at all.`,
      invite: "Move λ: the optimum changes, and this stays true.",
      ...compared("density", 1, "all"),
    }),
    "all-distance": () => ({
      title: "Distance: half for the densest sets, all for the singletons",
      say: "No pair of sets is more than 2 apart, not even in the optimum. Every pair of singletons is exactly 2 apart, so they have all of the optimum's distance. And any two different sets are more than 1 apart, because their overlap is below 1. So, pair by pair, the densest sets have at least half of the optimum's distance.",
      ...compared("distance", 1 / 2, "half"),
    }),
    mix() {
      const here = nth(mixes, mix.at);
      const bars = [
        mixBar("The optimum", here.density, here.distance),
        mixBar("The densest sets, at least", here.density, here.distance / 2),
        mixBar("The singletons, at least", 0, here.distance),
      ];
      return {
        title: "Where 2/3 comes from",
        say: say`Scale the optimum's score to 1. Say that a part $x$ of it comes from $λ$ times distance, and the other $1 - x$ from density. The densest sets get all of the density part and half of the distance part: at least $(1 - x) + x/2 = 1 - x/2$. The singletons get the whole distance part: at least $x$. We keep the better.`,
        invite: "Find the worst x.",
        animation: descent,
        tools: <Slider name="x" cursor={mix} text={rounded(here.distance)} />,
        reading:
          mix.at === bottom
            ? say`This is the bottom: $1 - x/2 = x$ at $x = 2/3$, and both answers get at least 2/3.`
            : `The better answer gets at least ${rounded(here.better)}.`,
        figures: [
          <Bars key="bars" title="Scores" bars={bars} level={{ value: 2 / 3, name: "2/3" }} />,
          <Guarantees key="plot" mixes={mixes} here={here} position={mix} />,
        ],
        lines: [3],
      };
    },
    why: () => ({
      title: "The bottom of the valley",
      say: say`At $x = 2/3$, both answers get at least 2/3 of the optimum. But we cannot choose $x$, and we do not even know it.`,
      figures: <Guarantees mixes={mixes} here={nth(mixes, bottom)} />,
      lines: [3],
      question: {
        prompt: "Why is every other x safe too?",
        // biome-ignore format: a table
        options: [
          ["Each answer always gets at least 2/3", "Follow either line: on one side it falls below 2/3. We need only one of them."],
          ["Distance is at most 2/3 of any score", "With a high λ, nearly all of the score is distance, and x is close to 1."],
          ["One of the lines rises above 2/3", "A lower x helps the densest sets, a higher x helps the singletons, and we keep the better."],
        ],
        right: 2,
      },
    }),
    "every-k": () => ({
      title: "Two thirds for every k",
      say: say`Nothing in this proof needs $k$ to be small. The paper fixes $k$ only because its way of finding the densest sets slows down so sharply as $k$ grows. We can find them with Lawler's split instead, which takes polynomial time for every $k$. So we get 2/3 for every $k$ below $n$, which the paper does not claim.`,
      scene: sceneOf(graph, densest.sets),
      figures: <Members graph={graph} rows={rowsOf(densest.sets)} />,
      code: lawlerCode,
      isOurs: true,
    }),
    result: () => ({
      title: "The result: two thirds of the optimum",
      say: say`Here is the whole proof. Let $x$ be the part of the optimum's score that comes from distance. If $x ≥ 2/3$, the singletons get at least $x$, which is enough. If $x < 2/3$, the densest sets lose at most $x/2$. That is less than 1/3, so they keep more than 2/3. If $k$ is a constant, both answers take polynomial time to find.`,
      statements: RESULT,
    }),
  };
}
