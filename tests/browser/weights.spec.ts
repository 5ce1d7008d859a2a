import { readFileSync } from "node:fs";
import { Graph } from "../../pkg/node.js";
import {
  drawnSets,
  drop,
  field,
  formula,
  lesmis,
  openTab,
  rows,
  save,
  settled,
  title,
  visit,
} from "./explore";
import { expect, test } from "./fixture";

const karate = JSON.parse(readFileSync("www/gallery/data/karate.json", "utf8"));
const select = (page, name) => page.getByRole("combobox", { name });

test("weights and a threshold give the package's answer, and stay in the link", async ({
  page,
}) => {
  await visit(page, "#graph=florentine");
  await openTab(page, "Data");
  await expect(page.getByRole("heading", { name: "Known groups" })).toBeVisible();
  await expect(select(page, "Weights")).toHaveCount(0);
  await visit(page, "#graph=lesmis");
  await select(page, "Weights").selectOption("logarithm");
  await page.getByLabel("Least weight").fill("3");
  await page.getByLabel("Least weight").press("Enter");
  await expect(
    page.getByText(`${lesmis.weights.filter((weight) => weight >= 3).length} of 254 edges`),
  ).toBeVisible();
  await expect(page).toHaveURL(/weights=log&atLeast=3/);
  await page.reload();
  await settled(page);
  await expect(page.locator(".caption .chip")).toHaveText(["weights: logarithm", "threshold: 3"]);

  const graph = Graph.fromEdges(lesmis.ids, lesmis.edges, undefined, lesmis.weights).withWeights({
    scale: "log",
    atLeast: 3,
  });
  const lambda = graph.suggestedLambda();
  const { subgraphs, density } = graph.sweep({ k: 5 }).find(({ to }) => lambda < to);
  await expect(field(page, "λ")).toHaveValue(String(lambda));
  expect(await drawnSets(page)).toEqual(
    subgraphs.map(({ vertices }) => vertices.map((v) => lesmis.ids[v])),
  );
  expect((await formula(page)).density).toBeCloseTo(density, 2);
  await expect(rows(page).first()).toContainText("of weight");
  expect(JSON.parse((await save(page, "Save file")).text).version).toBe(2);
});

test("the Data tab counts each group's best class, and the story draws the F1", async ({
  page,
}) => {
  await visit(page, "#graph=karate&k=2&lambda=auto");
  await page.getByRole("tab", { name: "Data" }).click();
  await select(page, "Compare with").selectOption("club");
  await page.getByRole("button", { name: "Expand the story" }).click();
  const clubOf = (id) => karate.attributes[0].values[karate.ids.indexOf(id)];
  const f1 = (set, club) =>
    (2 * set.filter((id) => clubOf(id) === club).length) / (set.length + 17);
  const [sets, clubs] = [await drawnSets(page), ["Mr. Hi", "Officer"]];
  const matches = page.getByRole("list", { name: "Matches" }).getByRole("listitem");
  for (const [at, set] of sets.entries()) {
    const [club] = clubs.toSorted((a, b) => f1(set, b) - f1(set, a));
    await expect(matches.nth(at)).toContainText(
      `${set.filter((id) => clubOf(id) === club).length} of ${set.length} are ${club}`,
    );
  }
  const bests = [
    ...sets.map((set) => Math.max(...clubs.map((club) => f1(set, club)))),
    ...clubs.map((club) => Math.max(...sets.map((set) => f1(set, club)))),
  ];
  const overall = (bests.reduce((sum, best) => sum + best) / 4).toFixed(2);
  await expect(page.getByText(`Overall F1 ${overall}`)).toBeVisible();
  await expect(page.getByRole("region", { name: "Story of λ" })).toContainText(
    `F1 with club ${overall}`,
  );
});

test("an attribute can be the label, and coordinates the layout", async ({ page }) => {
  await visit(page, "#graph=airports&label=city");
  await page.getByRole("combobox", { name: "Find a vertex" }).fill("ORD");
  await page.getByRole("option", { name: /Chicago/ }).click();
  await expect(page.getByRole("region", { name: "Chosen vertex" })).toContainText(
    /Chicago is in.*state IL/,
  );
  await page.getByRole("tab", { name: "Data" }).click();
  await page.getByRole("button", { name: "Place by coordinates" }).click();
  await expect(page).toHaveURL(/graph=airports.*data=1\./);
  await settled(page);
  const [seattle, miami, boston] = await page
    .locator(".picture")
    .evaluate(({ picture }) =>
      ["SEA", "MIA", "BOS"].map((id) => picture.screenPoint(picture.scene().graph.ids.indexOf(id))),
    );
  expect([
    seattle.x < miami.x,
    miami.x < boston.x,
    seattle.y < boston.y,
    boston.y < miami.y,
  ]).toEqual([true, true, true, true]);
});

test("the editor sets a weight, which a reload keeps", async ({ page }) => {
  await visit(page, "#graph=figure1&k=1");
  await page.getByRole("button", { name: "Edit" }).click();
  for (const vertex of [0, 1]) {
    const { x, y } = await page
      .locator(".picture")
      .evaluate(({ picture }, v) => picture.screenPoint(v), vertex);
    await page.mouse.click(x, y);
  }
  await page.getByLabel("Weight", { exact: true }).fill("50");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/weights=linear.*data=2\./);
  await page.reload();
  await settled(page);
  await expect(title(page)).toContainText("(edited)");
  expect(await drawnSets(page)).toEqual([["v1", "v2"]]);
  await openTab(page, "Data");
  await expect(page.getByText("A few heavy pairs")).toBeVisible();
});

test("format 2 still opens, as a link and as a saved file", async ({ page }) => {
  const sample = (name) => readFileSync(`tests/fixtures/${name}`, "utf8").trim();
  async function expectSample() {
    await expect(title(page)).toHaveText("Sample two");
    await openTab(page, "Data");
    await expect(select(page, "Weights")).toHaveValue("linear");
    await expect(page.getByText("3 of 4 edges")).toBeVisible();
    await expect(page.getByRole("list", { name: "Panels" }).getByRole("button")).toHaveCount(2);
    await expect(select(page, "Compare with")).toHaveValue("circles");
    await expect(page.locator(".known-total")).toContainText(/Overall F1 \d/);
    await openTab(page, "Groups");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await visit(page, sample("link-v2.txt"));
  await expectSample();
  await visit(page, "#graph=florentine");
  await drop(page, "saved.json", sample("saved-v2.topdense.json"));
  await expectSample();
  await expect(rows(page).locator(".title")).toHaveText(["c, a", "c, a (b)"]);
  expect((await formula(page)).density).toBe(2.25);
});
