import { readFileSync } from "node:fs";
import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { initSync } from "../../pkg/page/engine";
import { Session } from "./session";
import { sweepOf } from "./sweep";

initSync({ module: readFileSync("pkg/page/engine_bg.wasm") });

const draw = randomLcg(1);
const edges = Uint32Array.from({ length: 600 }, () => 80 * draw() ** 2);
const weights = Float64Array.from({ length: 300 }, draw);
const topology = { vertexCount: 80, edges, weighting: { weights, scale: "log" } };
const requestFor = (k) => ({ k, lambda: "auto", algorithm: "search", seed: 3 });

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Helpers on real engines, which answer after random pauses. The first may come to a bad end. */
function helpers(fate: "lives" | "crashes" | "falls silent" = "lives") {
  const started = [];
  class Helper {
    answers = 0;
    isEnded = false;
    place = started.push(this) - 1;
    async postMessage(call) {
      const { id, input } = structuredClone(call);
      if (input.topology) this.session = new Session(input.topology, Helper, 1);
      await pause(20 * draw());
      if (this.place === 0 && this.answers === 1 && fate !== "lives") {
        return fate === "crashes" && this.onmessage({ data: { crash: "out of memory" } });
      }
      const steps = this.session.search(input.task);
      let step = steps.next();
      while (!step.done) step = steps.next();
      this.answers++;
      this.onmessage({ data: { id, result: step.value } });
    }
    terminate() {
      this.isEnded = true;
    }
  }
  return { Helper, started };
}

/** Runs a job as the worker does, unless it is dropped first, and gathers the reports of sweeps. */
async function run(session, job, isDropped = () => false) {
  const reports = [];
  const hear = (report) => report.kind === "sweep" && reports.push(report);
  for (const wait of session.run({ kind: "explore", ...job }, hear)) {
    await (wait ?? new Promise(setImmediate));
    if (isDropped()) break;
  }
  return reports;
}

function finished(reports) {
  const sweep = sweepOf(reports.at(-1));
  expect(sweep.done).toBe(true);
  return sweep.pieces;
}

// A lower k has too little work for five workers.
const request = requestFor(26);
const alone = finished(await run(new Session(topology, helpers().Helper, 1), { request }));

test.each([
  [2, "lives"],
  [5, "lives"],
  [5, "crashes"],
  [5, "falls silent"],
])("%i workers give the sweep of one (the first helper %s)", async (cores, fate) => {
  const { Helper, started } = helpers(fate);
  const session = new Session(topology, Helper, cores);
  expect(finished(await run(session, { request }))).toEqual(alone);
  expect(started).toHaveLength(cores - 1);
  expect(started.every(({ answers }) => answers > 0)).toBe(true);
  session.free();
  expect(started.every(({ isEnded }) => isEnded)).toBe(true);
});

test("a sweep that is left while its searches are out ends the same", async () => {
  const { Helper, started } = helpers();
  const session = new Session(topology, Helper, 5);
  const answers = () => started.reduce((sum, helper) => sum + helper.answers, 0);
  await run(session, { request }, () => answers() > 5);
  await run(session, { request: requestFor(25) }, () => answers() > 15);
  expect(finished(await run(session, { request }))).toEqual(alone);
});

test("a running sweep that is asked for at every step reports only what has changed", () => {
  const session = new Session(topology, helpers().Helper, 1);
  const reports = [];
  const hear = (report) => report.kind === "sweep" && reports.push(report);
  while (!reports.at(-1)?.done) {
    const steps = session.run({ kind: "explore", request: requestFor(8) }, hear);
    for (let step = 0; step < 3; step++) steps.next();
  }
  const running = reports.slice(0, -1).map(({ pieces }) => JSON.stringify(pieces));
  expect(running.length).toBeGreaterThan(2);
  expect(new Set(running).size).toBe(running.length);
});

test("a small sweep starts no helper, and its first report has sound groups", async () => {
  const { Helper, started } = helpers();
  const reports = await run(new Session(topology, Helper, 8), { request: requestFor(4) });
  expect(started).toEqual([]);
  const lambda = reports[0].story.scale.suggested;
  const net = ({ pieces }) => Math.max(...pieces.map((at) => at.density - lambda * at.overlap));
  expect(net(reports[0]) / net(reports.at(-1))).toBeGreaterThan(0.9);
});

test("a sweep that the page has is not sent again, and one ahead is sent once, finished", async () => {
  const session = new Session(topology, helpers().Helper, 1);
  const reports = await run(session, { request: requestFor(25), hasSweep: true, ahead: [26] });
  expect(reports).toHaveLength(1);
  expect(finished(reports)).toEqual(alone);
});

test("a large graph gets true groups before its sweep has a report, in place of the last outcome", () => {
  const edges = Uint32Array.from({ length: 240_000 }, () => 8000 * draw() ** 2);
  const session = new Session({ vertexCount: 8000, edges }, helpers().Helper, 1);
  function firstAnswer(k, algorithm = "search") {
    const heard = [];
    const job = { kind: "explore", request: { ...requestFor(k), algorithm } };
    for (const _ of session.run(job, (report) => heard.push(report))) {
      const first = heard.find(({ kind }) => kind === "solved" || kind === "sweep");
      if (first) return first;
    }
  }
  const pairs = new Set();
  for (let at = 0; at < edges.length; at += 2) {
    const [u, v] = edges.slice(at, at + 2).sort();
    if (u !== v) pairs.add(u * 8000 + v);
  }
  expect(firstAnswer(4, "densest").algorithm).toBe("densest");
  const { subgraphs } = firstAnswer(3).outcome.family;
  expect(new Set(subgraphs.map(({ vertices }) => `${vertices}`)).size).toBe(3);
  for (const { vertices, density } of subgraphs) {
    const has = new Set(vertices);
    const inside = [...pairs].filter((pair) => has.has(pair % 8000) && has.has((pair / 8000) | 0));
    expect(density).toBe(inside.length / vertices.length);
    expect(density).toBeGreaterThan(1);
  }
  // The page keeps one outcome, so the one before is gone.
  expect(firstAnswer(4, "densest").algorithm).toBe("densest");
});
