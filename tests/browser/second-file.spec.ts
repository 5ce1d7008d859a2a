import { button } from "./editing";
import { drawnSets, drop, openFrom, openTab, save, settled, title, type, visit } from "./explore";
import { expect, test } from "./fixture";

/** Two cliques with a bridge; the second is stronger by score, and the first by hours. */
const TABLE = [
  "source,target,score,hours",
  ...["ab", "ac", "ad", "bc", "bd", "cd"].map(([u, v]) => `${u},${v},0.5,9`),
  ...["ef", "eg", "eh", "fg", "fh", "gh"].map(([u, v]) => `${u},${v},0.9,2`),
  "d,e,0.1,1",
].join("\n");

async function openTable(page, k) {
  await visit(page, "#graph=karate");
  await drop(page, "ties.csv", TABLE);
  await expect(title(page)).toContainText("ties.csv");
  await type(page, "k", `${k}`);
  await openTab(page, "Data");
  await settled(page);
}

test("a table's weights are solved with, exported, and can come from another column", async ({
  page,
}) => {
  await openTable(page, 1);
  const weights = page.getByRole("combobox", { name: "Weights", exact: true });
  await weights.selectOption("as given");
  await page.getByLabel("Least weight").fill("0.4");
  await page.getByLabel("Least weight").press("Enter");
  await settled(page);
  const answer = JSON.parse((await save(page, "Answer as JSON")).text);
  expect(answer.weights).toEqual({ scale: "linear", atLeast: 0.4 });
  expect(answer.graph.edges).toBe(12);
  expect(answer.subgraphs[0].ids).toEqual([..."efgh"]);
  expect(answer.subgraphs[0].weight).toBeCloseTo(5.4);

  await button(page, "Columns…").click();
  await page.getByRole("combobox", { name: "Weights in column" }).selectOption("4: hours");
  await expect(page.getByRole("dialog")).toContainText("Took the weights from column “hours”");
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await expect(page.getByText("13 edges").first()).toBeVisible();
  await expect(weights).toHaveValue("none");
  await weights.selectOption("as given");
  await type(page, "k", "1");
  await expect.poll(() => drawnSets(page)).toEqual([[..."abcd"]]);
});

test("a second file is added to the open graph, or opened in its place", async ({ page }) => {
  await openTable(page, 2);
  await drop(page, "teams.txt", "a b c d\ne f g h zed\n");
  await expect(page.locator(".message.note")).toContainText("8 of its 9 names matched");
  await expect(title(page)).toContainText("ties.csv");
  await page.getByRole("tab", { name: "Data" }).click();
  await expect(page.locator(".known-total")).toContainText("Overall F1 1.00");

  const chooser = page.waitForEvent("filechooser");
  await button(page, "Add a file…").click();
  const buffer = Buffer.from("a,=red\nb,=red\ne,blue\nf,blue\n");
  await (await chooser).setFiles({ name: "few.csv", mimeType: "text/csv", buffer });
  await expect(page.getByRole("combobox", { name: "Compare with" })).toHaveValue("class");
  await settled(page);
  const { text } = await save(page, "Memberships as CSV");
  expect(text).toContain('group,id,label,match,match_f1,"class"\n');
  expect(text).toContain(`"a","a","'=red",${2 / 3},"'=red"\n`);

  await drop(page, "stars.txt", "a b c d\ne f g h\n");
  await button(page, "Open as a graph instead").click();
  await expect(title(page)).toContainText("stars.txt");
});

test("groups take the names of the classes that they match, and the figure shows them all", async ({
  page,
}) => {
  await openTable(page, 2);
  const chooser = page.waitForEvent("filechooser");
  await openFrom(page, "Add to this graph…");
  const buffer = Buffer.from("a,red\nb,red\nc,red\ne,blue\n");
  await (await chooser).setFiles({ name: "teams.csv", mimeType: "text/csv", buffer });
  await button(page, "Name groups after their matches").click();
  await openTab(page, "Groups");
  // One vertex of four is too poor a match to give its name.
  const rows = page.locator("ol.groups > li");
  await expect(rows.filter({ hasText: "red" })).toHaveCount(1);
  await expect(rows.filter({ hasText: "blue" })).toHaveCount(0);

  await rows.first().getByRole("button").first().click();
  await button(page, "Export").click();
  await button(page, "Show all groups").click();
  await page.keyboard.press("Escape");
  const { text } = await save(page, "Picture as SVG");
  expect(text).toContain("red: 4 vertices");
  expect(text).toContain("weights ignored");
  expect(text).not.toContain("singled out");
});

test("a second file's key can be chosen, and a vertex may be in several classes", async ({
  page,
}) => {
  await openTable(page, 2);
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Add a file…").click();
  const clubs = ["red", "red", "red", "red;blue", "blue", "blue", "blue", "blue"];
  const rows = clubs.map((club, at) => `${"aebfcgdh"[at]},${club},${"abcdefgh"[at]}`);
  const buffer = Buffer.from(["mentor,club,pupil", ...rows].join("\n"));
  await (await chooser).setFiles({ name: "clubs.csv", mimeType: "text/csv", buffer });
  await expect(page.locator(".message.note")).toContainText("by “mentor”");

  await button(page, "Match by another column…").click();
  await page.getByRole("combobox", { name: "The vertices are in column" }).selectOption("pupil");
  await button(page, "Use it").click();
  await expect(page.locator(".message.note")).toContainText("by “pupil”");
  // Red is the first clique, and blue the second with d: the mean of 1 and 8/9.
  await expect(page.locator(".known-total")).toContainText("Overall F1 0.94");
});

test("numbers that a file's edges leave unused can be chosen as the weights", async ({ page }) => {
  await visit(page, "#graph=karate");
  const links = TABLE.split("\n")
    .slice(1)
    .map((row) => row.split(","))
    .map(([source, target, score, hours]) => ({ source, target, score: +score, hours: +hours }));
  await drop(page, "ties.json", JSON.stringify({ links }));
  await expect(title(page)).toContainText("ties.json");
  await openTab(page, "Data");
  const notes = page.getByRole("list", { name: "Notes on the file" });
  await expect(notes).toContainText("Ignored “hours”, whose numbers");
  await button(page, "Choose the weights…").click();
  await page.getByRole("combobox", { name: "Weights in attribute" }).selectOption("hours");
  await button(page, "Use it").click();
  await expect(notes).toContainText("Took the weights from “hours”");
  await page.getByRole("combobox", { name: "Weights", exact: true }).selectOption("as given");
  await type(page, "k", "1");
  await expect.poll(() => drawnSets(page)).toEqual([[..."abcd"]]);
});
