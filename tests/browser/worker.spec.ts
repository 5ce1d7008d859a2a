import { availableParallelism } from "node:os";
import { randomLcg } from "d3-random";
import { drop, formula, reaches, rows, settled, solverWorker, title, type, visit } from "./explore";
import { expect, test } from "./fixture";
import { button, explanation } from "./learn";

function randomGraph(vertices: number, edges: number) {
  const random = randomLcg(5);
  const vertex = () => Math.floor(vertices * random() ** 2);
  return Array.from({ length: edges }, () => `${vertex()} ${vertex()}\n`).join("");
}

/** Sets the solver to work that takes far longer than any test waits. */
async function startLongWork(page, algorithm: string) {
  await visit(page, "#k=2&algorithm=densest");
  await drop(page, "large.txt", randomGraph(30_000, 150_000));
  await expect(title(page)).toHaveText("large.txt");
  await settled(page);
  await page.evaluate((algorithm) => {
    location.hash = `graph=own&k=1000&algorithm=${algorithm}`;
  }, algorithm);
  await expect(page.getByRole("progressbar", { name: "Progress" })).toBeVisible();
}

test("long work can be cancelled, and the next request is answered", async ({ page }) => {
  await startLongWork(page, "search");
  const worker = await solverWorker(page);
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await page.getByRole("button", { name: "Cancel" }).click();
  await reaches(page, "cancelled");
  await closed;
  await expect(rows(page)).not.toHaveCount(2);
  await expect(title(page)).toHaveText("large.txt");

  await type(page, "k", "3");
  await expect(rows(page)).toHaveCount(3);
});

test("the neighbouring values of k are prepared while the tab is shown", async ({ page }) => {
  await page.addInitScript(() => {
    window.isHidden = true;
    window.swept = [];
    Object.defineProperty(document, "hidden", { get: () => window.isHidden });
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener("message", ({ data: { report } }) => {
          if (report?.kind === "sweep" && report.done) swept.push(Number(report.key.split(",")[1]));
        });
      }
    };
  });
  const swept = () => page.evaluate(() => window.swept);
  await visit(page, "#graph=karate&k=3");
  await page.waitForTimeout(2000);
  expect(await swept()).toEqual([3]);
  await page.evaluate(() => {
    window.isHidden = false;
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await expect.poll(swept).toEqual([3, 4, 2, 5, 1]);
  await type(page, "k", "4");
  await expect(rows(page)).toHaveCount(4);
  await expect.poll(swept).toEqual([3, 4, 2, 5, 1, 6]);
});

test("a sweep ends the same when a helper dies", async ({ page }) => {
  test.skip(availableParallelism() < 2, "one core has no helpers");
  const hash = "#graph=lesmis&k=20";
  await visit(page, hash);
  const undisturbed = await formula(page);
  await page.goto("about:blank");
  let deaths = 0;
  page.on("worker", async (worker) => {
    const dieIfHelper = () => self.name === "helper" && Boolean(setTimeout(close, 50));
    if (await worker.evaluate(dieIfHelper).catch(() => false)) deaths++;
  });
  await visit(page, hash);
  expect(deaths).toBeGreaterThan(0);
  expect(await formula(page)).toEqual(undisturbed);
  await expect(page.locator(".messages")).not.toContainText("solver");
});

test("a newer request does not wait for a stale one", async ({ page }) => {
  await startLongWork(page, "peeling");
  await reaches(page, "solving");
  await type(page, "k", "3");
  await expect(rows(page)).toHaveCount(3);
});

for (const [death, kill] of [
  ["throws", () => void setTimeout(() => new Uint8Array(2 ** 52))],
  ["is ended without a word", () => void setTimeout(close)],
] as const) {
  test(`the page recovers when the worker ${death}`, async ({ page, faults }) => {
    await visit(page, "#graph=karate&k=3");
    const before = await formula(page);
    await (await solverWorker(page)).evaluate(kill);
    await expect(page.locator(".messages")).toContainText("was started again");
    expect(await formula(page)).toEqual(before);
    await type(page, "k", "4");
    await settled(page);
    await expect(rows(page)).toHaveCount(4);
    // The provoked error may be logged; nothing else may.
    faults.splice(0, faults.length, ...faults.filter((fault) => !/array/i.test(fault)));
  });
}

const DEATHS = {
  "is ended without a word": "setTimeout(close, 500)",
  "runs out of memory": "new Uint8Array(2 ** 52)",
};

/** Makes a kind of worker die instead of doing its first task, until the result is called. */
async function doom(context, name: string, death: string) {
  // The layout's worker runs the solver's script, under a name of its own.
  const [script, isMeant] = name === "layout" ? ["solver", 'self.name === "layout"'] : [name, true];
  let trap = `if (${isMeant}) addEventListener("message", (event) => { event.stopImmediatePropagation(); ${death} });`;
  await context.route(new RegExp(`${script}\\.worker`), async (route) => {
    const code = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/javascript", body: trap + code });
  });
  return () => {
    trap = "";
  };
}

for (const [death, code] of Object.entries(DEATHS)) {
  test.describe(`a worker that ${death} gives a message, and the graph stays:`, () => {
    test.afterEach(({ faults }) => {
      faults.splice(0, faults.length, ...faults.filter((fault) => !/array/i.test(fault)));
    });

    test("the reader", async ({ page, context }) => {
      await visit(page, "#graph=karate&k=3");
      const revive = await doom(context, "files", code);
      await drop(page, "small.txt", randomGraph(20, 60));
      await expect(page.getByRole("alert")).toContainText("Could not open “small.txt”");
      await expect(title(page)).toHaveText("Zachary's karate club");
      await expect(rows(page)).toHaveCount(3);
      revive();
      await drop(page, "small.txt", randomGraph(20, 60));
      await expect(title(page)).toHaveText("small.txt");
    });

    test("the layout", async ({ page, context }) => {
      const revive = await doom(context, "layout", code);
      await page.goto("/#graph=karate&k=3");
      await expect(page.getByRole("alert")).toContainText("could not be laid out");
      await expect(rows(page)).toHaveCount(3);
      revive();
      await page.getByRole("button", { name: "Lay out again" }).click();
      await type(page, "k", "4");
      await expect
        .poll(() =>
          page.locator(".picture").evaluate((root) => root.picture.scene()?.groups.length),
        )
        .toBe(4);
    });

    test("the lessons", async ({ page, context }) => {
      const revive = await doom(context, "lessons", code);
      await page.goto("/#graph=karate&lesson=peeling");
      await expect(explanation(page)).toContainText("This lesson could not be run");
      revive();
      await button(page, /Min cuts/).click();
      await expect(button(page, "Next step")).toBeEnabled();
      await button(page, "Explore").click();
      await expect(title(page)).toHaveText("Zachary's karate club");
    });
  });
}

test("a solver that cannot start is reported, and can be tried again", async ({
  page,
  context,
}) => {
  const engine = /engine_bg[^?]*\.wasm$/;
  await context.route(engine, (route) =>
    route.fulfill({ contentType: "application/wasm", body: "" }),
  );
  await page.goto("/");
  await reaches(page, "failed");
  await expect(page.getByRole("alert")).toContainText([
    "The solver stopped again",
    "The graph could not be laid out",
  ]);
  await context.unroute(engine);
  await page.getByRole("button", { name: "Solve again" }).click();
  await expect(rows(page)).toHaveCount(5);
  await page.getByRole("button", { name: "Lay out again" }).click();
  await settled(page);
  await expect(page.locator(".status")).toHaveCount(0);
});

test("k = 1,000 leaves the list and the heat map usable", async ({ page }) => {
  await visit(page, "#algorithm=densest");
  await drop(page, "medium.txt", randomGraph(1500, 2500));
  await expect(title(page)).toHaveText("medium.txt");
  await type(page, "k", "1000");
  await page.getByRole("button", { name: "Show 50 more of the other 950" }).click();
  await expect(rows(page)).toHaveCount(100);
  await page.getByRole("tab", { name: "Overlap" }).click();
  await expect(page.locator(".heat-cells canvas")).toHaveAttribute("width", "1000");
});
