// The built page in Chromium, each figure from a fresh browser profile. Times are taken inside the
// page, from the cause to the first frame that has the new picture.
import { readFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/lib/chromium.mjs";
import { root } from "../scripts/lib/run.mjs";
import { buildHosted } from "../scripts/page/site.mjs";
import { host } from "../scripts/page/static-host.mjs";
import { graphFile, hasPublicGraphs } from "./graphs.mjs";
import { LARGE } from "./solver.mjs";
import { row, table, time } from "./table.mjs";

const FOLDER = path.join(root, "target/pages/bench");
const LOADS = 5;
const SLIDER_MOVES = 40;
const LOOK_MILLISECONDS = 3000;
const VIEWS = ["graph", "panels", "matrix"];

/** @typedef {import("../www/draw/scene").Scene} Scene */
/** @typedef {(wanted: (scene: Scene) => boolean) => Promise<number>} Drawn */
/** @typedef {typeof globalThis & { painted: typeof painted, drawn: Drawn, first: Promise<number> }} Probed */
/** @typedef {(hash: string) => Promise<import("@playwright/test").Page>} Open */

/**
 * Runs in the page. When the first frame in which `condition` holds has been painted.
 * @param {() => unknown} condition
 * @returns {Promise<number>}
 */
function painted(condition) {
  return new Promise((resolve) => {
    // A timer set during a frame fires once that frame's drawing is done.
    const afterFrame = () => requestAnimationFrame(() => setTimeout(check));
    const check = () => (condition() ? resolve(performance.now()) : afterFrame());
    afterFrame();
  });
}

/** Runs in the page, before its own code. */
function probe() {
  const page = /** @type {Probed} */ (globalThis);
  page.drawn = (wanted) =>
    page.painted(() => {
      const picture = document.querySelector(".picture[aria-busy=false]");
      const scene = picture && Reflect.get(picture, "picture")?.scene();
      return scene && wanted(scene);
    });
  page.first = page.drawn(({ groups }) => groups.length > 0);
}

/** @param {number[]} times */
function medianAndWorst(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return [sorted[sorted.length >> 1], sorted.at(-1)].map((ms = Number.NaN) => time({ ms }));
}

/**
 * @param {Open} open
 * @param {() => number} bytesSent
 */
async function firstLoad(open, bytesSent) {
  const times = [];
  for (let load = 0; load < LOADS; load++) {
    const page = await open("");
    times.push(await page.evaluate(() => /** @type {Probed} */ (globalThis).first));
    await page.close();
  }
  table("The page's first load, from a local server", "gzipped", "solved picture", "worst");
  row(`${Math.round(bytesSent() / 1024)} KiB`, ...medianAndWorst(times));
}

/**
 * Runs in the page. Moves λ across its range, and times the moves that change the sets.
 * @param {number} moves
 */
async function slide(moves) {
  const { painted } = /** @type {Probed} */ (globalThis);
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("[aria-label=λ]"));
  const times = [];
  const answer = () => document.querySelector("ol.groups")?.textContent;
  for (let move = 0; move <= moves; move++) {
    const [before, start] = [answer(), performance.now()];
    slider.valueAsNumber = (Number(slider.max) * move) / moves;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    const end = await painted(() =>
      document.querySelector(":is(.picture, .view)[aria-busy=false]"),
    );
    if (move > 0 && answer() !== before) times.push(end - start);
  }
  return times;
}

/** @param {Open} open */
async function slider(open) {
  const first = await open("");
  const picker = first.getByRole("combobox", { name: "Graph" }).locator(":scope > option");
  const ids = await picker.evaluateAll((all) => all.map((each) => each.getAttribute("value")));
  await first.close();
  const columns = [...VIEWS, "a new k", "the next k"];
  table("Slider move to new picture, k = 5: median and worst", "graph", ...columns);
  for (const id of ids) {
    const page = await open(`#graph=${id}&k=5&lambda=auto`);
    // As a person would. The page prepares its next pictures meanwhile.
    await page.waitForTimeout(LOOK_MILLISECONDS);
    const cells = [];
    for (const view of VIEWS) {
      await page.evaluate(switchView, view);
      cells.push(medianAndWorst(await page.evaluate(slide, SLIDER_MOVES)).join(", "));
    }
    await page.evaluate(switchView, "graph");
    const [first = Number.NaN] = await page.evaluate(moveK, 8);
    await page.waitForTimeout(LOOK_MILLISECONDS);
    const [next = Number.NaN] = await page.evaluate(moveK, 9);
    row(`${id}`, ...cells, time({ ms: first }), time({ ms: next }));
    await page.close();
  }
}

/**
 * Runs in the page.
 * @param {string} view
 */
function switchView(view) {
  const labels = [...document.querySelectorAll(".view-switch label")];
  labels
    .find((label) => label.textContent?.toLowerCase() === view)
    ?.querySelector("input")
    ?.click();
  const { painted } = /** @type {Probed} */ (globalThis);
  return painted(() =>
    document.querySelector(`.${view === "graph" ? "picture" : view}[aria-busy=false]`),
  );
}

/**
 * Runs in the page. The times from a drop to the first groups, the first map and the finished one.
 * @param {[name: string, text: string]} file
 */
async function drop([name, text]) {
  const { painted } = /** @type {Probed} */ (globalThis);
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  /** @param {string} selector */
  const shows = (selector) =>
    painted(
      () =>
        document.querySelector(".caption h2")?.textContent === name &&
        document.querySelector(selector),
    );
  const dropped = performance.now();
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
  const times = await Promise.all([
    shows("ol.groups li"),
    // Its edges may still be coming in, so the picture can be busy.
    painted(() => {
      const picture = document.querySelector(".picture");
      return picture && Reflect.get(picture, "picture")?.scene()?.graph.name === name;
    }),
    shows("[data-map=final] .picture[aria-busy=false]"),
  ]);
  return times.map((at) => at - dropped);
}

/**
 * Runs in the page. The times from a move of k to its first groups, and to the end of its sweep.
 * @param {number} k
 */
async function moveK(k) {
  const { painted } = /** @type {Probed} */ (globalThis);
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("[aria-label=k]"));
  const start = performance.now();
  slider.valueAsNumber = k;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  // Groups that come just after a frame are in the list, but not yet on the screen.
  do await new Promise(requestAnimationFrame);
  while (document.querySelectorAll("ol.groups > li").length !== k);
  await new Promise((resolve) => setTimeout(resolve));
  const first = performance.now();
  const isSwept = () => document.querySelector(":is([data-phase=proving], [data-phase=settled])");
  return [first - start, (isSwept() ? first : await painted(isSwept)) - start];
}

/**
 * Runs in the page. The time between frames while λ is dragged or the map zoomed, and as it comes to rest.
 * @param {"slide" | "zoom"} kind
 */
async function frames(kind) {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("[aria-label=λ]"));
  const pane = /** @type {HTMLElement} */ (document.querySelector(".picture-pane"));
  const { x, y, width, height } = pane.getBoundingClientRect();
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  for (let step = 0; step < 60 || document.querySelector(".picture[aria-busy=true]"); step++) {
    if (step < 60 && kind === "slide") {
      slider.valueAsNumber = 5 * step;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    } else if (step < 60) {
      const at = { clientX: x + width / 2 + step, clientY: y + height / 2, bubbles: true };
      pane.dispatchEvent(new WheelEvent("wheel", { ...at, deltaY: -15 }));
    }
    await new Promise(requestAnimationFrame);
    gaps.push(performance.now() - last);
    last = performance.now();
  }
  return gaps;
}

/** @param {number[]} times */
const cells = (times) => times.map((ms) => time({ ms }));

/** @param {import("@playwright/test").Page} page */
const atRest = (page) =>
  page.waitForSelector("[data-phase=settled] .picture[aria-busy=false]", { timeout: 300_000 });

/** @param {Open} open */
async function large(open) {
  if (!hasPublicGraphs()) return;
  /** @type {[drops: string[][], moves: string[][]]} */
  const [drops, moves] = [[], []];
  for (const name of LARGE) {
    const page = await open("#graph=karate");
    /** @type {[string, string]} */
    const file = [`${name}.txt`, readFileSync(graphFile(name), "utf8")];
    drops.push([name, ...cells(await page.evaluate(drop, file))]);
    await atRest(page);
    // Another seed, so that no sweep is kept from the file's own k.
    await page.evaluate(() => location.assign("#graph=own&k=3&lambda=auto&seed=1"));
    await page.waitForSelector("ol.groups > li:nth-child(3):last-child");
    await atRest(page);
    const fresh = await page.evaluate(moveK, 20);
    await page.evaluate(moveK, 3);
    const [back = Number.NaN] = await page.evaluate(moveK, 20);
    await atRest(page);
    const gestures = [
      await page.evaluate(frames, /** @type {const} */ ("slide")),
      await page.evaluate(frames, /** @type {const} */ ("zoom")),
    ];
    moves.push([
      name,
      ...cells([...fresh, back]),
      ...gestures.map((gaps) => medianAndWorst(gaps).join(", ")),
    ]);
    await page.close();
  }
  table("From the drop of a large file", "graph", "first groups", "first map", "finished map");
  for (const each of drops) row(...each);
  const columns = [
    "first groups",
    "whole sweep",
    "back to that k",
    "frames as λ moves",
    "frames of a zoom",
  ];
  table("A move to k = 20; then frames, median and worst", "graph", ...columns);
  for (const each of moves) row(...each);
}

export async function page() {
  await buildHosted(FOLDER);
  const site = await host(FOLDER);
  const browser = await chromium.launch(launchOptions);
  /** @type {Open} */
  async function open(hash) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(`globalThis.painted = ${painted}; (${probe})()`);
    await page.goto(site.url + hash);
    await page.evaluate(() => /** @type {Probed} */ (globalThis).first);
    await atRest(page);
    return page;
  }
  try {
    await firstLoad(open, site.bytesSent);
    await slider(open);
    await large(open);
  } finally {
    await browser.close();
    site.close();
  }
}
