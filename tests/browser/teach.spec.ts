// The lecturer's modes, and figures as files.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { settled } from "./explore";
import { expect, test } from "./fixture";
import {
  button,
  clickVertex,
  cutShort,
  heading,
  openLesson,
  ready,
  scrubber,
  workStep,
} from "./learn";

test.use({ reducedMotion: "reduce" });

async function choose(page: Page, menu: string, item: string) {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("button", { name: item }).click();
}

const pagesOf = async (page: Page) =>
  (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)?.length;

test("a presentation has large type and no chrome, and runs on through the lessons", async ({
  page,
}) => {
  await openLesson(page, "peeling", "result");
  const size = () =>
    heading(page).evaluate((title) => Number.parseFloat(getComputedStyle(title).fontSize));
  const usual = await size();
  await choose(page, "Teach", "Present");
  await expect(page).toHaveURL(/mode=present/);
  await expect(page.getByRole("navigation")).toHaveCount(0);
  expect(await size()).toBeGreaterThan(1.2 * usual);
  await page.keyboard.press("PageDown");
  await expect(heading(page)).toHaveText("Is any set denser than g?");
  await ready(page);
  await clickVertex(page, 0);
  await page.keyboard.press("ArrowLeft");
  await expect(heading(page)).toHaveText("The result: half, in linear time");
  await expect(page).toHaveURL(/lesson=peeling&step=result&mode=present/);
  await page.keyboard.press("Escape");
  await expect(button(page, "Teach")).toBeVisible();
});

test("Page Down alone presents the route, from the problem to the comparison", async ({ page }) => {
  test.slow();
  await page.goto("/#route=hour&mode=present");
  const [titles, sizes] = [[], []];
  await ready(page);
  const count = Number(await scrubber(page).getAttribute("max")) + 1;
  for (let at = 0; at < count; at++) {
    await expect(scrubber(page)).toHaveValue(`${at}`);
    await ready(page);
    titles.push(await heading(page).textContent());
    const onScreen = (texts) =>
      texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
    sizes.push(...(await page.locator(".learn-drawing text:not(:empty)").evaluateAll(onScreen)));
    await workStep(page);
    await page.keyboard.press("PageDown");
  }
  expect(new Set(titles).size).toBe(count);
  expect([titles[1], titles.at(-1)]).toEqual([
    "The paper's three results",
    "The algorithms side by side",
  ]);
  expect(Math.min(...sizes)).toBeGreaterThan(14);
  await expect(page).toHaveURL(/lesson=lambda&step=race&route=hour&mode=present/);

  await page.goto("/#route=hour&mode=handout");
  const printed = page.locator("section:has(.learn-caption) > h3");
  await expect(printed).toContainText(titles);
  for (const worked of [
    "5 of 5 old sets ruled out",
    "This is the bottom",
    "every vertex exactly",
  ]) {
    await expect(page.getByRole("article")).toContainText(worked);
  }
});

test("the code to embed shows the same step in a frame", async ({ page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openLesson(page, "goldberg", "flow");
  await choose(page, "Teach", "Embed");
  await button(page, "Copy").click();
  const body = await page.evaluate(() => navigator.clipboard.readText());
  await page.route("**/course.html", (route) => route.fulfill({ body, contentType: "text/html" }));
  await page.goto(`${baseURL}/course.html`);
  await expect(page.locator("iframe")).toHaveAttribute("width", "800");
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("heading", { name: "Flow fills the network" })).toBeVisible();
  await expect(frame.getByRole("link", { name: "Open in topdense" })).toHaveAttribute(
    "href",
    /step=flow$/,
  );
});

test("Explore fits a frame, with its picture and both sliders", async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await page.goto("/#graph=lesmis&mode=embed");
  await settled(page);
  expect(await cutShort(page)).toEqual([]);
  for (const name of ["k", "λ"]) {
    await expect(page.getByRole("slider", { name, exact: true })).toBeInViewport({ ratio: 1 });
  }
  expect((await page.getByRole("application").boundingBox()).height).toBeGreaterThan(260);
});

test("a handout holds every step with its figures, light even in the dark theme", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openLesson(page, "lambda");
  const steps = Number(await scrubber(page).getAttribute("max")) + 1;
  await choose(page, "Teach", "Handout");
  await expect(page.locator(".learn-print-figures:has(svg), .learn-statements")).toHaveCount(steps);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await pagesOf(page)).toBeLessThanOrEqual(Math.ceil(steps / 2));
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.goBack();
  await expect(page.locator("html")).not.toHaveAttribute("data-theme");
});

test("a sheet's solutions take one page of their own", async ({ page }) => {
  await page.goto("/#exercise=peel&seed=5&mode=handout");
  const solutions = page.getByRole("region", { name: "Solutions" });
  await expect(solutions.getByRole("heading", { level: 3 })).toHaveCount(9);
  await expect(solutions).toHaveCSS("break-before", "page");
  const all = await pagesOf(page);
  await solutions.evaluate((part) => part.remove());
  expect(await pagesOf(page)).toBe(all - 1);
});

test("a step's figures, as they stand, save as SVG and PNG", async ({ page }) => {
  async function save(menu: string, item: string) {
    const [file] = await Promise.all([page.waitForEvent("download"), choose(page, menu, item)]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }
  await openLesson(page, "goldberg", "cut");
  await clickVertex(page, 2);
  await expect(page.locator(".learn-figure")).toContainText("the cut costs19");
  const [svg, png] = [
    await save("Export", "Picture as SVG"),
    await save("Teach", "Picture as PNG"),
  ];
  expect([svg.name, png.name]).toEqual(["goldberg-cut.svg", "goldberg-cut.png"]);
  expect(`${svg.bytes}`).not.toContain("var(");
  const parsed = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    return {
      width: root.width.baseVal.value,
      parts: root.querySelectorAll("svg").length,
      words: root.textContent,
    };
  }, `${svg.bytes}`);
  expect(parsed).toMatchObject({ parts: 3, words: expect.stringContaining("the cut costs19") });
  expect(png.bytes.readUInt32BE(16)).toBe(3 * parsed.width);
});
