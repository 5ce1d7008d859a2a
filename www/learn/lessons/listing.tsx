// The solver's own way to the k densest sets, beside Algorithm 3.
import type { DistinctTrace, Subgraph } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import { counted, vertexCount, whole } from "../../ui/format";
import { Bars } from "../figures/Bars";
import { Members, rowsOf } from "../figures/Members";
import { chip, densityOf, num, say, W } from "../prose";
import { groupOf, groupsOf, marked, sameSet, WORKING } from "../scenes";
import { type Code, nth, type Slide, type Step, ties } from "../step";

const code: Code = {
  title: "The fast listing of the k densest sets",
  lines: [
    "Keep a pool of the $k$ best sets seen",
    "Try every change of one vertex to each",
    "Peel off what cannot help beat the pool's last",
    "By min cuts, list up to $k$ sets that do beat it",
    "If one is new, go to line 2; else return the pool",
  ],
};

const S = chip(WORKING);

/** How the first, the second and any later set of a pass is found. */
const WAYS = [
  "With that bar as the guess, a min cut finds the most profitable set:",
  "Go through the vertices in order: every other set first differs from that one somewhere. That splits them into one part for each vertex. A part is a choice of forced and banned vertices, so one cut solves it (Lawler's method). The best part gives",
  "Splitting again gives",
];

/** `slow` is Algorithm 3's count of min cuts for the same sets. */
export function listingSlides(graph: GraphData, trace: DistinctTrace, slow: number): Slide[] {
  let [pool, cuts, listed] = [trace.listed, 0, 0];
  const state = (set?: Subgraph) => ({
    scene: { graph, groups: set ? [groupOf(set, WORKING)] : groupsOf(pool) },
    code,
    figure: (
      <>
        <Members
          graph={graph}
          title="The pool"
          rows={[...rowsOf(pool), ...(set ? [{ set, label: WORKING }] : [])]}
          room={pool.length + 1}
        />
        <Bars
          title="Min cuts after the first set"
          bars={[
            { name: "Algorithm 3", value: slow },
            { name: "Fast listing", value: cuts, isCurrent: true },
          ]}
        />
      </>
    ),
  });

  function closed(isFirst: boolean): Step {
    const bar = densityOf(nth(pool, -1));
    return {
      title: isFirst ? "The same sets, faster" : "A higher bar",
      say: isFirst
        ? say`Algorithm 3 spent ${whole(slow)} min cuts on two sets. This program has a faster way, which is not in the paper. Runners-up are often one vertex away from a better set, so it starts again from ${W(0)} and tries those first, with no cut at all. It keeps the three best so far in a *pool*, whose last sets the bar: ${bar}. Is any denser set missing?`
        : `With every change of one vertex tried again, the pool's last has ${bar}.`,
      ...state(),
      lines: isFirst ? [0, 1] : [1],
    };
  }

  function narrowed(core: readonly number[]): Step {
    const outside = [...graph.ids.keys()].filter((vertex) => !core.includes(vertex));
    const bar = num(nth(pool, -1).density);
    return {
      title: "Search only the core",
      say: say`Suppose that a set denser than ${bar} is missing. Drop a member with at most ${bar} neighbours in it: the set gets denser, and is still missing, or a change of one vertex would have led to it. So some missing set has no such member, and we can peel those off the whole graph. What stays is the *core*: ${outside.length > 0 ? vertexCount(core.length) : "all of it, this time"}. In a large network it is usually a small part.`,
      ...state(),
      scene: { graph, groups: [], vertexMarks: marked(outside, "faded") },
      lines: [2],
    };
  }

  function found(set: Subgraph, isNew: boolean): Step {
    const twin = pool.findIndex((other) => sameSet(other, set));
    const fate = twin < 0 ? "The pool has as good by now." : say`That is ${W(twin)}.`;
    return {
      title: isNew ? "A set that the pool had missed" : "List the sets above the bar",
      say: say`${WAYS[listed++] ?? WAYS.at(-1)} ${S}, with ${densityOf(set)}. ${isNew ? "It is new, and pushes the last out of the pool." : fate}`,
      ...state(set),
      lines: [3],
    };
  }

  const passes: Step[][] = [];
  for (const event of trace.listing) {
    if (event.kind === "cut") cuts++;
    else if (event.kind === "closed") {
      [pool, listed] = [event.pool, 0];
      passes.push([closed(passes.length === 0)]);
    } else {
      const step = event.kind === "narrowed" ? narrowed(event.core) : found(event.set, event.isNew);
      nth(passes, -1).push(step);
    }
  }

  const slidesOf = (steps: readonly Step[]) => steps.map((step) => () => step);
  const later = passes.slice(1).flat();
  const again: Step = {
    title: "Check again, with a higher bar",
    say: `The pool has changed, so the same steps are repeated until a pass finds nothing new. The bar ends at ${densityOf(nth(pool, -1))}.`,
    ...state(),
    lines: [1, 2, 3, 4],
    folded: slidesOf(later),
  };
  const end: Step = {
    title: `${counted(cuts, "cut")} against ${whole(slow)}`,
    say: say`${ties(nth(pool, 0).density, nth(pool, -1).density) ? "The bar is the highest density there is" : "Nothing denser is missing"}, so the pool holds the three densest sets: the same densities for ${counted(cuts, "min cut")}, where Algorithm 3 took ${whole(slow)}. A pass needs at most about $k$ times $n$ cuts. Each but the last makes the pool denser, and densities have only polynomially many values, so the listing is polynomial for every $k$. The next lesson shows what that buys.`,
    ...state(),
    lines: [4],
  };
  return slidesOf([...nth(passes, 0), ...(later.length > 1 ? [again] : later), end]);
}
