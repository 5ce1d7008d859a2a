import { counted, vertexCount } from "../../ui/format";
import { Curve } from "../figures/Curve";
import { chip, densityOf, labelOfSet, named, num, percent, say, sizeOf, W } from "../prose";
import { groupOf, peelingScene, sameSet, WORKING } from "../scenes";
import { type Chapter, type Code, fold, nth, type Slide, type Step, ties } from "../step";

const code: Code = {
  title: "Charikar's peeling",
  lines: [
    "Let $S$ be all the vertices",
    "While $S$ is not empty:",
    "  if no set so far was denser, remember $S$",
    "  remove a vertex with the fewest neighbours in $S$",
    "Return the set remembered last",
  ],
};

const S = chip(WORKING);

export async function peeling({ graph, room, isFirst, isLast }: Chapter): Promise<Slide[]> {
  const { turns, best, densest } = await room("peeling");
  const n = turns.length;
  const values = turns.map(({ left }) => left.density);
  const curve = (upTo: number, more = {}) => (
    <Curve title="The density of S" values={values} upTo={upTo} {...more} />
  );
  const degreeAt = (at: number, vertex: number) => {
    const { left, degrees } = nth(turns, at);
    return nth(degrees, left.vertices.indexOf(vertex));
  };
  const sceneAt = (at: number, isRevealed: boolean) => {
    const { left, degrees, removed } = nth(turns, at);
    const groups = [groupOf(left, WORKING)];
    if (!isRevealed) return peelingScene(graph, groups, left);
    return peelingScene(graph, groups, left, degrees.map(String), removed);
  };
  const peak = turns.findIndex(({ left }) => sameSet(left, best));
  const firstLoss = turns.findIndex(({ removed }) => densest.vertices.includes(removed));
  const misses = !ties(best.density, densest.density);
  const level = { value: densest.density, name: "densest" };

  function turn(at: number): Step {
    const { left, degrees, removed, isRecord } = nth(turns, at);
    const degree = degreeAt(at, removed);
    const rivals = degrees.filter((other) => other === degree).length - 1;
    const effect = ties(degree, left.density)
      ? "That equals the density, which will stay as it is."
      : degree < left.density
        ? "That is less than the density, so the rest is denser without it."
        : "That is more than the density, so the density will fall; a later set might still be better.";
    return {
      title: at === 0 && isFirst ? "Remove the weakest vertex" : `${vertexCount(n - at)} left`,
      say:
        at === n - 1
          ? say`Only ${named(graph, removed)} is left, with density 0. It goes too, and the peeling is over.`
          : say`${S} has ${sizeOf(left)}: density ${densityOf(left)}${isRecord && ", the best so far"}. ${at === 0 && isFirst && say`Each number is a vertex's *degree*: its neighbours in ${S}. `}${named(graph, removed)} goes, with the lowest degree, ${degree}${rivals > 0 && ` (tied with ${counted(rivals, "other")}; any would do)`}. ${effect}`,
      scene: sceneAt(at, true),
      code,
      lines: isRecord ? [2, 3] : [3],
      figure: curve(at),
    };
  }

  function run(first: number, last: number): Step {
    const { left } = nth(turns, last);
    const records = turns.slice(first, last + 1).filter(({ isRecord }) => isRecord).length;
    const gone = turns.slice(first, last + 1).map(({ removed }) => removed);
    return {
      ...turn(last),
      title: `${last - first + 1} more removals${records > 0 ? "" : ", none better"}`,
      say: say`${named(graph, ...gone)} go in turn, each with the lowest degree at its moment. On the way the density goes from ${num(nth(values, first))} to ${num(left.density)}, ${records > 0 ? `and sets or equals the record ${counted(records, "time")}` : "and stays below the record"}.`,
      lines: [1, 2, 3],
    };
  }

  const asked = Math.min(1, n - 2);
  const question: Slide = () => {
    const { left, removed } = nth(turns, asked);
    const least = degreeAt(asked, removed);
    const lowest = left.vertices.filter((vertex) => degreeAt(asked, vertex) === least);
    return {
      title: "Your turn",
      say: say`Count each vertex's neighbours in ${S}. Edges to a removed vertex no longer count.`,
      scene: sceneAt(asked, false),
      code,
      lines: [3],
      figure: curve(asked),
      question: {
        prompt: "Which vertex goes next?",
        among: { vertices: left.vertices },
        judge: (vertex) => ({
          right: lowest.includes(vertex),
          why: lowest.includes(vertex)
            ? say`${named(graph, vertex)} has degree ${least}, and none has less.${lowest.length > 1 && say` It is a tie among ${named(graph, ...lowest)}; this run takes ${named(graph, removed)}.`}`
            : say`${named(graph, vertex)} has ${counted(degreeAt(asked, vertex), "neighbour")} in ${S}, but ${named(graph, removed)} has only ${least}.`,
        }),
      },
    };
  };

  const opening: Slide = () => ({
    title: isFirst ? "First, just one dense set" : "A graph that fools it",
    say: isFirst
      ? say`Before looking for $k$ sets, look for one. A graph of ${n} vertices has $2^{${n}} - 1$ sets, and every further vertex doubles that. *Peeling* looks at only ${n} of them. Its set ${S} starts as everything. It keeps throwing out the vertex with the fewest neighbours, and remembers the densest ${S} that it passes.`
      : say`Peeling sees only degrees, and it never takes a removal back. Here is another graph, with the same rule. Watch where the first removals fall, and keep an eye on what you think is the densest part.`,
    scene: sceneAt(0, false),
    code,
    lines: [0],
    figure: curve(0),
  });

  const result: Slide = () => ({
    title: "Go back to the peak",
    say: say`The curve was highest with ${vertexCount(best.vertices.length)} left, so peeling returns that set, of density ${densityOf(best)}. It handled each vertex and each edge once, so it suits graphs of millions of edges. ${!isLast && (misses ? "It is not the densest set." : "Here it has even found a densest set. Is that always so?")}`,
    scene: { graph, groups: [groupOf(best, WORKING)] },
    code,
    lines: [4],
    figure: curve(n - 1, { current: peak }),
  });

  const guarantee: Slide = () => {
    const { left, degrees, removed } = nth(turns, firstLoss);
    const least = degreeAt(firstLoss, removed);
    return {
      title: "Never worse than half",
      say: say`The true densest set, ${W(0)}, has density ${num(densest.density)}. Each member has at least that many neighbours in it, or dropping the member would improve it. Go back to when peeling first removed a member, ${named(graph, removed)}. All of ${W(0)} was still there, so its degree, ${least}, was at least ${num(densest.density)}, and no other degree was lower. Density is half the average degree, so ${S} then had density at least ${least}/2: half of ${W(0)}'s or more.`,
      scene: peelingScene(
        graph,
        [groupOf(densest, labelOfSet(0))],
        left,
        degrees.map(String),
        removed,
      ),
      code,
      lines: [3],
      figure: curve(n - 1, { current: firstLoss, level }),
    };
  };

  const verdict: Slide = () => ({
    title: misses ? "Close, but not the densest" : "This time it is the densest",
    say: misses
      ? say`Peeling's ${S} has ${densityOf(best)}, which is ${percent(best.density / densest.density)} of ${W(0)}'s ${densityOf(densest)}. It removed ${named(graph, nth(turns, firstLoss).removed)} for its low degree, while sparser parts of the graph were still there, and could never get it back. The paper needs the densest set exactly, and that takes the next lesson's min cuts.`
      : say`The solver confirms it: no set is denser than ${W(0)}, with ${densityOf(densest)}, and peeling reached that. But peeling cannot know when it has, and on other graphs it falls short. The paper needs the densest set for certain, and that takes the next lesson's min cuts.`,
    scene: {
      graph,
      groups: [groupOf(densest, labelOfSet(0)), ...(misses ? [groupOf(best, WORKING)] : [])],
    },
    code,
    lines: [4],
    figure: curve(n - 1, { current: peak, level }),
  });

  const standsOut = (at: number) =>
    at === 0 || at === peak || (isFirst && at <= 2) || (misses && at === firstLoss);
  return [
    opening,
    ...fold(n, standsOut, turn, run, new Map(isFirst ? [[asked, question]] : [])),
    result,
    ...(isLast ? [guarantee, verdict] : []),
  ];
}
