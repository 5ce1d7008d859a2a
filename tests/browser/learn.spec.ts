import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { drop } from "./explore";
import { expect, test } from "./fixture";
import {
  button,
  clickVertex,
  cutShort,
  explanation,
  heading,
  LESSONS,
  openLesson,
  ready,
  scrubber,
  useOwnGraph,
  workStep,
} from "./learn";

test.use({ reducedMotion: "reduce" });

const slider = (page: Page, name: string) => page.getByRole("slider", { name, exact: true });
const figures = (page: Page) => page.locator(".learn-figure");
const picker = (page: Page) => page.getByRole("combobox", { name: "Graph", exact: true });

/** Visits each step of each lesson by a remote control, as it opens and as it ends. */
async function walk(page: Page, more: string, visit: (where: string) => Promise<void>) {
  for (const name of LESSONS) {
    await page.goto(`/#lesson=${name}${more}`);
    await expect(page).toHaveURL(new RegExp(`lesson=${name}&step=[a-z]`));
    const last = Number(await scrubber(page).getAttribute("max"));
    for (let step = 0; step <= last; step++) {
      if (step > 0) await page.keyboard.press("PageDown");
      await expect(scrubber(page)).toHaveValue(`${step}`);
      await visit(`${name} ${step}`);
      await workStep(page);
      await visit(`${name} ${step}, worked`);
    }
  }
}

for (const [more, width, height] of [
  ["", 1366, 768],
  ["&mode=present", 1024, 768],
  ["&mode=present", 1366, 768],
  ["&mode=embed", 800, 600],
] as const) {
  test(`every step fits ${width}×${height} ${more}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await walk(page, more, async (where) => {
      expect.soft(await cutShort(page), where).toEqual([]);
    });
  });
}

test("on a phone, every step's claim and first figure are on the screen", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 844 });
  await walk(page, "", async (where) => {
    if (where.endsWith("worked")) return;
    const { title, top, width } = await page.evaluate(() => ({
      title: document.querySelector(".learn h2").getBoundingClientRect().top,
      top: document.querySelector(".learn-figure > *").getBoundingClientRect().top,
      width: document.documentElement.scrollWidth,
    }));
    expect.soft([title > 0, top < 560, width], where).toEqual([true, true, 390]);
    // Whoever has scrolled down to the pseudocode must come back up with the next step.
    await page.evaluate(() => scrollTo(0, 2000));
  });
});

test("on a phone, the controls cover no figure", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const [lesson, step] of [
    ["half", "chain"],
    ["hardness", "sharing"],
  ]) {
    await openLesson(page, lesson, step);
    const [figure, controls, picture] = await Promise.all(
      [".learn-drawing", ".learn-handles", ".learn-picture"].map((part) =>
        page.locator(part).boundingBox(),
      ),
    );
    expect(figure.y + figure.height).toBeLessThanOrEqual(controls.y);
    expect(controls.y + controls.height).toBeLessThanOrEqual(picture.y + 1);
  }
});

test("a tooltip covers no vertex", async ({ page }) => {
  await openLesson(page, "half", "chain");
  const points = await page
    .locator(".learn .picture")
    .evaluate((root) => root.picture.scene().graph.ids.map((_, v) => root.picture.screenPoint(v)));
  for (const [vertex, { x, y }] of points.entries()) {
    await page.mouse.move(x, y);
    await expect(page.getByRole("tooltip").locator("strong")).toHaveText("ABCDEFGH"[vertex]);
    const { y: top } = await page.getByRole("tooltip").boundingBox();
    expect(top).toBeGreaterThan(Math.max(...points.map((point) => point.y)));
  }
});

test("a link opens its step by name or by released number, and a bad one says so", async ({
  page,
}) => {
  for (const [lesson, step, name, title] of [
    ["goldberg", "flow", "flow", "Flow fills the network"],
    ["goldberg", 3, "raise", "Raise the guess"],
    ["two-thirds", 7, "mix", "Where 2/3 comes from"],
    ["distinct", 20, "lawler", "Lawler's split"],
    ["peeling", 999, "fooled", "Peeling can be fooled"],
    ["half", "average", "drop", "Or drop a shared vertex"],
  ]) {
    await openLesson(page, lesson, step);
    await expect(heading(page)).toContainText(title);
    await expect(page).toHaveURL(new RegExp(`lesson=${lesson}&step=${name}$`));
  }
  await openLesson(page, "peeling", "juggle");
  await expect(
    page.getByText("There is no step named “juggle”; the steps are peel,"),
  ).toBeVisible();
  await openLesson(page, "juggling");
  await expect(page.getByText("There is no lesson named “juggling”")).toBeVisible();
  await expect(heading(page)).toHaveText("The problem: groups that overlap");
});

test("keys step, a question can be answered, and neither adds history", async ({ page }) => {
  await openLesson(page, "peeling");
  const entries = await page.evaluate(() => history.length);
  const keys = { End: 6, PageUp: 5, ArrowLeft: 4, PageDown: 5, Home: 0, ArrowRight: 1 };
  for (const [key, step] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expect(scrubber(page)).toHaveValue(`${step}`);
  }
  await button(page, "Next step").click();
  await button(page, /below the average degree/).click();
  await expect(explanation(page)).toContainText("Not quite. The lowest degree is never above");
  await button(page, /below the density/).click();
  await expect(explanation(page)).toContainText("Right.");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("Page Down runs an animation and answers a question before it moves on", async ({ page }) => {
  await openLesson(page, "two-thirds", "mix");
  await page.keyboard.press("PageDown");
  await expect(button(page, "Stop")).toBeVisible();
  await expect(explanation(page)).toContainText("This is the bottom");
  await expect(button(page, "Run through")).toBeVisible();
  for (const words of ["Why is every other x safe", "Right.", "Two thirds for every k"]) {
    await page.keyboard.press("PageDown");
    await expect(explanation(page)).toContainText(words);
  }
});

test("Page Down steps whatever was touched last, except a name being typed", async ({ page }) => {
  await openLesson(page, "goldberg", "network");
  const touches = [
    [() => slider(page, "g").click(), 2],
    [() => figures(page).getByRole("button", { name: "A" }).click(), 3],
    [() => clickVertex(page, 0), 4],
    [() => page.getByRole("combobox", { name: "Run on" }).focus(), 5],
  ] as const;
  for (const [touch, next] of touches) {
    await touch();
    await workStep(page);
    await page.keyboard.press("PageDown");
    await expect(scrubber(page)).toHaveValue(`${next}`);
    await ready(page);
  }
  await ready(page);
  await button(page, "Edit").click();
  await clickVertex(page, 4);
  for (const key of ["ArrowLeft", "Home", "End", "PageUp", "PageUp", "Space"]) {
    await page.getByRole("textbox", { name: "Name" }).press(key);
  }
  await expect(scrubber(page)).toHaveValue("5");
  await expect(explanation(page)).not.toContainText("Right.");
});

test("the keyboard's focus survives reaching either end", async ({ page }) => {
  await openLesson(page, "hardness", "partition");
  await button(page, "Previous step").press("Enter");
  await expect(button(page, "Next step")).toBeFocused();
  await page.keyboard.press("End");
  await expect(button(page, "Previous step")).toBeFocused();
});

test("a cut is made by mouse or keys, and the flow runs until it meets the cheapest", async ({
  page,
}) => {
  await openLesson(page, "goldberg", "cut");
  await clickVertex(page, 2);
  await figures(page).getByRole("button", { name: "E" }).click();
  await figures(page).getByRole("button", { name: "F" }).press("Space");
  await expect(explanation(page)).toContainText("This cut costs 14.");
  await expect(scrubber(page)).toHaveValue("2");
  await slider(page, "g").press("Home");
  await expect(explanation(page)).toContainText("This cut costs 4.");

  await openLesson(page, "goldberg", "flow");
  await button(page, "Run through").click();
  await expect(explanation(page)).toContainText(
    "cancels flow from A to B. The flow is 17, and no path",
  );
});

test("each arc of the network has a head, and no pipe runs through a label", async ({ page }) => {
  for (const [step, graph, arcs] of [
    ["cut", "lesmis", 12],
    ["force", "lesmis", 18],
    ["min-cut&on=part", "lesmis", 24],
  ] as const) {
    await openLesson(page, "goldberg", step, graph);
    expect(await figures(page).locator(".learn-head").count()).toBeGreaterThanOrEqual(arcs);
    const crossed = await figures(page)
      .locator("svg")
      .first()
      .evaluate((svg) => {
        const pipes = [...svg.querySelectorAll(".learn-pipe")];
        const labels = [...svg.querySelectorAll("text[x][y]")].filter((text) => text.textContent);
        const isCrossed = (text) => {
          const { x, y, width, height } = text.getBBox();
          const points = [0, 0.25, 0.5, 0.75, 1].flatMap((across) =>
            [0.25, 0.5, 0.8].map((down) => new DOMPoint(x + across * width, y + down * height)),
          );
          return pipes.some((pipe) => points.some((point) => pipe.isPointInStroke(point)));
        };
        return labels.filter(isCrossed).map((text) => text.textContent);
      });
    expect(crossed, step).toEqual([]);
  }
});

test("old sets drop out as vertices are forced and banned", async ({ page }) => {
  await openLesson(page, "distinct", "two-sets");
  await clickVertex(page, 1);
  await expect(figures(page)).toContainText(/W₁still fits.*W₂lacks B/);
  await clickVertex(page, 7);
  await expect(explanation(page)).toContainText("is S, with 11/8 ≈ 1.38. No new set is denser.");
  await openLesson(page, "half", "chain");
  await button(page, "Run through").click();
  await expect(explanation(page)).toContainText("5 of 5 old sets ruled out, with 3 vertices");
});

test("dragging in the chart finds the bottom at 2/3", async ({ page }) => {
  await openLesson(page, "two-thirds", "mix");
  const chart = page.getByRole("group", { name: "Guaranteed share" });
  const [from, to] = [
    await chart.getByText("1/3").last().boundingBox(),
    await chart.getByText("2/3").last().boundingBox(),
  ];
  await page.mouse.move(from.x, from.y - 80);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width / 2, to.y - 80);
  await expect(explanation(page)).toContainText("This is the bottom");
});

test("the game scores three sets against the algorithms and the optimum", async ({ page }) => {
  await openLesson(page, "objective", "game");
  await button(page, "Show an answer").click();
  await expect(explanation(page)).toContainText("That is the optimum");
  await ready(page);
  const sets = await page
    .locator(".learn .picture")
    .evaluate((root) => root.picture.scene().groups.map(({ vertices }) => vertices));
  await page.reload();
  await ready(page);
  for (const [at, vertices] of sets.entries()) {
    await expect(figures(page)).toContainText("You–");
    await button(page, `W${"₁₂₃"[at]}`).click();
    for (const vertex of vertices) await clickVertex(page, vertex);
  }
  await expect(explanation(page)).toContainText("That is the optimum");
  await expect(figures(page)).toContainText(/You9\.72.*singletons5\.52/);
});

test("an edit keeps the step, and the header names what is on screen", async ({ page }) => {
  await openLesson(page, "hardness", "decide");
  await expect(picker(page).locator(":checked")).toHaveText("The lesson's graph");
  await expect(explanation(page)).toContainText("the answer is no");
  await button(page, "Edit").click();
  for (const vertex of [3, 5]) await clickVertex(page, vertex);
  await expect(explanation(page)).toContainText("the answer is yes");
  await expect(page).toHaveURL(/step=decide&on=graph/);
  await expect(picker(page).locator(":checked")).toHaveText(/one edge moved \(edited\)/);
});

test("every lesson takes what “Run on” offers of a large graph", async ({ page }) => {
  await openLesson(page, "hardness");
  await picker(page).selectOption("lesmis");
  await expect(explanation(page)).toContainText("up to 16 vertices, and this one has 77");
  await button(page, "Use the lesson's own graph").click();
  await expect(heading(page)).toHaveText("Why settle for two thirds?");
  await useOwnGraph(page);
  await expect(page).toHaveURL(/on=part/);
  await expect(picker(page).locator(":checked")).toHaveText("What fits of Les Misérables");
  const tabs = await page.getByRole("navigation", { name: "Lessons" }).getByRole("button").all();
  for (const [at, tab] of tabs.entries()) {
    await tab.click();
    await ready(page);
    await page.keyboard.press("End");
    await expect(button(page, "Next step")).toBeDisabled();
    await page.keyboard.press("Home");
    const size = [0, 1, 6].includes(at) ? 77 : 12;
    await expect(page.getByRole("application")).toHaveAccessibleName(
      new RegExp(`: ${size} vertices`),
    );
  }
});

test("a lesson follows a dropped file, whose names stay text", async ({ page }) => {
  await openLesson(page, "peeling", "peak");
  await drop(page, "names.txt", "<b>x</b> $\\frac\n$\\frac d\nd <b>x</b>\n");
  await expect(explanation(page)).toContainText(/The next to go is (<b>x<\/b>|\$\\frac)/);
  await openLesson(page, "hardness");
  await drop(page, "pair.txt", "a b\n");
  await expect(explanation(page)).toContainText("needs at least 4 vertices, and this graph has 2");
});

test("a lesson neither counts nor draws the weights that Explore uses", async ({ page }) => {
  const scale = () =>
    page.locator(".picture").evaluate((root) => root.picture.scene()?.graph.scale);
  await page.goto("/#graph=lesmis&weights=linear&lesson=peeling&on=graph");
  await expect(explanation(page)).toContainText("254 edges on 77 vertices");
  await ready(page);
  expect(await scale()).toBeUndefined();
  await button(page, "Explore").click();
  await expect.poll(scale).toBe("linear");
});

test("the paper's page leads to each result's step", async ({ page }) => {
  await openLesson(page, "objective");
  await button(page, "The paper").click();
  await page.getByRole("row", { name: "Theorem 14" }).getByRole("link").click();
  await expect(explanation(page)).toContainText(/Where 1\/2 comes from\s*Paper: Theorem 14/);
});

test("the contents list every step, and mark the route and what is optional", async ({ page }) => {
  await openLesson(page, "objective");
  await button(page, "Contents").click();
  const steps = page.getByRole("article").getByRole("listitem");
  await expect(steps).toHaveCount(74);
  const linksOf = (mark: string) =>
    steps
      .filter({ has: page.getByText(mark, { exact: true }) })
      .getByRole("link")
      .evaluateAll((links) => links.map(({ hash }) => /lesson=(.*)/.exec(hash)[1]));
  expect(await linksOf("optional")).toEqual([
    "distinct&step=pool",
    "distinct&step=cuts",
    "lambda&step=moves",
    "lambda&step=search",
  ]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  const { length } = await linksOf("route");
  await page.getByRole("link", { name: "The paper in one hour" }).click();
  await expect(scrubber(page)).toHaveAttribute("aria-valuetext", `1 of ${length}`);
  await button(page, "2 Peeling").click();
  await expect(page).toHaveURL(/lesson=peeling&step=peel$/);
});
