import type { DistinctTrace, Round } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import { whole } from "../../ui/format";
import { Members, rowsOf } from "../figures/Members";
import { densityOf, say, W } from "../prose";
import { constraintMarks, groupsOf } from "../scenes";
import { type Chapter, nth, type Slide } from "../step";
import { listingSlides } from "./listing";
import {
  breaches,
  choiceCode,
  choiceInWords,
  choiceSlides,
  roundFigure,
  type Setting,
  tieNote,
} from "./round";

const code = choiceCode(
  "Algorithm 3: the densest set unlike t given ones",
  "force or ban at most $t$ vertices",
);

const cutsOf = (rounds: readonly Round[]) => rounds.reduce((sum, { cuts }) => sum + cuts, 0);

function roundSlides(graph: GraphData, { rounds, listed }: DistinctTrace, t: number): Slide[] {
  const round = nth(rounds, t - 1);
  const { choices } = round;
  const [taken, chosen] = [listed.slice(0, t), nth(listed, t)];
  const earlier = cutsOf(rounds.slice(0, t - 1));
  const footer = (cuts: number) => <p>Min cuts so far: {whole(earlier + cuts)}</p>;
  const setting: Setting = { graph, round, taken, code, footer };

  const mixed = (kind?: string) =>
    choices.findIndex(
      ({ forced, banned, outcome }) =>
        forced.length > 0 && banned.length > 0 && (!kind || outcome.kind === kind),
    );
  const asked = mixed("skipped") < 0 ? mixed() : mixed("skipped");
  const question: Slide = () => {
    const choice = nth(choices, asked);
    const { forced, banned, outcome } = choice;
    return {
      title: "Your turn",
      say: say`The next choice: ${choiceInWords(graph, choice)}. Check it against ${W(0)} and ${W(1)}.`,
      scene: { graph, groups: groupsOf(taken), vertexMarks: constraintMarks(forced, banned) },
      code,
      lines: [1],
      figure: roundFigure(setting, asked, choice),
      question: {
        prompt: "What does Algorithm 3 do with it?",
        among: { phrases: ["Skips it", "Solves it"] },
        judge: (answer) => ({
          right: (answer === 0) === (outcome.kind === "skipped"),
          why:
            outcome.kind === "skipped"
              ? say`${W(outcome.allows)} holds the forced vertex and lacks the banned one. One old set that obeys the choice is enough to skip it.`
              : say`Both old sets break the choice (${breaches(graph, taken, choice)}), so it is solved.`,
        }),
      },
    };
  };

  const opening: Slide = () => ({
    title: t === 1 ? "One vertex tells two sets apart" : "Two sets to avoid",
    say:
      t === 1
        ? say`Any other set either has a vertex that ${W(0)} lacks, or lacks one that ${W(0)} has. So the paper's *Algorithm 3* forces or bans one vertex, in every possible way, and lets Goldberg's algorithm find the densest set each time. Each way is a *choice*, and a set *obeys* it if it holds what is forced and nothing that is banned.`
        : say`The third set must differ from both ${W(0)} and ${W(1)}. One vertex for each is enough to tell it from them, so now up to $t = 2$ vertices are forced or banned. That makes ${whole(choices.length)} choices, where the last round had ${nth(rounds, 0).choices.length}.`,
    scene: { graph, groups: groupsOf(taken) },
    code,
    lines: [0],
    figure: roundFigure(setting, 0),
  });
  const closing: Slide = () => ({
    title: t === 1 ? "The second densest set" : "The third densest set",
    say: say`Every set but the old ${t === 1 ? "one" : "two"} obeys one of the solved choices, so none is denser than the record: ${W(t)} has ${densityOf(chosen)}.${tieNote(round, chosen)} ${t === 2 && say`Repeating this until there are $k$ sets is the paper's *Algorithm 1*. The choices grow like $n^t$ on $n$ vertices, so it is polynomial only when $k$ is a constant.`}`,
    scene: { graph, groups: groupsOf(listed.slice(0, t + 1)) },
    code,
    lines: [4],
    figure: roundFigure({ ...setting, taken: listed.slice(0, t + 1) }, choices.length),
  });
  const slides =
    t === 1
      ? choiceSlides(setting, [1, 2])
      : choiceSlides(setting, [], new Map([[asked, question]]));
  return [opening, ...slides, closing];
}

export async function distinct({ graph, room }: Chapter): Promise<Slide[]> {
  const trace = await room("distinct");
  const first = trace.listed.slice(0, 1);
  return [
    () => ({
      title: "The densest set that is new",
      say: say`Goldberg's algorithm gives the densest set, ${W(0)}, with ${densityOf(nth(first, 0))}. Ask again and it gives the same set. Deleting ${W(0)} will not do either, since the next best may overlap it. The paper calls this problem *Densest-Distinct-Subgraph*: given $t$ sets, find the densest set that equals none of them.`,
      scene: { graph, groups: groupsOf(first) },
      code,
      lines: [0],
      figure: <Members graph={graph} rows={rowsOf(first)} />,
    }),
    ...trace.rounds.flatMap((_, at) => roundSlides(graph, trace, at + 1)),
    ...listingSlides(graph, trace, cutsOf(trace.rounds)),
  ];
}
