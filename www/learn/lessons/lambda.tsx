import type { Breakdown } from "../../../pkg/page/lessons";
import { Bars } from "../figures/Bars";
import { Curve } from "../figures/Curve";
import { BLUE, RUST } from "../figures/Drawing";
import { Plot } from "../figures/Plot";
import { SceneDrawing } from "../figures/SceneDrawing";
import { Sums } from "../figures/Sums";
import { Terms } from "../figures/Terms";
import { animate, cursor, Slider, Switch } from "../parts/controls";
import { finely, labelOf, named, num, percent, say, signed, W } from "../parts/prose";
import { groupOf, groupsOf, marked, peelingScene, S, sceneOf } from "../parts/scenes";
import { type Code, type Example, nth, OURS, type Slides } from "../parts/step";
import { densestCode } from "./distinct";
import { stated } from "./paper";
import { along, namesOfBest } from "./shared/comparison";

export const code: Code = {
  title: "Greedy peeling, once for each set",
  lines: [
    "Let $S$ be all the vertices; until it is empty:",
    "  worth = half its density − $λ$ × its overlaps",
    "  for each earlier set $W$, lower its members'",
    "    degrees by $4λ$ × the fraction of $W$ in $S$",
    "  remove the vertex of lowest adjusted degree",
    "Take the $S$ of highest worth",
  ],
  time: "$k$ peelings",
  source: "cited in Section 1",
};

const guaranteesCode: Code = {
  title: "What each algorithm is sure to get",
  lines: [
    "The densest sets or the singletons: 2/3",
    "The two-phase method (Algorithm 2): 1/2",
    "Greedy peeling, from earlier work: 1/10",
  ],
  source: "Theorems 8 and 14, and Section 1",
};

const breakCode: Code = {
  title: "Finding the break points",
  lines: [
    "Each answer's score is a straight line in $λ$",
    "Solve at a low $λ$, and at a high one",
    "Solve again where those two lines cross",
    "If a new line is higher, repeat on both sides",
  ],
  source: OURS,
};

const searchCode: Code = {
  title: "Local search",
  lines: [
    "Start from $k$ sets",
    "While some move of one vertex raises $r$:",
    "  let it join a set, leave one, or change sets",
    "Replace whole sets, repeat, and keep the best",
  ],
  source: OURS,
};

// biome-ignore format: a table
const RESULT = [
  stated(code.source, String.raw`r(𝒲) ≥ \tfrac{1}{10}\, r(𝒲^o)`, "Greedy peeling scores at least a tenth of the optimum."),
  stated(OURS, String.raw`r(𝒲) ≥ \tfrac{2}{3}\, r(𝒲^o)`, "Local search also starts from the two answers of Theorem 8, and only improves on them."),
];

/** The sample at the solver's own λ, at which the rest of the lesson runs. */
const OWN_SAMPLE = 9;
/** Four pictures stand in a row, so each is drawn small and then enlarged with its labels. */
const PANEL = 205;

export async function teach({ graph, engine }: Example): Promise<Slides> {
  const [trace, comparison] = await Promise.all([engine("lambda"), engine("compareAlgorithms")]);
  const { paper, peelings, peeled, moves, search } = trace;
  const settled = moves.at(-1)?.after ?? peeled;
  const { best, Best } = namesOfBest(comparison);
  const blind = along(comparison, 0);
  const sideBySide = along(comparison, OWN_SAMPLE);
  const story = along(comparison, OWN_SAMPLE);
  const turns = nth(peelings, 1);
  const [turn, move] = [cursor(turns.length + 1), cursor(moves.length + 1)];
  const [peeling, moving] = [animate(turn), animate(move)];
  const answer = cursor(2);
  const escaping = animate(answer);
  const worths = turns.map(({ worth, isTaken }) => (isTaken ? undefined : worth));

  function scoreBars(more: Record<string, Breakdown>) {
    const entries = Object.entries({
      "The densest sets": paper,
      "Greedy peeling": peeled,
      ...more,
    });
    // The scores are close together, and bars from 0 would all look alike.
    const floor = Math.floor(Math.min(paper.score, peeled.score) - 0.2);
    const bars = entries.map(([name, breakdown], at) => ({
      name,
      value: breakdown.score,
      isCurrent: at === entries.length - 1,
    }));
    const title = `The score at λ = ${num(paper.lambda)} (bars start at ${floor})`;
    return <Bars title={title} from={floor} to={search.score} bars={bars} />;
  }

  /** A turn of the second peeling, with or without the adjusted degrees. */
  function sceneAt(at: number, { hasDegrees = false } = {}) {
    const { left, degrees, adjustments, removed } = nth(turns, at);
    const adjusted = degrees.map((degree, at) => degree - nth(adjustments, at));
    const groups = [...groupsOf(peeled.sets.slice(0, 1)), ...groupOf(left)];
    return peelingScene(graph, groups, left, hasDegrees ? adjusted : [], removed);
  }

  return {
    blind() {
      const { entries, shares } = blind.sample();
      const breakdown = nth(entries, 0);
      return {
        title: "The paper's sets ignore λ",
        say: say`The densest sets (Algorithm 1) are the same whatever $λ$ is, and so are the sets of the two-phase method. That is enough for the proofs. But if you raise $λ$ because you want groups that overlap less, you still get the same groups. This lesson is about methods that do respond to $λ$.`,
        invite: "Move λ, and see that no set changes.",
        animation: blind.animation,
        tools: blind.slider(),
        reading: `The densest sets get ${percent(nth(shares, 0))} of ${best}.`,
        scene: sceneOf(graph, breakdown.sets),
        figures: <Terms breakdown={breakdown} />,
        code: densestCode,
      };
    },
    greedy() {
      const here = turns[turn.at];
      const worth = here?.isTaken
        ? "is an earlier set, so we try the sets one vertex away from it"
        : `is worth ${num(here?.worth ?? 0)}`;
      return {
        title: "Choose each set with the earlier ones in mind",
        say: say`Galbrun, Gionis and Tatti's *greedy peeling* picks one set at a time. It judges a candidate ${S} by its *worth*: half its density, minus $λ$ times its overlaps with the earlier sets. Why half? The later sets are not known yet, so on average a set sees only half of its overlaps. Halving its density keeps the two in balance.`,
        animation: peeling,
        tools: <Slider name="Removals" cursor={turn} text={here ? `${turn.at}` : "done"} />,
        reading: here
          ? say`We have ${W(0)}, and peel for a second set. ${S} ${worth}.`
          : say`The candidate of highest worth becomes ${W(1)}.`,
        scene: here ? sceneAt(turn.at) : sceneOf(graph, peeled.sets.slice(0, 2)),
        figures: <Curve title="The worth of S" values={worths} current={turn.at} />,
        lines: here ? [0, 1] : [5],
      };
    },
    adjusted() {
      const { degrees, adjustments } = nth(turns, 0);
      const member = nth(nth(peeled.sets, 0).vertices, 0);
      const [degree, saving] = [nth(degrees, member), nth(adjustments, member)];
      const rows = [
        { name: "worth of S", working: "edges/(2|S|) − λc²/(|S||W₁|)" },
        { name: "times 2|S|", working: "edges − 2λc²/|W₁|" },
        { name: "if c falls by 1, c² falls by", working: "about 2c" },
        { name: "so a member's leaving saves", working: "4λ × c/|W₁|", isTotal: true },
        {
          name: `adjusted degree of ${labelOf(graph, member).slice(0, 10)}`,
          working: `${degree} − ${num(saving)} = ${num(degree - saving)}`,
        },
      ];
      return {
        title: "Which vertex to remove",
        say: say`Plain peeling removes the vertex that costs the fewest edges. But now, removing a member of ${W(0)} also reduces the overlap, and that is a gain. The table counts this gain in edges: it is $4λ$ times the fraction of ${W(0)} that is still in ${S}. So we subtract that from each member's degree, and remove the vertex with the lowest result.`,
        reading: say`The picture shows these *adjusted degrees* at the start, for $λ = ${num(paper.lambda)}$.`,
        scene: sceneAt(0, { hasDegrees: true }),
        figures: <Sums title="If S and W₁ share c vertices" rows={rows} />,
        lines: [2, 3, 4],
      };
    },
    why: () => ({
      title: "The adjustment fades",
      say: say`As the members of ${W(0)} are peeled away, less and less is subtracted from the degrees of those that remain.`,
      scene: sceneAt(1, { hasDegrees: true }),
      figures: <Curve title="The worth of S" values={worths} current={1} upTo={turns.length} />,
      lines: [2, 3],
      question: {
        prompt: "Why is that right?",
        // biome-ignore format: a table
        options: [
          ["They have fewer neighbours left in S", "Their degrees already count that. The adjustment is only about overlap."],
          ["Sharing a few vertices is cheap", "Overlap grows with the square of the number shared, so the last few cost very little."],
          ["W₁ has used up fewer of their edges", "Edges are never used up. An edge counts in every set that contains both its ends."],
        ],
        right: 1,
      },
    }),
    race() {
      const { entries, shares, best: top } = sideBySide.sample();
      const names = ["Densest or singletons", "Two-phase method", "Greedy peeling", Best];
      const panel = ({ sets, score }: Breakdown, at: number) => (
        <SceneDrawing
          key={at}
          width={PANEL}
          scene={sceneOf(graph, sets)}
          title={nth(names, at)}
          note={`r = ${num(score)}, or ${percent(shares[at + 1] ?? 1)}`}
        />
      );
      return {
        title: "The algorithms side by side",
        say: say`Here are the paper's two algorithms, an earlier method, and ${best}. The earlier one, *greedy peeling*, builds each set by removing vertices one at a time, with $λ$ in mind. It often scores higher, but it is only sure of 1/10. What the paper adds is a far better guarantee, one that holds on every graph and at every $λ$.`,
        animation: sideBySide.animation,
        tools: sideBySide.slider(),
        figures: [...entries.slice(1), top].map(panel),
        code: guaranteesCode,
        isOurs: true,
      };
    },
    story() {
      const { lambda, sets, density } = story.sample().best;
      const end = nth(comparison.samples, -1).best.lambda;
      const pieces = comparison.intervals.filter(({ from }) => from < end);
      const line = (part: "density" | "overlap", colour: string, dashes?: string) => ({
        name: `total ${part}`,
        colour,
        dashes,
        points: pieces.flatMap((piece) =>
          [piece.from, Math.min(piece.to, end)].map((at) => [at, piece[part]] as const),
        ),
      });
      return {
        title: "The story of λ",
        say: say`As $λ$ rises, the best answer stays the same for a while, and then jumps to other sets. The places where it jumps are the *break points*. At each one it gives up some density in return for less overlap. The chart in Explore tells this story for your own graph.`,
        tools: story.slider(),
        reading: `${Best} at this λ, in the picture, has a total density of ${num(density)}.`,
        scene: sceneOf(graph, sets),
        figures: (
          <Plot
            title={`${Best} at every λ`}
            x={{ name: "λ", range: [0, end] }}
            y={{ range: [0, Math.max(paper.density, nth(pieces, 0).overlap)] }}
            lines={[line("density", BLUE), line("overlap", RUST, "8 4")]}
            cursor={lambda}
            onDrag={story.moveTo}
          />
        ),
        code: breakCode,
        isOurs: true,
      };
    },
    moves() {
      const made = moves[move.at - 1];
      const breakdown = made?.after ?? peeled;
      const leaving = made?.leaves !== undefined && say`leaves ${W(made.leaves)}`;
      const joining =
        made?.joins !== undefined && say`${leaving ? " for" : "joins"} ${W(made.joins)}`;
      return {
        title: "Move one vertex at a time",
        say: say`Greedy peeling never goes back to improve a set once it knows the later ones. *Local search* does. It lets one vertex join a set, leave a set or move between two, whenever that raises the score. It stops when no such move is left.`,
        animation: moving,
        tools: <Slider name="Moves" cursor={move} text={`${move.at} of ${moves.length}`} />,
        reading: made
          ? say`${named(graph, made.vertex)} ${leaving}${joining}, which gains ${num(made.gain)}.`
          : `These are greedy peeling's sets${moves.length > 0 ? "" : ", and no move improves them"}.`,
        scene: {
          ...sceneOf(graph, breakdown.sets),
          vertexMarks: made && marked([made.vertex], "focus", signed(made.gain)),
        },
        figures: scoreBars({ "Local moves": breakdown }),
        code: searchCode,
        lines: [1, 2],
        isOurs: true,
        isOptional: true,
      };
    },
    search: () => ({
      title: "Out of a local optimum",
      say: say`Now no single move raises the score, so we are at a *local optimum*. There may still be a better answer that takes several moves to reach, with the first of them going downhill. So the search in Explore also throws out whole sets and replaces them.`,
      animation: escaping,
      tools: <Switch name="Sets" cursor={answer} options={["Local moves", "The full search"]} />,
      reading: `The local optimum scores ${finely(settled.score)}, and the full search ${finely(search.score)}.`,
      scene: sceneOf(graph, (answer.at ? search : settled).sets),
      figures: scoreBars({ "Local moves": settled, "The full search": search }),
      code: searchCode,
      lines: [3],
      isOurs: true,
      isOptional: true,
    }),
    result: () => ({
      title: "The result: sets that respond to λ",
      say: say`Here $𝒲$ is the algorithm's answer, and $𝒲^o$ is the optimum. Greedy peeling responds to $λ$ but has a weak guarantee, and the paper's algorithms are the other way round. The search that Explore uses has both: it responds to $λ$, and it keeps the paper's 2/3.`,
      statements: RESULT,
      code: searchCode,
    }),
  };
}
