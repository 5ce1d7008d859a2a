// The crate tests the judges. These test that clicks can build what they accept.

import { expect, test } from "vitest";
import { checkExercise, exerciseTask } from "../../../pkg/page/lessons";
import { distance, nearestOnSegment } from "../../draw/geometry";
import { graphOf } from "../../graph/data";
import { laidOut } from "../../layout/testing";
import { Slider, Switch } from "../parts/controls";
import { elementsOf, engineOn, textOf } from "../testing";
import { KINDS } from "./kinds";
import { CLEARANCE, onRing, placed } from "./place";

const SEEDS = [...Array(40).keys(), 2 ** 32 - 1];

async function build({ show }, { solution, edges }, name) {
  const cursorOf = (kind) => elementsOf(show().tools, kind)[0]?.props.cursor;
  await cursorOf(Slider)?.set(Math.round(100 * solution.lambda));
  const isGiven = (list) =>
    name === "fool-peeling" && edges.some((e) => `${e}` === `${list.toSorted((a, b) => a - b)}`);
  for (const [at, list] of solution.lists.entries()) {
    cursorOf(Switch)?.set(at);
    // A second click turns a forced vertex into a banned one.
    const clicks = name === "chain" && at === 1 ? [...list, ...list] : list;
    if (!isGiven(list)) for (const vertex of clicks) await show().onVertex(vertex);
  }
}

test.each(KINDS)(
  "$name is solved by its controls, and not before",
  async ({ name, start }) => {
    for (const seed of SEEDS) {
      const task = exerciseTask(name, seed);
      const { positions } = laidOut(graphOf(name, task.names, task.edges.flat()));
      const work = await start({ ...task, positions }, engineOn);
      expect(checkExercise(name, seed, work.attempt.wanted).isRight).toBe(false);
      await build(work, task, name);
      expect(checkExercise(name, seed, work.attempt.wanted).isRight, `seed ${seed}`).toBe(true);
      const { say, reading, figures } = work.show();
      expect(textOf([say, reading, figures])).not.toMatch(/undefined|NaN|\[object|\$/);
    }
  },
  30_000,
);

test("no edge grazes a vertex, and few graphs need the ring for that", () => {
  let rings = 0;
  for (const { name } of KINDS.slice(0, -1)) {
    for (const seed of SEEDS) {
      const { names, edges } = exerciseTask(name, seed);
      const positions = placed(laidOut(graphOf(name, names, edges.flat())));
      const at = (vertex) => ({ x: positions[2 * vertex], y: positions[2 * vertex + 1] });
      const gaps = edges.flatMap(([u, v]) =>
        [...names.keys()]
          .filter((w) => w !== u && w !== v)
          .map((w) => distance(at(w), nearestOnSegment(at(w), at(u), at(v)))),
      );
      expect(Math.min(...gaps)).toBeGreaterThan(CLEARANCE - 0.01);
      rings += Number(`${positions}` === `${onRing(names.length)}`);
    }
  }
  expect(rings).toBeLessThan(SEEDS.length / 4);
});
