import type { ComponentChildren } from "preact";
import type { DistinctTrace, Round, Subgraph } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import { counted, vertexCount, whole } from "../../ui/format";
import { Bars } from "../figures/Bars";
import { Members, rowsOf } from "../figures/Members";
import { chip, densityOf, num, say, W } from "../prose";
import { constraintMarks, groupOf, groupsOf, marked, WORKING } from "../scenes";
import { type Chapter, type Code, nth, type Slide, type Step } from "../step";
import { breaches, choiceInWords, choiceSlides, roundFigure, type Setting, tieNote } from "./round";

const code: Code = {
  title: "Algorithm 3: the densest set unlike t given ones",
  lines: [
    "For each way to force or ban at most $t$ vertices:",
    "  if a given set obeys the choice, skip it",
    "  let $S$ be the densest set that obeys it",
    "  if $S$ beats the record, it is the record",
    "Return the record",
  ],
};

const listingCode: Code = {
  title: "The fast listing of the k densest sets",
  lines: [
    "Keep a pool of the $k$ best sets seen",
    "Try adding or dropping one vertex, until no gain",
    "Peel off vertices too weak to beat the pool's last",
    "By min cuts, list up to $k$ sets there that beat it",
    "If one is new, go to line 2; else return the pool",
  ],
};

const LINES = { loop: [0], skip: [1], solve: [2], record: [2, 3] };

const cutsOf = (rounds: readonly Round[]) => rounds.reduce((sum, { cuts }) => sum + cuts, 0);

const cutCounts = (slow: number, fast?: number) => (
  <Bars
    title="Min cuts after the first set"
    bars={[
      { name: "Algorithm 3", value: slow, isCurrent: fast === undefined },
      { name: "Fast listing", value: fast, isCurrent: fast !== undefined },
    ]}
  />
);

function roundSlides(graph: GraphData, { rounds, listed }: DistinctTrace, t: number): Slide[] {
  const round = nth(rounds, t - 1);
  const { choices } = round;
  const [taken, chosen] = [listed.slice(0, t), nth(listed, t)];
  const earlier = cutsOf(rounds.slice(0, t - 1));
  const footer = (cuts: number) => <p>Min cuts so far: {whole(earlier + cuts)}</p>;
  const setting: Setting = { graph, round, taken, code, lines: LINES, footer };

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
        ? say`Any other set either has a vertex that ${W(0)} lacks, or lacks one that ${W(0)} has. So force or ban one vertex, in every possible way, and let Goldberg's algorithm find the densest set each time. A set *obeys* a choice if it holds what is forced and nothing that is banned.`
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

function listingSlides(graph: GraphData, { rounds, listing, listed }: DistinctTrace): Slide[] {
  const slow = cutsOf(rounds);
  const slides: Slide[] = [];
  let [pool, cuts] = [listed, 0];
  const add = (
    title: string,
    line: number,
    words: ComponentChildren,
    more: Partial<Step> = {},
    set?: Subgraph,
  ) => {
    const rows = [...rowsOf(pool), ...(set ? [{ set, label: WORKING }] : [])];
    const step: Step = {
      title,
      say: words,
      scene: { graph, groups: set ? [groupOf(set, WORKING)] : groupsOf(pool) },
      code: listingCode,
      lines: [line],
      figure: (
        <>
          <Members graph={graph} title="The pool" rows={rows} room={pool.length + 1} />
          {cutCounts(slow, cuts)}
        </>
      ),
      ...more,
    };
    slides.push(() => step);
  };

  let lists = 0;
  for (const event of listing) {
    if (event.kind === "cut") cuts++;
    else if (event.kind === "closed") {
      pool = event.pool;
      const floor = densityOf(nth(pool, -1));
      if (slides.length === 0) {
        const words = say`Algorithm 3 spent ${whole(slow)} min cuts on two sets. This program has a faster way, which is not in the paper. Runners-up are usually one vertex away from a better set, so it starts from ${W(0)} and tries those first, with no cut at all. The pool's last has ${floor}. Is anything better missing?`;
        add("The same sets, faster", 1, words, { lines: [0, 1] });
      } else {
        add(
          "Look around the newcomer",
          1,
          `With every one-vertex change tried again, the pool's last has ${floor}. The bar is higher, so the check is repeated.`,
        );
      }
    } else if (event.kind === "narrowed") {
      const outside = [...graph.ids.keys()].filter((vertex) => !event.core.includes(vertex));
      const words = say`If a set denser than ${num(nth(pool, -1).density)} is missing, then one is missing in which every vertex has more neighbours than that: dropping a weaker vertex only raises the density. Peeling off such vertices leaves ${outside.length > 0 ? vertexCount(event.core.length) : "the whole graph, this time,"} to search.`;
      const scene = { graph, groups: [], vertexMarks: marked(outside, "faded") };
      add("Search only the core", 2, words, { scene });
    } else {
      const how =
        lists++ === 0
          ? "A min cut finds a set that beats the pool's last"
          : lists === 2
            ? "The other sets are split by the first vertex on which they differ from one just listed (Lawler's method): one part for each vertex, and at most one cut for each part. The best part gives the next set"
            : "Next on the list";
      const fate = event.isNew
        ? "It is new, and enters the pool."
        : "The pool has it already, or has k sets as good.";
      const words = `${how}: `;
      add(
        event.isNew ? "A set that the pool had missed" : "A set that changes nothing",
        3,
        say`${words}${chip(WORKING)}, with ${densityOf(event.set)}. ${fate}`,
        {},
        event.set,
      );
    }
  }
  const words = say`Nothing denser is missing, so the pool holds the three densest sets, with the same densities as before. That took ${counted(cuts, "min cut")} against Algorithm 3's ${whole(slow)}. The listing needs only about $kn$ cuts a pass, so it is polynomial for every $k$. The next lesson shows what that buys.`;
  add(`${whole(cuts)} cuts against ${whole(slow)}`, 4, words);
  return slides;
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
    ...listingSlides(graph, trace),
  ];
}
