import { readFileSync } from "node:fs";
import {
  drop,
  field,
  formula,
  net,
  openFrom,
  openTab,
  reaches,
  rows,
  settled,
  sharedFile,
  title,
  type,
  visit,
} from "./explore";
import { expect, test } from "./fixture";

const TWO_TRIANGLES = "# two parts\na b\nb c\nc a\nx y\ny z\nz x\n";

test("a dropped file is solved, and can be come back to", async ({ page }) => {
  await visit(page, "#k=2");
  await drop(page, "triangles.txt", TWO_TRIANGLES);
  await expect(title(page)).toHaveText("triangles.txt");
  await settled(page);
  await expect(rows(page).locator(".members")).toHaveText(["a, b, c", "x, y, z"]);
  await openTab(page, "Method");
  await expect(page.locator(".certificate")).toContainText("Proved optimal");

  await page.goBack();
  await expect(title(page)).toHaveText("Les Misérables");
  await page.goForward();
  await expect(title(page)).toHaveText("triangles.txt");
});

test("the Open button reads a file, at a k that fits it", async ({ page }) => {
  await visit(page);
  const chooser = page.waitForEvent("filechooser");
  await openFrom(page, "Open a file…");
  const buffer = Buffer.from("a,b\nb,c\nc,a\n");
  await (await chooser).setFiles({ name: "small.csv", mimeType: "text/csv", buffer });
  await expect(title(page)).toHaveText("small.csv");
  await expect(field(page, "k")).toHaveValue("2");
  await expect(rows(page)).toHaveCount(2);
});

test("ego-facebook is solved when dropped", async ({ page }) => {
  const file = sharedFile("graphs/ego-facebook.txt");
  await visit(page);
  await drop(page, "ego-facebook.txt", readFileSync(file));
  await expect(page.locator(".caption")).toContainText("4,039 vertices, 88,234 edges");
  await reaches(page, /improving|settled/);
  await expect(rows(page)).toHaveCount(20);
  await type(page, "k", "5");
  await expect(rows(page)).toHaveCount(5);
  await expect(rows(page).first().locator(".density")).toContainText(/7\d\.\d\d/);
});

test("a bad file gets its cause, and the graph stays", async ({ page }) => {
  await visit(page);
  const before = await net(page).innerText();
  for (const [name, content, cause] of [
    ["nothing.txt", "", /: .*empty/],
    ["noise.bin", Buffer.from([0x89, 0, 1, 2, 0, 0, 0xff, 3, 0, 0, 0, 7, 0x1b]), /binary/],
    ["broken.txt", "a b\nb c\nc\nd e\n", /line 3/i],
  ]) {
    await drop(page, name, content);
    await expect(page.getByRole("alert")).toContainText(name);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(title(page)).toHaveText("Les Misérables");
    await expect(net(page)).toHaveText(before);
  }
});

test("a bad number gets its cause, and the answer stays", async ({ page }) => {
  await visit(page);
  const before = await formula(page);
  for (const [name, text, cause] of [
    ["k", "0", "whole number from 1 to 1,000, not “0”"],
    ["k", "2.5", "whole number from 1 to 1,000, not “2.5”"],
    ["k", "1001", "whole number from 1 to 1,000, not “1001”"],
    ["k", "77", "less than the number of vertices"],
    ["λ", "0", "above 0"],
    ["λ", "-1", "above 0"],
    ["λ", "1e999", "finite"],
    ["λ", "NaN", "finite"],
  ] as const) {
    await type(page, name, text);
    await expect(page.getByRole("alert")).toContainText(cause);
    expect(await formula(page)).toEqual(before);
    await expect(field(page, "k")).toHaveValue("5");
    await page.getByRole("button", { name: "Dismiss" }).click();
  }
});

test("a mangled hash gets its cause, and the graph stays", async ({ page }) => {
  await visit(page, "#graph=karate&k=4&lambda=0.5");
  const before = await formula(page);
  for (const [hash, cause] of [
    ["%E0%A4%A&&==", "no setting named"],
    ["graph=atlantis", "not “atlantis”"],
    ["algorithm=magic", "not “magic”"],
    ["k=34", "the graph has 34"],
    ["lambda=Infinity", "finite"],
    ["graph=own&k=9", "must be opened again"],
  ]) {
    await page.evaluate((hash) => {
      location.hash = hash;
    }, hash);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(title(page)).toHaveText("Zachary's karate club");
    expect(await formula(page)).toEqual(before);
  }
});

test("markup in a name stays text", async ({ page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await visit(page, "#k=1");
  await drop(page, "<b>names.tsv", `a\tb\n${name}\ta\n${name}\tb\n`);
  await expect(title(page)).toHaveText("<b>names.tsv");
  await expect(rows(page).first()).toContainText(name);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a graph with no edges is solved, and a single vertex is explained", async ({ page }) => {
  await visit(page, "#k=2");
  await drop(page, "loops.txt", "a a\nb b\nc c\n");
  await expect(page.locator(".caption")).toContainText("3 vertices, 0 edges");
  await settled(page);
  await expect(rows(page)).toHaveCount(2);
  expect((await formula(page)).net).toBe(0);

  await drop(page, "one.txt", "a a\n");
  await expect(page.getByText("at least two vertices")).toBeVisible();
  await expect(rows(page)).toHaveCount(0);
  await page.getByRole("combobox", { name: "Graph" }).selectOption("karate");
  await expect(rows(page)).toHaveCount(4);
});
