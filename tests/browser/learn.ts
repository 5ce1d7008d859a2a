// What the browser tests do to the Learn view, and what they read from it.
import type { Page } from "@playwright/test";
import { expect } from "./fixture";

export const LESSONS = [
  "objective",
  "peeling",
  "goldberg",
  "distinct",
  "two-thirds",
  "half",
  "lambda",
  "hardness",
];

export const EXERCISES =
  "peel cut distinct crossing mix chain break-point cliques fool-peeling".split(" ");

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });
export const explanation = (page: Page) => page.getByRole("region", { name: "explanation" });
export const scrubber = (page: Page) => page.getByRole("slider", { name: "Step" });

export async function ready(page: Page) {
  await expect(page.locator(".learn")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator('.picture[aria-busy="true"]')).toHaveCount(0);
}

export async function openLesson(
  page: Page,
  name: string,
  step: string | number = 0,
  graph = "lesmis",
) {
  await page.goto(`/#graph=${graph}&lesson=${name}&step=${step}`);
  await ready(page);
}

export async function useOwnGraph(page: Page) {
  await page.getByRole("combobox", { name: "Run on" }).selectOption("yours");
  await ready(page);
}

export async function clickVertex(page: Page, vertex: number) {
  const picture = page.locator(".learn .picture");
  const { x, y } = await picture.evaluate((root, v) => root.picture.screenPoint(v), vertex);
  await page.mouse.click(x, y);
}

/** What Page Down does on a step before it leaves: it ends the animation, or answers the question. */
export async function workStep(page: Page) {
  const run = page.locator(".learn-run");
  if ((await page.locator(".learn-run, .learn-question").count()) === 0) return;
  await page.keyboard.press("PageDown");
  await page.evaluate(() => new Promise(requestAnimationFrame));
  if ((await run.allTextContents()).includes("Stop")) await page.keyboard.press("PageDown");
}

export const heading = (page: Page) => explanation(page).getByRole("heading");

/** The parts of the page that would need scrolling, and the texts that stick out of a figure. */
export const cutShort = (page: Page) =>
  page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll(selector)];
    const scrolls = (part: Element) =>
      part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
    const sticksOut = (text: Element) => {
      const inner = text.getBoundingClientRect();
      const outer = text.closest("svg")?.getBoundingClientRect() ?? inner;
      return inner.width > 0 && (inner.left < outer.left - 8 || inner.right > outer.right + 8);
    };
    return [
      ...all("html, .learn-explanation, .learn-side, .learn-statements")
        .filter(scrolls)
        .map((part) => part.className || "the page"),
      ...all(".learn-drawing text")
        .filter(sticksOut)
        .map((text) => text.textContent),
    ];
  });
