import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { drop } from "./explore";
import { expect, test } from "./fixture";
import {
  button,
  clickVertex,
  explanation,
  LESSONS,
  openLesson,
  ready,
  scrubber,
  useOwnGraph,
} from "./learn";

test.use({ reducedMotion: "reduce" });

/** What is on show, with a hash of the picture's pixels, and the parts that would need scrolling. */
const look = (page: Page) =>
  page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const all = (selector) => [...document.querySelectorAll(selector)];
    const drawn = all(".picture canvas").map((canvas) => canvas.toDataURL());
    const hash = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(drawn.join()));
    return {
      words: all(".learn-explanation > p")[0].textContent,
      lines: all(".learn-code [aria-current]").map((line) => line.textContent),
      figure: all(".learn-figure")[0].innerHTML,
      pixels: new Uint8Array(hash).join(),
      cutShort: all("html, .learn-explanation, .learn-figure")
        .filter(
          (part) =>
            part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1,
        )
        .map((part) => part.className || "the page"),
    };
  });

for (const name of LESSONS) {
  test(`${name} walks to its end and back, and fits a projector`, async ({ page }) => {
    await openLesson(page, name);
    await expect(button(page, "Previous step")).toBeDisabled();
    const last = Number(await scrubber(page).getAttribute("max"));
    const seen = [];
    let questions = 0;
    for (let step = 0; step <= last; step++) {
      if (step > 0) await button(page, "Next step").click();
      await expect(scrubber(page)).toHaveValue(`${step}`);
      const answers = page.getByRole("group", { name: "Question" }).getByRole("button");
      if ((await answers.count()) > 0) {
        questions++;
        await answers.nth(1).click();
        await expect(explanation(page)).toContainText(/Right\.|Not quite\./);
      }
      seen.push(await look(page));
      expect(seen[step].cutShort, `step ${step}`).toEqual([]);
      expect(seen[step].lines, `step ${step}`).not.toEqual([]);
      expect(seen[step].words).not.toBe(seen[step - 1]?.words);
    }
    expect(questions).toBeGreaterThan(0);
    expect(new Set(seen.map(({ pixels }) => pixels)).size).toBeGreaterThan(2);
    await expect(button(page, "Next step")).toBeDisabled();
    await expect(page).toHaveURL(new RegExp(`lesson=${name}&step=${last}$`));
    for (let step = last - 1; step >= 0; step--) {
      await button(page, "Previous step").click();
      await expect(scrubber(page)).toHaveValue(`${step}`);
      expect(await look(page), `step ${step}`).toEqual(seen[step]);
    }
  });
}

test("a link opens at its step, and a bad one at the nearest that exists", async ({ page }) => {
  await openLesson(page, "goldberg", 3);
  await expect(explanation(page)).toContainText("Cut 1");
  await openLesson(page, "peeling", 999);
  await expect(explanation(page)).toContainText("Close, but not the densest");
  await expect(page).toHaveURL(/lesson=peeling&step=\d\d$/);
  await openLesson(page, "juggling");
  await expect(page.getByText("There is no lesson named “juggling”")).toBeVisible();
  await expect(explanation(page)).toContainText("Groups that overlap");
});

test("keys step and play, which waits at a question and adds no history", async ({ page }) => {
  await openLesson(page, "peeling");
  const entries = await page.evaluate(() => history.length);
  const keys = { ArrowRight: 1, PageDown: 2, ArrowLeft: 1, End: 14, PageUp: 13, Home: 0 };
  for (const [key, step] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expect(scrubber(page)).toHaveValue(`${step}`);
  }
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await button(page, "Play").click();
  await expect(explanation(page)).toContainText("Which vertex goes next?");
  await button(page, "Play").click();
  await expect(button(page, "Next step")).toBeDisabled();
  await scrubber(page).fill("7");
  await expect(explanation(page)).toContainText("Go back to the peak");
  await scrubber(page).press("PageDown");
  await expect(scrubber(page)).toHaveValue("8");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("no key steps the lesson while a name is typed", async ({ page }) => {
  await openLesson(page, "peeling", 3);
  await button(page, "Edit").click();
  await clickVertex(page, 4);
  for (const key of ["ArrowLeft", "Home", "End", "PageUp", "PageUp", "Space"]) {
    await page.getByRole("textbox", { name: "Name" }).press(key);
  }
  await expect(scrubber(page)).toHaveValue("3");
  await expect(button(page, "Play")).toBeVisible();
});

test("the keyboard's focus survives reaching either end", async ({ page }) => {
  await openLesson(page, "hardness", 1);
  await button(page, "Previous step").press("Enter");
  await expect(button(page, "Next step")).toBeFocused();
  await page.keyboard.press("End");
  await expect(button(page, "Previous step")).toBeFocused();
});

test("a click on a vertex answers, and a wrong answer is explained", async ({ page }) => {
  await openLesson(page, "peeling", 2);
  await clickVertex(page, 7);
  await expect(explanation(page)).toContainText(
    "Not quite. H has 3 neighbours in S, but B has only 1",
  );
  await clickVertex(page, 1);
  await expect(explanation(page)).toContainText("Right.");
});

test("a fold opens, steps through, and leads on", async ({ page }) => {
  await openLesson(page, "distinct", 5);
  await expect(explanation(page)).toContainText("11 more choices, none denser");
  await button(page, "Open these 11 steps").click();
  await expect(explanation(page)).toContainText("Choice 4: skipped");
  await scrubber(page).fill("10");
  await expect(explanation(page)).toContainText("Choice 14");
  await button(page, "Next step").click();
  await expect(explanation(page)).toContainText("Choice 15: a record");
});

test("clicks change a set's density, and force and ban vertices", async ({ page }) => {
  await openLesson(page, "objective", 1);
  await clickVertex(page, 0);
  await expect(explanation(page)).toContainText("5 edges on 4 vertices");
  await expect(page.locator(".learn-densities mfrac")).toHaveText("54");

  await page.goto("about:blank");
  await openLesson(page, "goldberg", 99);
  for (const found of [
    /1 forced and 0 banned.*8\/5/,
    /0 forced and 1 banned.*6\/4/,
    /0 banned.*8\/5/,
  ]) {
    await clickVertex(page, 5);
    await expect(explanation(page)).toContainText(found);
  }
});

test("the game scores three sets against the algorithms and the optimum", async ({ page }) => {
  await openLesson(page, "objective", 99);
  const row = (name: string) => page.getByRole("row", { name }).getByRole("cell").last();
  await button(page, "The optimum").click();
  await expect(button(page, "Empty it")).toHaveCount(0);
  const sets = await page
    .locator(".learn .picture")
    .evaluate((root) => root.picture.scene().groups.map(({ vertices }) => vertices));
  await button(page, "The optimum").click();
  for (const [at, vertices] of sets.entries()) {
    await expect(row("You")).toHaveText("–");
    await button(page, `W${"₁₂₃"[at]}`).click();
    for (const vertex of vertices) await clickVertex(page, vertex);
  }
  await expect(explanation(page)).toContainText("That is the optimum");
  await expect(row("You")).toHaveText(await row("The optimum").innerText());
  await expect(row("Singletons")).toHaveText("5.52");
});

test("a graph that is too large gets the limit and the lesson's own", async ({ page }) => {
  await openLesson(page, "hardness");
  await useOwnGraph(page);
  await expect(explanation(page)).toContainText("up to 16 vertices, and this one has 77");
  await button(page, "Use the lesson's own graph").click();
  await expect(explanation(page)).toContainText("3-Clique Partition");
});

test("every lesson runs on the user's graph, and follows it", async ({ page }) => {
  await openLesson(page, "objective", 0, "florentine");
  await useOwnGraph(page);
  for (const tab of await page
    .getByRole("navigation", { name: "Lessons" })
    .getByRole("button")
    .all()) {
    await tab.click();
    await ready(page);
    await page.keyboard.press("End");
    await expect(button(page, "Previous step")).toBeEnabled();
    await expect(page.getByRole("application")).toHaveAccessibleName(/15 vertices/);
  }
  await page.keyboard.press("ArrowLeft");
  await expect(explanation(page)).toContainText("The threshold is missed");
  await drop(page, "pairs.txt", "a b\nc d\ne f\n");
  await expect(explanation(page)).toContainText("The threshold is reached");
  await drop(page, "pair.txt", "a b\n");
  await expect(explanation(page)).toContainText("needs at least 4 vertices, and this graph has 2");
});

test("names that look like markup or TeX stay text", async ({ page }) => {
  await openLesson(page, "peeling", 1);
  await drop(page, "names.txt", "c d\nd <b>x</b>\n<b>x</b> $\\frac\n$\\frac d\n");
  await expect(explanation(page)).toContainText("4 edges on 4 vertices");
  await button(page, "Next step").click();
  for (const name of ["<b>x</b>", "$\\frac"]) {
    await button(page, name).click();
    await expect(explanation(page)).toContainText(`Right. ${name} has degree 2`);
  }
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 390],
] as const) {
  test(`no accessibility fault in the ${colorScheme} theme, ${width} px wide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    for (const [name, step] of [
      ["objective", 9],
      ["objective", 10],
      ["goldberg", 5],
      ["distinct", 5],
    ]) {
      await openLesson(page, name, step);
      await expect(scrubber(page)).toHaveValue(`${step}`);
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}
