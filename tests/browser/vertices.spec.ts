import AxeBuilder from "@axe-core/playwright";
import { drop, memberships, openFrom, openTab, rows, settled, title, type, visit } from "./explore";
import { expect, test } from "./fixture";

const finder = (page) => page.getByRole("combobox", { name: "Find a vertex" });
const bars = (page) => page.locator(".upset tbody tr:has(th)");

const litNames = (page) =>
  page.locator(".picture").evaluate(({ picture }) => {
    const { lit, graph } = picture.scene();
    return lit?.map((vertex) => graph.labels[vertex]).sort();
  });

/** A ring of 300 with each vertex tied to the next four, and a path of 2,000 hanging from it. */
async function openRing(page) {
  const ring = [...Array(1200).keys()].map((i) => `r${i >> 2} r${((i >> 2) + 1 + (i % 4)) % 300}`);
  const path = [...Array(2000).keys()].map((i) => `${i ? `Pâth${i}` : "r0"} Pâth${i + 1}`);
  await visit(page, "#algorithm=densest&halos=off");
  await drop(page, "ring.txt", [...ring, ...path].join("\n"));
  await expect(title(page)).toHaveText("ring.txt");
  await type(page, "k", "1");
  await settled(page);
}

test("search finds a vertex whatever its case, and tells its groups", async ({ page }) => {
  await visit(page, "#lambda=0.5");
  const sets = await memberships(page);
  const held = sets.flatMap((set, at) => (set.includes("Eponine") ? [String(at + 1)] : []));
  await finder(page).fill("ÉPON");
  await expect(page.locator(".finder").getByRole("option").locator(".badge")).toHaveText(held);
  await finder(page).press("Enter");
  await expect(page.locator(".found")).toContainText(/Eponine is in .* 11 neighbours/);
  const sought = () =>
    page
      .locator(".picture")
      .evaluate(({ picture }) => picture.scene().graph.labels[picture.scene().sought]);
  await expect.poll(sought).toBe("Eponine");

  await rows(page).first().getByRole("button").click();
  await expect.poll(sought).toBeUndefined();
  await finder(page).fill("nobody");
  await expect(page.getByText("No label or id")).toBeVisible();
});

test("search brings a hidden vertex into view", async ({ page }) => {
  await openRing(page);
  const isInView = () =>
    page.locator(".picture").evaluate((root) => {
      const { picture } = root;
      const point = picture.screenPoint(picture.scene().graph.labels.indexOf("Pâth1500"));
      const { left, right, top, bottom } = root.getBoundingClientRect();
      return !!point && left < point.x && point.x < right && top < point.y && point.y < bottom;
    });
  await page.locator(".picture-pane").focus();
  for (let step = 0; step < 8; step++) await page.keyboard.press("+");
  expect(await isInView()).toBe(false);
  await finder(page).fill("path1500");
  await page.getByRole("option", { name: /Pâth1500/ }).click();
  await expect(page.locator(".found")).toHaveText(
    "Pâth1500 is in no group, and has 2 neighbours.Pâth1499, Pâth1501",
  );
  await expect.poll(isInView).toBe(true);
});

test("a long list holds few rows at a time, reaches its end and can be searched", async ({
  page,
}) => {
  await openRing(page);
  await rows(page).first().getByRole("button").click();
  const list = page.getByRole("region", { name: "Vertices" });
  const names = list.locator(".vertex-name");
  await expect(names.first()).toHaveText("r0");
  expect(await names.count()).toBeLessThan(12);
  await list.press("End");
  await expect(list.locator('[aria-posinset="300"]')).toBeInViewport({ ratio: 0.9 });

  await page.getByRole("searchbox").fill("R29");
  await expect(page.getByText("11 found")).toBeVisible();
  await expect(names.first()).toHaveText("r29");
});

test("the UpSet plot counts, lights and lists what the groups share", async ({ page }) => {
  await visit(page, "#lambda=0.5");
  const sets = await memberships(page);
  const everyone = [...new Set(sets.flat())].sort();
  await page.getByRole("tab", { name: "Overlap" }).click();
  await expect(bars(page).first()).toBeVisible();

  let covered = 0;
  for (const row of await bars(page).all()) {
    const dots = await row
      .locator(".upset-dots > *")
      .evaluateAll((all) => all.map(({ tagName }) => tagName === "B"));
    const atLeast = everyone.filter((name) => sets.every((s, at) => !dots[at] || s.includes(name)));
    const only = atLeast.filter((name) => sets.every((s, at) => dots[at] || !s.includes(name)));
    covered += only.length;
    for (const [at, names] of [only, atLeast].entries()) {
      const bar = row.getByRole("button").nth(at);
      await expect(bar).toHaveText(String(names.length));
      await bar.press("Enter");
      await expect.poll(() => litNames(page)).toEqual(names);
      expect((await page.locator(".members").innerText()).split(", ").sort()).toEqual(names);
    }
  }
  expect(covered).toBe(everyone.length);
  await page.getByRole("tab", { name: "Groups" }).click();
  await expect.poll(() => litNames(page)).toBeUndefined();
});

test("at k = 1,000 the UpSet plot says what it leaves out", async ({ page }) => {
  await openRing(page);
  await openTab(page, "Method");
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("singletons");
  await type(page, "k", "1000");
  await page.getByRole("tab", { name: "Overlap" }).click();
  await expect(page.getByText("Left out: 980 combinations, with 980 vertices")).toBeVisible();
  await expect(bars(page)).toHaveCount(20);
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 390],
] as const) {
  test(`axe passes each panel and dialog, ${colorScheme} at ${width} px`, async ({ page }) => {
    const check = async (part: string) => {
      await expect(page.locator(part).first()).toBeVisible();
      expect((await new AxeBuilder({ page }).analyze()).violations, part).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    };
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme });
    await openRing(page);
    await page.getByRole("tab", { name: "Overlap" }).click();
    await bars(page).getByRole("button").first().click();
    await check(".long-list");
    await finder(page).fill("r1");
    await check(".finder [role=option]");
    await finder(page).press("Enter");
    await page.getByRole("button", { name: "Export" }).click();
    await check(".figure-preview img");
    await page.keyboard.press("Escape");
    await openFrom(page, "Paste…");
    await check("dialog textarea");
    await drop(page, "broken.txt", "a b\nb c\nc\nd e\n");
    await check("dialog [role=alert]");
  });
}
