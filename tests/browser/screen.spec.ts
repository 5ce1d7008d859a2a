// The first screen, the phone page, and the figure that Export makes.
import { openMenu, openTab, rows, save, settled, slider, type, visit } from "./explore";
import { expect, test } from "./fixture";

const button = (page, name) => page.getByRole("button", { name });
const heightOf = async (page, selector) => (await page.locator(selector).boundingBox()).height;

test("the first screen has six fields and at most 30 controls, and the picture keeps its room", async ({
  page,
}) => {
  await visit(page);
  const count = (selector) =>
    page
      .locator(selector)
      .evaluateAll(
        (all) =>
          all.filter((control) => control.checkVisibility() && !control.closest(".groups")).length,
      );
  expect(await count("select, input:not([type=radio])")).toBe(6);
  expect(await count("a, button, input, select, [tabindex='0']")).toBeLessThanOrEqual(30);
  const [lambda, k] = [
    await slider(page, "λ").boundingBox(),
    await slider(page, "k").boundingBox(),
  ];
  expect(k.y).toBe(lambda.y);
  for (const k of ["1", "10", "30"]) {
    await type(page, "k", k);
    await expect(rows(page)).toHaveCount(Number(k));
    await settled(page);
    expect(await heightOf(page, ".picture")).toBeGreaterThanOrEqual(440);
  }
});

test("the story takes the height of its rows, closes, and has curves only when expanded", async ({
  page,
}) => {
  await visit(page, "#graph=airports");
  const short = await heightOf(page, ".story");
  await visit(page, "#graph=lesmis");
  expect(await heightOf(page, ".story")).toBeGreaterThan(short);
  await expect(page.locator(".story-curve")).toHaveCount(0);
  await button(page, "Close the story").click();
  expect(await heightOf(page, ".story")).toBeLessThan(short);
  await button(page, "Expand the story").click();
  await expect(page.locator(".story-curve")).toHaveCount(2);
});

test("a newcomer is invited to press play, until they have", async ({ page }) => {
  await visit(page);
  await expect(page.getByText("Press ▶")).toBeVisible();
  await button(page, /^Play/).click();
  await button(page, "Pause").click();
  await page.goto("about:blank");
  await visit(page);
  await expect(page.getByText("λ is the price of sharing")).toBeVisible();
  await expect(page.getByText("Press ▶")).toHaveCount(0);
});

test("the bars of the comparison share one scale, and stay put when one is chosen", async ({
  page,
}) => {
  await visit(page, "#graph=florentine&k=3&lambda=900");
  await openTab(page, "Method");
  await expect(page.locator(".comparison")).toHaveAttribute("aria-busy", "false");
  const boxes = () =>
    page
      .locator(".comparison .bar")
      .evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().toJSON()));
  const before = await boxes();
  expect(new Set(before.map(({ width }) => width)).size).toBe(1);
  await button(page, /^half/).click();
  await settled(page);
  expect(await boxes()).toEqual(before);
});

test("the figure is as its preview shows, and its legend takes a quarter at most", async ({
  page,
}) => {
  await visit(page, "#graph=lesmis&k=30&lambda=auto");
  const figure = async () =>
    page.evaluate(
      (text) => {
        const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
        const [width, height] = ["width", "height"].map((side) => Number(svg.getAttribute(side)));
        return {
          width,
          height,
          texts: [...svg.querySelectorAll("text")].map((text) => text.textContent),
        };
      },
      (await save(page, "Picture as SVG")).text,
    );
  async function choose(act) {
    await openMenu(page);
    await act();
    await expect(page.locator(".figure-preview")).toHaveAttribute("aria-busy", "false");
    const preview = page.getByRole("img", { name: "Preview" });
    const size = await preview.evaluate((image) =>
      image.decode().then(() => [image.naturalWidth, image.naturalHeight]),
    );
    await page.keyboard.press("Escape");
    const made = await figure();
    expect([made.width, made.height]).toEqual(size);
    return made;
  }
  const column = await choose(() => page.getByLabel("Size").selectOption("one column"));
  expect([column.width, column.texts.join()]).toEqual([520, expect.stringContaining("k = 30")]);
  const uncaptioned = await choose(() => page.getByLabel("Caption").uncheck());
  expect(uncaptioned.texts.join()).toMatch(/And \d+ more groups/);
  const bare = await choose(() => page.getByLabel("Legend").uncheck());
  // One line counts the groups that the legend leaves out.
  expect(uncaptioned.height - bare.height - 18).toBeLessThanOrEqual(uncaptioned.height / 4);
  expect(bare.texts).toContain("Myriel");
  const numbered = await choose(() => page.getByLabel("Labels").selectOption("groups only"));
  expect([numbered.texts.includes("1"), numbered.texts.includes("Myriel")]).toEqual([true, false]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the picture and both sliders are in view together, also while the list is read", async ({
    page,
  }) => {
    await visit(page, "#k=12&lambda=auto");
    const parts = [page.locator(".picture"), slider(page, "λ"), slider(page, "k")];
    for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
    await rows(page).last().scrollIntoViewIfNeeded();
    await rows(page).last().getByRole("button").tap();
    for (const part of [...parts, rows(page).last().locator(".title")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
});
