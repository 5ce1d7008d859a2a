import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import {
  field,
  formula,
  lesmis,
  memberships,
  net,
  openTab,
  paperScore,
  reaches,
  recount,
  rows,
  settled,
  slider,
  title,
  type,
  visit,
} from "./explore";
import { expect, test } from "./fixture";

test("opens on Les Misérables, solved, with numbers that can be counted again", async ({
  page,
}) => {
  await visit(page);
  await expect(title(page)).toHaveText("Les Misérables");
  await expect(rows(page)).toHaveCount(5);
  for (const part of [slider(page, "k"), slider(page, "λ"), net(page), rows(page).last()]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);

  const lambda = Number(await field(page, "λ").inputValue());
  const { density, overlap } = recount(lesmis, await memberships(page));
  const shown = await formula(page);
  expect(shown.density).toBeCloseTo(density, 2);
  expect(shown.overlap).toBeCloseTo(overlap, 2);
  expect(shown.net).toBeCloseTo(density - lambda * overlap, 2);
  expect(await paperScore(page)).toBeCloseTo(density + lambda * (2 * 10 - overlap), 2);
  await expect(page.locator(".certificate")).toContainText(/net is proved to be at least \d/);
  await expect(page.locator(".paper-score")).toContainText(/at least \d.*guarantees 2\/3/);
});

test("λ takes the groups from near-copies to separate, and overlap never rises", async ({
  page,
}) => {
  await visit(page);
  await slider(page, "λ").press("Home");
  await expect(rows(page).nth(1)).toContainText(/1 with/);
  const overlaps = [(await formula(page)).overlap];
  const next = page.getByRole("button", { name: "Next change" });
  while (await next.isEnabled()) {
    await next.click();
    overlaps.push((await formula(page)).overlap);
  }
  expect(overlaps.length).toBeGreaterThan(5);
  expect(overlaps).toEqual(overlaps.toSorted((a, b) => b - a));
  expect(overlaps[0]).toBeGreaterThan(7);
  expect(overlaps.at(-1)).toBe(0);
});

test("play runs to the end of the slider", async ({ page }) => {
  await visit(page);
  await slider(page, "λ").fill("290");
  await page.getByRole("button", { name: /^Play/ }).click();
  await expect(slider(page, "λ")).toHaveValue("300");
  await expect(page.getByRole("button", { name: /^Play/ })).toBeVisible();
});

test("a link shows the same answer as the moves that led to it", async ({ page, context }) => {
  await visit(page);
  for (const k of ["9", "2", "7"]) await slider(page, "k").fill(k);
  await type(page, "λ", "0.4");
  await settled(page);
  await expect(rows(page)).toHaveCount(7);
  await expect(page).toHaveURL(/#graph=lesmis&k=7&lambda=0.4&algorithm=search$/);

  const other = await context.newPage();
  await visit(other, new URL(page.url()).hash);
  expect(await memberships(other)).toEqual(await memberships(page));
});

test("back and forward move between graphs, with their settings", async ({ page }) => {
  await visit(page, "#graph=florentine&k=5&lambda=2");
  await page.getByRole("combobox", { name: "Graph" }).selectOption("karate");
  await expect(rows(page)).toHaveCount(4);
  await page.goBack();
  await expect(title(page)).toHaveText("Florentine families");
  await expect(rows(page)).toHaveCount(5);
  await expect(field(page, "λ")).toHaveValue("2");
  await page.goForward();
  await expect(title(page)).toHaveText("Zachary's karate club");
});

test("the Learn view is a step in the history, and Explore is as it was left", async ({ page }) => {
  await visit(page, "#graph=karate&k=4&lambda=2");
  const before = await formula(page);
  await page.getByRole("button", { name: "Learn", exact: true }).click();
  await expect(page).toHaveURL(/lesson=objective/);
  await expect(page.getByRole("button", { name: "Next step" })).toBeVisible();
  await page.goBack();
  await settled(page);
  expect(await formula(page)).toEqual(before);
});

test("every graph in the gallery is solved", async ({ page }) => {
  await visit(page);
  const picker = page.getByRole("combobox", { name: "Graph" });
  const labels = await picker.locator(":scope > option").allInnerTexts();
  expect(labels).toHaveLength(8);
  for (const label of [labels.at(-1), ...labels.slice(0, -1)]) {
    await picker.selectOption({ label });
    await expect(title(page)).toHaveText(label);
    await settled(page);
    await expect(rows(page)).toHaveCount(Number(await field(page, "k").inputValue()));
  }
  await picker.selectOption("planted-1");
  await page.getByRole("button", { name: "Another" }).click();
  await expect(page).toHaveURL(/graph=planted-2/);
  await expect(picker).toHaveValue("planted-2");
});

test("an algorithm that ignores λ says so, and keeps its sets", async ({ page }) => {
  await visit(page, "#algorithm=densest&lambda=0.1");
  await expect(slider(page, "λ")).toHaveAccessibleDescription(/densest ignores λ/);
  const before = await formula(page);
  await type(page, "λ", "5");
  await settled(page);
  const after = await formula(page);
  expect([after.density, after.overlap]).toEqual([before.density, before.overlap]);
  expect(after.net).toBeLessThan(0);
});

test("the comparison has every algorithm, and draws the one chosen", async ({ page }) => {
  await visit(page, "#graph=florentine&k=3&lambda=0.75");
  await page.getByRole("tab", { name: "Method" }).click();
  await expect(page.locator(".comparison")).toHaveAttribute("aria-busy", "false");
  const nets = await page.locator(".comparison .value").allInnerTexts();
  expect(nets).toHaveLength(7);
  expect(Math.max(...nets.map((net) => Number(net.replace("−", "-"))))).toBe(3.36);

  await page.getByRole("button", { name: /^exact/ }).click();
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("exact");
  await expect(page.locator(".certificate")).toContainText("Proved optimal");
  await page.getByRole("button", { name: /^singletons/ }).click();
  await expect.poll(async () => (await formula(page)).net).toBe(0);
  await expect(page.locator(".certificate")).not.toContainText("optimal");
});

test("exact is not offered on too large a graph, and a link to it says why", async ({ page }) => {
  await visit(page);
  await openTab(page, "Method");
  await expect(page.locator(".comparison .value")).toHaveCount(6);
  await expect(page.getByRole("option", { name: "exact" })).toHaveCount(0);
  await openTab(page, "Groups");
  await page.goto("/#algorithm=exact");
  await reaches(page, "refused");
  await expect(page.getByRole("alert")).toContainText("this one has 77");
  await expect(rows(page)).toHaveCount(0);
  await page.getByRole("button", { name: "Use search" }).click();
  await expect(rows(page)).toHaveCount(5);
});

test("the heat map names the vertices that a pair shares", async ({ page }) => {
  await visit(page, "#lambda=0.3");
  const [first, second] = await memberships(page);
  const shared = first.filter((name) => second.includes(name));
  const overlap = shared.length ** 2 / first.length / second.length;
  await page.getByRole("tab", { name: "Overlap" }).click();
  await page.getByRole("application", { name: /^Overlap/ }).press("ArrowRight");
  await expect(page.locator(".heat-note")).toContainText(`1 and 2 share ${shared.length} vert`);
  await expect(page.locator(".heat-note")).toContainText(
    `${overlap.toFixed(2)}. ${shared.join(", ")}`,
  );
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 390],
] as const) {
  test(`axe finds nothing in the ${colorScheme} theme at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme });
    await visit(page, "#lambda=0.3&colour=red");
    for (const [name, part] of [
      ["Groups", "ol.groups"],
      ["Overlap", ".heat-map"],
      ["Data", ".weights"],
      ["Method", ".comparison[aria-busy=false]"],
    ]) {
      await page.getByRole("tab", { name }).click();
      await expect(page.locator(part)).toBeVisible();
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

test("opened without a server, index.html says how to start", async ({ page, faults }) => {
  await page.goto(pathToFileURL("index.html").href);
  await expect(page.getByText("npm start")).toBeVisible();
  // The browser's refusal to load a module from a file is the cause, and is expected.
  faults.length = 0;
});
