// Each example was chosen to show one thing. These tests say what.
import { expect, test } from "vitest";
import { figure1Sets } from "../../gallery/testing";
import { edgesOf } from "../parts/scenes";
import { wasmOn } from "../testing";
import { EXAMPLES } from "./examples";

const engines = (lesson) => EXAMPLES[lesson].map(wasmOn);

test("objective pairs the sets that the paper names", () => {
  const { nested, crossing } = engines("objective")[0].objective();
  const sets = [...nested.sets, crossing.sets[1]].map(({ vertices }) => vertices);
  expect(sets).toEqual([figure1Sets.densest, figure1Sets.nested, figure1Sets.crossing]);
  expect(crossing.pairs[0].shared).toHaveLength(1);
});

test("peeling finds the densest set, and then misses it however it breaks ties", () => {
  const [found, missed] = engines("peeling").map((engine) => engine.peeling());
  expect(found.turns[found.peak].left).toEqual(found.densest);
  const edges = edgesOf(EXAMPLES.peeling[1]);
  const seen = new Map();
  function peak(left) {
    const inside = edges.filter((ends) => ends.every((end) => left.includes(end)));
    if (inside.length === 0 || seen.has(`${left}`)) return seen.get(`${left}`) ?? 0;
    const degrees = left.map((vertex) => inside.filter((ends) => ends.includes(vertex)).length);
    const lowest = left.filter((_, at) => degrees[at] === Math.min(...degrees));
    const later = lowest.map((gone) => peak(left.filter((vertex) => vertex !== gone)));
    seen.set(`${left}`, Math.max(inside.length / left.length, ...later));
    return seen.get(`${left}`);
  }
  expect([peak(missed.turns[0].left.vertices), missed.densest.density]).toEqual([35 / 22, 1.7]);
  expect(missed.share).toBeCloseTo(35 / 22 / 1.7);
});

test("goldberg has a path that cancels flow, and then raises its guess twice", () => {
  const [, ring, layered] = engines("goldberg");
  expect(ring.flow(1.25).latest.cancels).toEqual([0, 1]);
  expect(layered.goldberg([], []).cuts.map(({ profit }) => profit > 0)).toEqual([
    true,
    true,
    false,
  ]);
});

test("distinct splits twice, has a second set that is two vertices from the first, and far fewer cuts", () => {
  const { rounds, listed, splits, cuts } = engines("distinct")[0].distinct();
  expect(rounds.map(({ found }) => found)).toEqual(listed.slice(1));
  expect(splits.map(({ length }) => length)).toEqual([8, 6]);
  expect(listed[0].vertices.filter((v) => !listed[1].vertices.includes(v))).toHaveLength(2);
  expect(cuts.algorithm3).toBeGreaterThan(4 * Math.max(cuts.solver, cuts.lawler));
});

test("two-thirds falls to 71% of a proved optimum", () => {
  const { samples, worst, isProved } = engines("two-thirds")[0].twoThirds();
  expect(isProved).toBe(true);
  expect(Math.max(...samples[worst].shares)).toBeLessThan(0.71);
});

test("half shows both cases of Phase 2 after a set that does not cross, then gets under 58% of the distance", () => {
  const [few, many, ring] = engines("half");
  const phase2 = ({ events, answer }) => {
    const taken = events.filter(({ kind }) => kind === "took");
    const ends = `${[taken.at(-1).crosses, taken.length - 1]}`;
    return answer.pairs.find(({ first, second }) => `${[first, second]}` === ends);
  };
  expect(few.phaseOne().length).toBeGreaterThan(1);
  expect(phase2(few.half()).shared.length).toBeLessThanOrEqual(3);
  const trace = many.half();
  const { shared } = phase2(trace);
  expect(shared.length).toBeGreaterThanOrEqual(4);
  expect(trace.events.some(({ vertex, isAdded }) => isAdded && shared.includes(vertex))).toBe(true);
  expect(ring.half().answer.distance / 20).toBeLessThan(0.58);
});

test("lambda gains at every stage, and an adjustment changes who goes first", () => {
  const { paper, peelings, peeled, moves, search } = engines("lambda")[0].lambda();
  const [{ degrees, removed }] = peelings[1];
  expect(degrees[removed]).toBeGreaterThan(Math.min(...degrees));
  expect(peeled.score).toBeGreaterThan(paper.score);
  expect(moves.length).toBeGreaterThan(1);
  expect(search.score).toBeGreaterThan(moves.at(-1).after.score + 0.01);
});

test("hardness has a graph that splits, and one edge moved so that it does not", () => {
  expect(engines("hardness").map((engine) => engine.hardness().isPartition)).toEqual([true, false]);
  const [before, after] = EXAMPLES.hardness.map(({ edges }) => `${edges}`.match(/\d+,\d+/g));
  expect(after).toHaveLength(before.length);
  expect(after.filter((edge) => !before.includes(edge))).toHaveLength(1);
});
