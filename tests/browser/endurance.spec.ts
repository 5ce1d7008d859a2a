import { randomLcg } from "d3-random";
import { Graph } from "../../pkg/node.js";
import { field, formula, reaches, rows, settled, solverWorker, title, visit } from "./explore";
import { expect, test } from "./fixture";
import { openLesson } from "./learn";
import { MOVES, openTab, press } from "./moves";

test.use({ actionTimeout: 20_000 });

const SEED = Number(process.env.TOPDENSE_SEED ?? 1);

/** Runs in a worker, before its own code. */
function exposeMemory() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...given) => {
    const result = await instantiate(...given);
    self.wasmMemory = result.instance.exports.memory;
    return result;
  };
}

/** What the package, run here in Node, gives for these settings; nothing if it refuses them. */
function solveAgain({ ids, edges, weights }, address: URLSearchParams) {
  const [k, lambda, seed] = ["k", "lambda", "seed"].map((name) => Number(address.get(name)));
  try {
    const given = Graph.fromEdges(ids, edges, ids, weights);
    const scale = address.get("weights");
    const graph = scale ? given.withWeights({ scale }) : given;
    const settings = {
      k,
      seed,
      lambda: lambda || (address.has("lambda") ? graph.suggestedLambda() : graph.defaultLambda(k)),
    };
    const algorithm = address.get("algorithm");
    const { subgraphs, density, overlap } =
      algorithm === "search"
        ? graph.sweep(settings).find(({ to }) => settings.lambda < to)
        : graph.solve({ ...settings, algorithm });
    const sets = subgraphs.map(({ vertices }) => vertices);
    return { ...settings, sets, net: density - settings.lambda * overlap };
  } catch {
    return undefined;
  }
}

/** Lets the page come to rest, and says whether it had an answer to compare. */
async function expectPictureToMatchSettings(page) {
  await expect(page.locator(".message.reading")).toHaveCount(0);
  for (const name of ["Explore", "Pause", "Solve again"]) await press(page, name);
  await page.getByRole("radio", { name: "Graph" }).dispatchEvent("click");
  await reaches(page, /settled|refused|empty/);
  await expect(page.locator(".editor .picture")).toHaveAttribute("aria-busy", "false");
  // The address trails a moving slider.
  await page.waitForTimeout(1000);
  const address = new URLSearchParams(new URL(page.url()).hash.slice(1));
  const drawn = await page.locator(".editor .picture").evaluate(({ picture }) => {
    const { graph, groups } = picture.scene();
    const sets = groups.map(({ vertices }) => [...vertices]);
    return {
      name: graph.name,
      ids: graph.ids,
      edges: [...graph.edges],
      weights: graph.weights && [...graph.weights],
      sets,
    };
  });
  await expect(title(page)).toHaveText(drawn.name);
  const chosen = (name) => page.getByRole("combobox", { name, exact: true });
  await expect(chosen("Graph")).toHaveValue(address.get("graph"));
  await openTab(page, "Method");
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue(
    address.get("algorithm"),
  );

  const answer = solveAgain(drawn, address);
  expect(drawn.sets, `${address}`).toEqual(answer?.sets ?? []);
  if (!answer) return false;
  await expect(field(page, "k")).toHaveValue(`${answer.k}`);
  await expect(field(page, "λ")).toHaveValue(`${answer.lambda}`);
  await openTab(page, "Groups");
  await expect(rows(page)).toHaveCount(answer.k);
  expect(Math.abs((await formula(page)).net - answer.net)).toBeLessThan(0.0051);
  return true;
}

/**
 * Repeats a round of work until the same worker has had the same wasm memory after five in a row.
 * A worker that is replaced starts the count again, since that would hide a leak.
 */
async function expectMemoryToLevelOff(page, name: string, round: () => Promise<void>) {
  const seen = [];
  const isLevel = () =>
    seen.length >= 5 &&
    seen
      .slice(-5)
      .every(({ worker, bytes }, _, [first]) => worker === first.worker && bytes === first.bytes);
  while (!isLevel()) {
    expect(seen.length, `${name}: ${seen.map(({ bytes }) => bytes)}`).toBeLessThan(20);
    await round();
    const ofScript = page.workers().filter((worker) => worker.url().includes(name));
    const roles = await Promise.all(
      ofScript.map((worker) => worker.evaluate(() => self.name).catch(() => "ended")),
    );
    const workers = ofScript.filter((_, at) => !["helper", "layout", "ended"].includes(roles[at]));
    // The solver has a second one for the halos.
    expect(workers, `workers for ${name}`).toHaveLength(name === "solver" ? 2 : 1);
    const worker = name === "solver" ? await solverWorker(page) : workers[0];
    seen.push({ worker, bytes: await worker.evaluate(() => self.wasmMemory.buffer.byteLength) });
  }
}

test(`after 500 random moves all is as it should be (seed ${SEED})`, async ({ page, context }) => {
  test.setTimeout(900_000);
  const logged = [];
  context.on("console", (message) => logged.push(message.text()));
  await context.route(/\.worker/, async (route) => {
    // A worker may be ended while its script is on its way.
    await route
      .fetch()
      .then((response) => response.text())
      .then((code) =>
        route.fulfill({ contentType: "text/javascript", body: `(${exposeMemory})();${code}` }),
      )
      .catch(() => {});
  });
  const random = randomLcg(SEED);
  const dice = (limit) => Math.floor(random() * limit);
  const names = Object.keys(MOVES);
  const made = [];
  let compared = 0;

  await visit(page);
  // Some moves are possible only now and then, so a few more may be needed to make each.
  while (made.length < 500 || (new Set(made).size < names.length && made.length < 1000)) {
    const name = names[dice(names.length)];
    if (!(await test.step(name, () => MOVES[name](page, dice)))) continue;
    made.push(name);
    await expect(page.locator(".failure")).toHaveCount(0);
    if (made.length % 25 === 0 && (await expectPictureToMatchSettings(page))) compared++;
  }
  expect(new Set(made)).toEqual(new Set(names));
  expect(compared).toBeGreaterThanOrEqual(10);

  await expectMemoryToLevelOff(page, "solver", async () => {
    for (const settings of ["algorithm=half&weights=log", "k=2&atLeast=2", "algorithm=peeling"]) {
      await page.goto(`/#graph=karate&${settings}`);
      await settled(page);
    }
  });
  await expectMemoryToLevelOff(page, "lessons", async () => {
    for (const lesson of ["goldberg", "half", "lambda"]) await openLesson(page, lesson);
  });
  expect(logged).toEqual([]);
});
