// `node bench/sweep.mjs command|page [OTHER]` times the sweep at k = 20. OTHER is another checkout,
// such as an earlier release, which is then built and measured by turns with this one.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/lib/chromium.mjs";
import { fail, root } from "../scripts/lib/run.mjs";
import { host } from "../scripts/page/static-host.mjs";
import { graphFile, hasPublicGraphs } from "./graphs.mjs";
import { LARGE } from "./solver.mjs";
import { percent, row, table, time } from "./table.mjs";

const K = 20;
const ROUNDS = process.argv[2] === "page" ? 3 : 5;
const [part = "", other] = process.argv.slice(2);
const checkouts = [root, ...(other ? [path.resolve(other)] : [])];
const GRAPHS = ["lesmis", ...LARGE];

/** @param {number} ms */
const shown = (ms) => time({ ms });
/** @type {(ours: number, theirs: number) => string} */
const share = (ours, theirs) => (ours / theirs).toFixed(2);

/** @type {(checkout: string, name: string, ...flags: string[]) => { ms: number, json: any }} */
function timed(checkout, name, ...flags) {
  const program = path.join(checkout, "target/release/topdense");
  const start = performance.now();
  const text = execFileSync(program, [graphFile(name), `-k${K}`, "--json", ...flags], {
    stdio: "pipe",
    maxBuffer: 2 ** 30,
  });
  return { ms: performance.now() - start, json: JSON.parse(text.toString()) };
}

/**
 * The middle result of each trial. They take turns, since a machine's speed drifts.
 * @template {{ ms: number }} Result
 * @param {(() => Result | Promise<Result>)[]} trials
 */
async function byTurns(trials) {
  const results = trials.map(() => /** @type {Result[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, trial] of trials.entries()) results[at]?.push(await trial());
  }
  return results.map((runs) => runs.sort((a, b) => a.ms - b.ms)[ROUNDS >> 1]);
}

/** @type {(sweep: { intervals: { density: number, overlap: number }[] }, lambda: number) => number} */
const netAt = ({ intervals }, lambda) =>
  Math.max(...intervals.map(({ density, overlap }) => density - lambda * overlap));

async function command() {
  for (const cwd of checkouts) {
    execFileSync("cargo", ["build", "--quiet", "--release"], { cwd, stdio: "inherit" });
  }
  const columns = ["one thread", "all cores", "all ÷ one", "search alone", "net ÷ search's"];
  const compared = other ? ["other", "all ÷ other", "mean net ÷ other's"] : [];
  table(`The command's sweep, k = ${K}, with reading`, "graph", ...columns, ...compared);
  for (const name of GRAPHS) {
    const [one, all, search, theirs] = await byTurns([
      () => timed(root, name, "--sweep", "--threads=1"),
      () => timed(root, name, "--sweep"),
      () => timed(root, name, "--lambda=auto"),
      ...checkouts.slice(1).map((checkout) => () => timed(checkout, name, "--sweep")),
    ]);
    if (!one || !all || !search) return;
    if (JSON.stringify(one.json) !== JSON.stringify(all.json)) fail(`${name}: the sweeps differ.`);

    const { lambda, net } = { ...search.json.settings, ...search.json };
    const cells = [shown(one.ms), shown(all.ms), share(all.ms, one.ms), shown(search.ms)];
    cells.push(percent(netAt(all.json, lambda) / net));
    if (theirs) {
      // From 1/128 of the suggested λ to 4 times it, in steps of √2.
      const lambdas = Array.from({ length: 19 }, (_, step) => lambda * 2 ** (step / 2 - 7));
      const shares = lambdas.map((at) => netAt(all.json, at) / netAt(theirs.json, at));
      const mean = shares.reduce((sum, each) => sum + each) / shares.length;
      cells.push(shown(theirs.ms), share(all.ms, theirs.ms), percent(mean));
    }
    row(name, ...cells);
  }
}

/**
 * Runs in the page. Sets k, and times the first frame that lists as many groups, and the solver's
 * report that the sweep is done, unless the page `has` that already.
 * @param {{ k: number, has?: boolean }} move
 */
async function moveK({ k, has }) {
  /** @type {Promise<number>} */
  const done = new Promise((resolve) => {
    if (has) resolve(Number.NaN);
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply(post, /** @type {Worker} */ worker, sent) {
        worker.addEventListener("message", ({ data: { report } }) => {
          if (report?.done && report.key?.startsWith(`search,${k},`)) resolve(performance.now());
        });
        return Reflect.apply(post, worker, sent);
      },
    });
  });
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("[aria-label=k]"));
  const rows = ":is([aria-label=Groups], [aria-label=Subgraphs]) > li";
  const start = performance.now();
  slider.valueAsNumber = k;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (document.querySelectorAll(rows).length !== k);
  // A timer set during a frame fires once that frame's drawing is done.
  await new Promise((resolve) => setTimeout(resolve));
  return { first: performance.now() - start, done: (await done) - start };
}

async function page() {
  const sites = [];
  for (const cwd of checkouts) {
    const folder = path.join(cwd, "target/pages/bench");
    const script = pathToFileURL(path.join(cwd, "scripts/page/site.mjs"));
    const build = `(await import("${script}")).buildHosted(${JSON.stringify(folder)})`;
    execFileSync(process.execPath, ["--input-type=module", "-e", `await ${build}`], { cwd });
    sites.push(await host(folder));
  }
  const browser = await chromium.launch(launchOptions);
  const columns = ["first groups", "sweep", "back to k = 2"];
  const compared = other ? [...columns.map((name) => `other: ${name}`), "sweep ÷ other's"] : [];
  table(`The page, from k = 2 to k = ${K}`, "graph", ...columns, ...compared);
  for (const name of GRAPHS) {
    /** @param {{ url: string }} site */
    async function trial(site) {
      const tab = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      tab.setDefaultTimeout(120_000);
      const settled = () => tab.waitForSelector("[data-phase=settled] .picture[aria-busy=false]");
      await tab.goto(`${site.url}#graph=karate&k=2&lambda=auto`);
      await settled();
      const file = { name, mimeType: "text/plain", buffer: readFileSync(graphFile(name)) };
      await tab.locator("input[type=file]").first().setInputFiles(file);
      await tab.locator(".caption h2", { hasText: name }).waitFor();
      // The file opens at its suggested k, which could be K. With another seed, that is no help.
      await tab.evaluate(() => location.assign("#graph=own&k=2&lambda=auto&seed=1"));
      await tab.evaluate(moveK, { k: 2, has: true });
      await settled();
      const { first, done } = await tab.evaluate(moveK, { k: K });
      await settled();
      const back = await tab.evaluate(moveK, { k: 2, has: true });
      await tab.close();
      return { ms: done, cells: [first, done, back.first].map(shown) };
    }
    const [ours, theirs] = await byTurns(sites.map((site) => () => trial(site)));
    if (ours)
      row(name, ...ours.cells, ...(theirs ? [...theirs.cells, share(ours.ms, theirs.ms)] : []));
  }
  await browser.close();
  for (const site of sites) site.close();
}

const run = { command, page }[part] ?? fail("Usage: node bench/sweep.mjs command|page [OTHER]");
console.log(`${availableParallelism()} cores, Node ${process.version}`);
if (hasPublicGraphs()) await run();
