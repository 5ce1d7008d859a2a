// Links, saved files and browser storage. The samples in tests/fixtures are never regenerated.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, dragVertex, hand, onScreen, picker, problem, ring, stored } from "./editing";
import { drop, field, memberships, settled, title, visit } from "./explore";
import { expect, test } from "./fixture";

const sample = (name: string) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8").trim();

const SAMPLE = {
  name: "Sample <one>",
  ids: ["007", "7", "c", "d", "__proto__"],
  labels: ["Zoë 🦊", "7", '=a&b#"c"', "</script>", "__proto__"],
  edges: ['7-=a&b#"c"', "7-Zoë 🦊", '</script>-=a&b#"c"', '=a&b#"c"-Zoë 🦊'],
  positions: [0, 0, 80, -10, 45, 70, 130, 95, -60, 90],
};

async function exportAs(page: Page, item: string) {
  await page.getByRole("button", { name: /^Export/ }).click();
  await page.getByRole("button", { name: item }).click();
}

async function expectSampleView(page: Page) {
  await expect(title(page)).toHaveText(SAMPLE.name);
  expect(await onScreen(page)).toEqual(SAMPLE);
  await expect(field(page, "k")).toHaveValue("2");
  await expect(field(page, "λ")).toHaveValue("0.25");
  await expect(page).toHaveURL(/algorithm=exact&seed=9/);
  await page.getByRole("button", { name: "1 note on the file" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("1 self-loop was dropped");
  await page.getByRole("tab", { name: "Groups" }).click();
  await expect(problem(page)).toHaveCount(0);
}

/** Florentine families with one more edge. */
async function makeEdit(page: Page) {
  await visit(page, "#graph=florentine");
  await button(page, "Edit").click();
  await hand(page).vertices("Pazzi", "Ginori");
  const edited = await onScreen(page);
  expect(edited.edges).toContain("Ginori-Pazzi");
  return edited;
}

test.describe("format 1 still opens", () => {
  test("a link with a graph", async ({ page }) => {
    await visit(page, sample("link-v1.txt"));
    await expectSampleView(page);
  });

  test("a link with a gallery graph's positions", async ({ page }) => {
    await visit(page, sample("link-gallery-v1.txt"));
    await expect(picker(page)).toHaveValue("florentine");
    const grid = Array.from({ length: 15 }, (_, at) => [70 * (at % 5), 70 * Math.floor(at / 5)]);
    expect((await onScreen(page)).positions).toEqual(grid.flat());
  });

  test("a saved file, whatever its name", async ({ page }) => {
    await visit(page, "#graph=florentine");
    await drop(page, "renamed.csv", sample("saved-v1.topdense.json"));
    await expectSampleView(page);
  });

  test("browser storage", async ({ page }) => {
    await page.addInitScript(
      (text) => Object.assign(localStorage, JSON.parse(text)),
      sample("storage-v1.json"),
    );
    await visit(page, "#graph=florentine");
    await picker(page).selectOption("Sample <one>, 5 vertices");
    await expect(picker(page)).toHaveValue("own");
    expect(await onScreen(page)).toEqual(SAMPLE);
  });
});

test("a copied link shows a stranger the same graph, places and answer", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const edited = await makeEdit(page);
  await settled(page);
  const sets = await memberships(page);
  await exportAs(page, "Copy link");
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);

  await page.evaluate(() => localStorage.clear());
  const other = await context.newPage();
  await other.setViewportSize({ width: 900, height: 1000 });
  await visit(other, new URL(link).hash);
  expect(await onScreen(other)).toEqual(edited);
  expect(await memberships(other)).toEqual(sets);
});

test("a refused clipboard shows the link, which has a gallery graph's dragged places", async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
  });
  await visit(page, "#graph=karate");
  await dragVertex(page, "17", 10, -70);
  const moved = await onScreen(page);
  await exportAs(page, "Copy link");
  const link = page.getByRole("textbox", { name: /Copy it from here/ });
  await expect(link).toBeFocused();
  const other = await context.newPage();
  await visit(other, new URL(await link.inputValue()).hash);
  expect(await onScreen(other)).toEqual(moved);
  await expect(picker(other)).toHaveValue("karate");
});

test("a graph too large for a link is saved, and reopens to the same view", async ({
  page,
  context,
}) => {
  await visit(page, "#graph=florentine&seed=4");
  const cliques = [0, 1].flatMap((c) =>
    Array.from({ length: 64 }, (_, at) => `v${100 * c + (at % 8)} v${100 * c + (at >> 3)}\n`),
  );
  await drop(page, "large.txt", ring(2100) + cliques.join(""));
  await expect(title(page)).toHaveText("large.txt");
  await settled(page);
  const view = async (tab: Page) => ({
    graph: await onScreen(tab),
    figure: await tab
      .locator(".picture")
      .evaluate(async ({ picture }) => (await picture.figure()).outerHTML),
    sets: await memberships(tab),
  });
  const before = await view(page);
  await exportAs(page, "Copy link");
  await expect(page.getByText("This graph is too large for a link")).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save a file").click(),
  ]);
  expect(download.suggestedFilename()).toBe("large.topdense.json");

  const other = await context.newPage();
  await visit(other, "#graph=figure1");
  await other
    .locator("input[type=file]")
    .first()
    .setInputFiles(await download.path());
  await expect(title(other)).toHaveText("large.txt");
  await settled(other);
  await expect(other).toHaveURL(page.url());
  expect(await view(other)).toEqual(before);
});

test("a damaged or newer link or file gets its cause, and the graph stays", async ({ page }) => {
  await visit(page, "#graph=florentine");
  const [link, saved] = [sample("link-v1.txt"), sample("saved-v1.topdense.json")];
  for (const [hash, cause] of [
    [link.slice(0, -20), "cut short or damaged"],
    [link.replace("data=1.", "data=3."), "made by a newer topdense"],
    [sample("link-gallery-v1.txt").replace("florentine", "karate"), "positions do not fit"],
  ]) {
    await page.evaluate((hash) => location.assign(hash), hash);
    await expect(problem(page)).toContainText(cause);
    await expect(title(page)).toHaveText("Florentine families");
  }
  for (const [text, cause] of [
    [saved.slice(0, -20), "cut short or damaged"],
    [saved.replace('"version":1', '"version":3'), "made by a newer topdense"],
    [saved.replace('"edges":[0', '"edges":[5'), "a vertex that does not exist"],
  ]) {
    await drop(page, "view.json", text);
    await expect(problem(page).filter({ hasText: "view.json" })).toContainText(cause);
    await expect(title(page)).toHaveText("Florentine families");
  }
});

test("vertices at the ends of the allowed range, or on one spot, are drawn", async ({ page }) => {
  await visit(page, "#graph=florentine");
  for (const positions of [[-1e5, -1e5, 1e5, 1e5, 1e5, -1e5, 0, 0, 1, 1], Array(10).fill(0)]) {
    await drop(
      page,
      "view.json",
      JSON.stringify({ ...JSON.parse(sample("saved-v1.topdense.json")), positions }),
    );
    await expect.poll(async () => (await onScreen(page)).positions).toEqual(positions);
    await settled(page);
  }
});

test("edits survive a reload, a look at the gallery and a later visit, until discarded", async ({
  page,
}) => {
  await makeEdit(page);
  await button(page, "Add vertex").click({ clickCount: 3 });
  const edited = await onScreen(page);
  expect(edited.ids).toHaveLength(18);
  await page.reload();
  expect(await onScreen(page)).toEqual(edited);
  await picker(page).selectOption("karate");
  await page.goto("/");
  await picker(page).selectOption("Florentine families (edited), 18 vertices");
  expect(await onScreen(page)).toEqual(edited);
  expect(Object.keys(await stored(page))).toHaveLength(1);

  await button(page, "Edit").click();
  await button(page, "Discard graph").click();
  expect(await stored(page)).toEqual({});
  await button(page, "Undo").click();
  expect(await onScreen(page)).toEqual(edited);
  expect(Object.keys(await stored(page))).toHaveLength(1);
});

test("an upload too large for a link survives a reload, and old uploads make room", async ({
  page,
}) => {
  await makeEdit(page);
  for (let size = 3; size < 10; size++) {
    await drop(page, `ring${size}.txt`, ring(size));
    await expect(title(page)).toHaveText(`ring${size}.txt`);
  }
  const noise = (at: number) =>
    Math.abs(Math.sin(at + 1))
      .toString(36)
      .slice(2);
  const name = (vertex: number) =>
    Array.from({ length: 100 }, (_, at) => noise(100 * vertex + at)).join("");
  await drop(
    page,
    "long.txt",
    ring(30).replace(/v(\d+)/g, (_, vertex) => name(Number(vertex))),
  );
  await expect(title(page)).toHaveText("long.txt");
  const uploaded = await onScreen(page);
  await expect(page).toHaveURL(/graph=own(?!.*data=)/);
  await page.reload();
  expect(await onScreen(page)).toEqual(uploaded);
  const names = Object.values(await stored(page)).map((text) => JSON.parse(text).graph.name);
  expect(names.sort()).toEqual([
    "Florentine families (edited)",
    "long.txt",
    ...[6, 7, 8, 9].map((size) => `ring${size}.txt`),
  ]);
});

test("two tabs that edit one graph both keep their work", async ({ page, context }) => {
  await makeEdit(page);
  const other = await context.newPage();
  await visit(other, "#graph=karate");
  await picker(other).selectOption("Florentine families (edited), 15 vertices");
  await button(other, "Edit").click();
  await button(other, "Add vertex").click();
  const second = await onScreen(other);
  await expect.poll(async () => Object.values(await stored(page)).join()).toContain('"A"');
  await hand(page).vertices("Pazzi", "Lamberteschi");
  await expect(page.getByText("Both versions are kept")).toBeVisible();
  const first = await onScreen(page);
  for (const [tab, work] of [
    [page, first],
    [other, second],
  ] as const) {
    await tab.reload();
    expect(await onScreen(tab)).toEqual(work);
  }
  expect(Object.keys(await stored(page))).toHaveLength(2);
});

test("full storage gets a message, and the address still holds the edits", async ({ page }) => {
  await makeEdit(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22, at = 0; size >= 1; at++) {
      try {
        localStorage.setItem(String(at), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  const count = await page.evaluate(() => localStorage.length);
  await button(page, "Add vertex").click();
  await expect(problem(page)).toContainText("storage is full");
  const edited = await onScreen(page);
  await page.reload();
  expect(await onScreen(page)).toEqual(edited);
  expect(await page.evaluate(() => localStorage.length)).toBe(count);
});

test("blocked storage gets a message, and editing goes on", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  const edited = await makeEdit(page);
  await expect(problem(page)).toContainText("storage is blocked");
  await page.reload();
  expect(await onScreen(page)).toEqual(edited);
});

for (const [text, cause] of [
  ['{"version":1,"gra', "cut short or damaged"],
  ['{"version":3}', "made by a newer topdense"],
]) {
  test(`a stored graph that is ${cause} is reported and left alone`, async ({ page }) => {
    const edited = await makeEdit(page);
    const [key] = Object.keys(await stored(page));
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, text]);
    await page.reload();
    await expect(page.locator(".message")).toContainText(cause);
    expect(await onScreen(page)).toEqual(edited);
    expect((await stored(page))[key]).toBe(text);
  });
}
