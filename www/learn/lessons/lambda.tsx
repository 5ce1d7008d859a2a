import type { MoveTurn, Tally } from "../../../pkg/page/engine";
import { Bars } from "../figures/Bars";
import { Members, rowsOf } from "../figures/Members";
import { Terms } from "../figures/Terms";
import { named, num, say, W } from "../prose";
import { groupsOf, marked } from "../scenes";
import { type Chapter, type Code, fold, nth, type Slide, type Step, ties } from "../step";
import { greedyCode, greedySlides } from "./greedy";

const paperCode: Code = {
  title: "Algorithm 1",
  lines: ["Take a densest set", "Until there are $k$ sets:", "  take the densest set that is new"],
};

const searchCode: Code = {
  title: "Local search",
  lines: [
    "Start from $k$ sets",
    "While some move of one vertex raises $r$:",
    "  let it join a set, leave one, or change sets",
    "Replace whole sets, settle again, and keep the best",
  ],
};

/** Moves after this many fold. */
const MOVES_SHOWN = 4;

export async function lambda({ graph, room }: Chapter): Promise<Slide[]> {
  const trace = await room("lambda");
  const { paperLow, paper, peeled, moves, search } = trace;
  const settled = moves.at(-1)?.after ?? peeled;
  const sceneOf = ({ sets }: Tally) => ({ graph, groups: groupsOf(sets) });
  const ladder = (rungs: Record<string, Tally>, marks?: ReturnType<typeof marked>) => {
    const entries = Object.entries({ "Algorithm 1": paper, "Greedy peeling": peeled, ...rungs });
    const [, current] = nth(entries, -1);
    // The scores are close together, and bars from 0 would all look alike.
    const floor = Math.floor(Math.min(paper.score, peeled.score) - 0.2);
    return (
      <>
        <Members graph={graph} rows={rowsOf(current.sets)} marks={marks} />
        <Bars
          title={`The score r (bars start at ${floor})`}
          from={floor}
          bars={entries.map(([name, { score }], at) => ({
            name,
            value: score,
            isCurrent: at === entries.length - 1,
          }))}
        />
      </>
    );
  };
  const signed = (change: number) =>
    ties(change, 0) ? "0" : `${change > 0 ? "+" : ""}${num(change)}`;

  function move(at: number): Step {
    const { vertex, leaves, joins, gain, after }: MoveTurn = nth(moves, at);
    const before = moves[at - 1]?.after ?? peeled;
    const vertexMarks = marked([vertex], "focus", signed(gain));
    const leaving = leaves !== undefined && say`leaves ${W(leaves)}`;
    const joining = joins !== undefined && say`${leaving ? " for" : "joins"} ${W(joins)}`;
    return {
      title: `Move ${at + 1} gains ${num(gain)}`,
      say: say`${at === 0 && "Greedy peeling never revises a set once later ones are known. Local search does, a vertex at a time. "}${named(graph, vertex)} ${leaving}${joining}. The densities change by ${signed(after.density - before.density)}, and $λ$ times the distances by ${signed(after.lambda * (after.distance - before.distance))}. Together that is a gain, so the move is made, and $r$ rises to ${num(after.score)}.`,
      scene: { ...sceneOf(after), vertexMarks },
      code: searchCode,
      lines: [1, 2],
      figure: ladder({ "Local moves": after }, vertexMarks),
    };
  }
  const moreMoves = (first: number, last: number): Step => ({
    ...move(last),
    title: `${last - first + 1} more moves`,
    say: say`Each gains a little, and together they raise $r$ from ${num(nth(moves, first - 1).after.score)} to ${num(nth(moves, last).after.score)}.`,
  });

  const lead = search.score - settled.score;
  const outcome = ties(lead, 0)
    ? "Here it finds nothing better"
    : lead > 0
      ? `Here that gains another ${num(lead)}`
      : "Here it happens to end a little lower";
  return [
    () => ({
      title: "Where is λ?",
      say: say`Read Algorithm 1 again: $λ$ appears nowhere in it, nor in Algorithm 2. Here are its sets at $λ = ${num(paperLow.lambda)}$, where overlap is cheap and choosing by density alone makes sense. They score ${num(paperLow.score)}.`,
      scene: sceneOf(paperLow),
      code: paperCode,
      lines: [0, 2],
      figure: <Terms tally={paperLow} upTo="score" />,
    }),
    () => ({
      title: "Ten times the price, the same sets",
      say: say`At $λ = ${num(paper.lambda)}$ not one vertex has moved. The proofs do not mind: different sets are more than 1 apart, so they collect half of the distance term for nothing. That is enough for a guarantee on $r$, but it lets near-copies through, and they are poor communities. To get sets that respond to $λ$, an algorithm has to look at it.`,
      scene: sceneOf(paper),
      code: paperCode,
      lines: [0, 2],
      figure: <Terms tally={paper} upTo="score" />,
    }),
    ...trace.peelings.flatMap((_, t) => greedySlides(graph, trace, t)),
    () => ({
      title: "A weaker promise",
      say: say`These three sets score ${num(peeled.score)}, against Algorithm 1's ${num(paper.score)}. All that is proved of greedy peeling is that it reaches 1/10 of the optimum, the factor that the paper improves to 1/2 and 2/3. ${peeled.score > paper.score && !ties(peeled.score, paper.score) ? "Yet here it beats Algorithm 1: a guarantee speaks only of the worst case." : "Here it does no better, but unlike the paper's sets, these change with λ."}`,
      scene: sceneOf(peeled),
      code: greedyCode,
      lines: [5],
      figure: ladder({}),
    }),
    ...fold(moves.length, (at) => at < MOVES_SHOWN, move, moreMoves),
    () => ({
      title: "No single move gains",
      say: say`${moves.length === 0 && "Local search tries to improve an answer a vertex at a time, but here it finds nothing to do. "}At $r = ${num(settled.score)}$, none of its moves of one vertex gains any more. This is a *local optimum*. It need not be the best: a better answer might be reachable only through worse ones.`,
      scene: sceneOf(settled),
      code: searchCode,
      lines: [1],
      figure: ladder({ "Local moves": settled }),
    }),
    () => ({
      title: "The full search",
      say: say`So the search in Explore also replaces whole sets, lets the others settle, and keeps the best that it sees. ${outcome}: $r = ${num(search.score)}$. It starts from the best of the paper's answers and greedy peeling's, so it keeps the 2/3 guarantee, and its sets follow $λ$.`,
      scene: sceneOf(search),
      code: searchCode,
      lines: [3],
      figure: ladder({ "Local moves": settled, "Full search": search }),
    }),
  ];
}
