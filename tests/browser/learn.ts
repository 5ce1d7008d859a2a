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

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });
export const explanation = (page: Page) => page.getByRole("region", { name: "explanation" });
export const scrubber = (page: Page) => page.getByRole("slider", { name: "Step" });

export async function ready(page: Page) {
  await expect(page.locator(".learn")).toHaveAttribute("aria-busy", "false");
  await expect(page.locator('.picture[aria-busy="true"]')).toHaveCount(0);
}

export async function openLesson(page: Page, name: string, step = 0, graph = "lesmis") {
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
