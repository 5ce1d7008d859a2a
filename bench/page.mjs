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
  table("Slider move to new picture, k = 5: median and worst", "graph", ...VIEWS);
  for (const id of ids) {
    const page = await open(`#graph=${id}&k=5&lambda=auto`);
    const cells = [];
    for (const view of VIEWS) {
      await page.evaluate(switchView, view);
      cells.push(medianAndWorst(await page.evaluate(slide, SLIDER_MOVES)).join(", "));
    }
    row(`${id}`, ...cells);
    await page.close();
  }
}

/**
 * Runs in the page. The time to the new view, and the longest wait for a frame on the way.
 * @param {string} view
 */
async function switchView(view) {
  const { painted } = /** @type {Probed} */ (globalThis);
  const labels = [...document.querySelectorAll(".view-switch label")];
  const start = performance.now();
  let [last, longest] = [start, 0];
  labels
    .find((label) => label.textContent?.toLowerCase() === view)
    ?.querySelector("input")
    ?.click();
  const end = await painted(() => {
    [last, longest] = [performance.now(), Math.max(longest, performance.now() - last)];
    return document.querySelector(`.${view === "graph" ? "picture" : view}[aria-busy=false]`);
  });
  return [end - start, longest];
}

/**
 * Runs in the page, which is at k = 20. The request goes out as the file's graph is shown.
 * @param {[name: string, text: string]} file
 */
async function drop([name, text]) {
  const { painted, drawn } = /** @type {Probed} */ (globalThis);
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  const isRead = () => document.querySelector(".caption h2")?.textContent === name;
  let asked = Number.NaN;
  new MutationObserver((_, observer) => {
    if (!isRead()) return;
    asked = performance.now();
    observer.disconnect();
  }).observe(document.body, { subtree: true, childList: true, characterData: true });

  const dropped = performance.now();
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
  const [answered, pictured] = await Promise.all([
    painted(() => isRead() && /\d/.test(document.querySelector("[name=net]")?.textContent ?? "")),
    drawn(({ graph, groups }) => graph.name === name && groups.length === 20),
  ]);
  return [asked - dropped, answered - asked, pictured - dropped];
}

/** @param {Open} open */
async function large(open) {
  if (!hasPublicGraphs()) return;
  const columns = ["drop to graph read", "request to first answer", "drop to picture"];
  table("A large file on the page: search, k = 20", "graph", ...columns);
  const switches = [];
  for (const name of LARGE) {
    const page = await open("#graph=karate&k=20");
    /** @type {[string, string]} */
    const file = [`${name}.txt`, readFileSync(graphFile(name), "utf8")];
    row(name, ...(await page.evaluate(drop, file)).map((ms) => time({ ms })));
    await page.waitForSelector("[data-phase=settled] .picture[aria-busy=false]", {
      timeout: 300_000,
    });
    const cells = [name];
    for (const view of ["panels", "matrix", "graph"]) {
      cells.push((await page.evaluate(switchView, view)).map((ms) => time({ ms })).join(", "));
    }
    switches.push(cells);
    await page.close();
  }
  table(
    "Switching view, k = 20: time, and longest wait for a frame",
    "graph",
    "to panels",
    "to matrix",
    "to graph",
  );
  for (const cells of switches) row(...cells);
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
    await page.waitForSelector("[data-phase=settled] .picture[aria-busy=false]", {
      timeout: 300_000,
    });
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
