// Each example was chosen to show one thing. These tests say what.
import { expect, test } from "vitest";
import { figure1Sets } from "../gallery/figure1";
import { EXAMPLES } from "./examples";
import { engineOn } from "./testing";

const rooms = (lesson) => EXAMPLES[lesson].map(engineOn);

test("objective pairs the sets that the paper names", () => {
  const { nested, crossing } = rooms("objective")[0].objective();
  const sets = [...nested.sets, crossing.sets[1]].map(({ vertices }) => vertices);
  expect(sets).toEqual([figure1Sets.densest, figure1Sets.nested, figure1Sets.crossing]);
  expect(crossing.pairs[0].shared).toHaveLength(1);
});

test("peeling finds the densest set, then misses it", () => {
  const [found, missed] = rooms("peeling").map((room) => room.peeling());
  expect(found.best).toEqual(found.densest);
  expect(missed.best.density).toBeLessThan(missed.densest.density);
});

test("goldberg raises its guess twice", () => {
  const { cuts } = rooms("goldberg")[0].goldberg([], []);
  expect(cuts.map(({ isDenser }) => isDenser)).toEqual([true, true, false]);
});

test("distinct has a set that only the listing's cuts find, and far fewer cuts", () => {
  const { rounds, listing, listed } = rooms("distinct")[0].distinct();
  expect(rounds.map(({ found }) => found)).toEqual(listed.slice(1));
  expect(listing.some(({ isNew }) => isNew)).toBe(true);
  const cuts = listing.filter(({ kind }) => kind === "cut").length;
  expect(rounds[0].cuts + rounds[1].cuts).toBeGreaterThan(5 * cuts);
});

test("two-thirds has lines that cross well below the optimum", () => {
  const { linesCross, middle } = rooms("two-thirds")[0].twoThirds();
  expect(linesCross).toBe(true);
  expect(middle.better.score).toBeLessThan(0.85 * middle.optimum.score);
});

test("half shows both cases of Phase 2, after a set that does not cross", () => {
  const [few, many] = rooms("half").map((room) => room.half());
  const phase2 = ({ events }) => events.find(({ kind }) => kind === "completing");
  expect(few.rounds.length).toBeGreaterThan(1);
  expect(phase2(few).shared.length).toBeLessThanOrEqual(3);
  const { shared } = phase2(many);
  expect(shared.length).toBeGreaterThanOrEqual(4);
  expect(many.events.some(({ vertex, isNew }) => isNew && shared.includes(vertex))).toBe(true);
});

test("lambda gains at every stage, and an adjustment changes who goes first", () => {
  const { paper, peelings, peeled, moves, search } = rooms("lambda")[0].lambda();
  const [{ degrees, removed }] = peelings[1];
  expect(degrees[removed]).toBeGreaterThan(Math.min(...degrees));
  expect(peeled.score).toBeGreaterThan(paper.score);
  expect(moves.length).toBeGreaterThan(1);
  expect(search.score).toBeGreaterThan(moves.at(-1).after.score + 0.01);
});

test("hardness has a graph that splits, and one edge moved so that it does not", () => {
  expect(rooms("hardness").map((room) => room.hardness().splits)).toEqual([true, false]);
  const [before, after] = EXAMPLES.hardness.map(({ edges }) => `${edges}`.match(/\d+,\d+/g));
  expect(after).toHaveLength(before.length);
  expect(after.filter((edge) => !before.includes(edge))).toHaveLength(1);
});
