import {
  drawnSets,
  drop,
  field,
  formula,
  lesmis,
  recount,
  rows,
  save,
  settled,
  slider,
  type,
  visit,
} from "./explore";
import { expect, test } from "./fixture";

const story = (page) => page.getByRole("region", { name: "Story of λ" });
const change = (page) => page.getByRole("status", { name: "what changed" });
const legend = (page) =>
  rows(page).evaluateAll((all) =>
    all.map((row) => [
      row.querySelector(".title").textContent,
      row.querySelector(".badge").style.background,
    ]),
  );

test("the page opens at the suggested λ and has a way back; released links keep theirs", async ({
  page,
}) => {
  await visit(page);
  await expect(field(page, "λ")).toHaveValue("5.4");
  await expect(page).toHaveURL(/k=5&lambda=auto&/);
  await type(page, "λ", "0.3");
  await page.getByRole("button", { name: "suggested 5.4" }).click();
  await expect(field(page, "λ")).toHaveValue("5.4");
  // The highest density is 124/23.
  for (const [hash, lambda] of [
    ["#k=4", "1.8"],
    ["#graph=lesmis&k=5&algorithm=search", "1.3"],
    ["#graph=lesmis", "5.4"],
  ]) {
    await visit(page, hash);
    await expect(field(page, "λ")).toHaveValue(lambda);
  }
});

test("at k = 30 the slider still runs from near-copies to groups that share nothing", async ({
  page,
}) => {
  await visit(page, "#graph=airports&k=30&lambda=auto");
  await slider(page, "λ").press("Home");
  expect((await formula(page)).overlap).toBeGreaterThan(0.8 * 435);
  await slider(page, "λ").press("End");
  await expect(page.locator(".groups-summary")).toContainText("none is shared");
  await expect(page.locator(".axis-break")).toBeVisible();
});

test("each step is told with its true trade, while vertices stay put", async ({ page }) => {
  await visit(page, "#k=5&lambda=1.9");
  const positions = () =>
    page.locator(".picture").evaluate(({ picture }) => [...picture.scene().graph.positions]);
  const placed = await positions();
  let before = recount(lesmis, await drawnSets(page));
  for (const [button, way] of [
    ["Next", "less"],
    ["Next", "less"],
    ["Next", "less"],
    ["Previous", "more"],
  ]) {
    await page.getByRole("button", { name: `${button} change` }).click();
    await settled(page);
    const after = recount(lesmis, await drawnSets(page));
    const trade = new RegExp(
      `λ = ([\\d.]+), .*That ${way === "less" ? "gives up" : "gains"} ([\\d.]+) of density for ([\\d.]+) ${way} overlap\\.$`,
    );
    const [lambda, density, overlap] = trade
      .exec(await change(page).innerText())
      .slice(1)
      .map(Number);
    expect(density).toBeCloseTo(Math.abs(after.density - before.density), 2);
    expect(overlap).toBeCloseTo(Math.abs(after.overlap - before.overlap), 2);
    expect(lambda).toBeCloseTo(
      (after.density - before.density) / (after.overlap - before.overlap),
      1,
    );
    before = after;
  }
  expect(await positions()).toEqual(placed);
});

test("the rings after a move are round the very vertices that the sentence names", async ({
  page,
}) => {
  await page.clock.install();
  await visit(page, "#k=5&lambda=5.4");
  const ringed = () =>
    page.locator(".picture").evaluate(({ picture }) => {
      const { vertexMarks = [], graph } = picture.scene();
      return [...vertexMarks].map(([vertex, { tone }]) => `${graph.labels[vertex]} ${tone}`);
    });
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole("button", { name: "Previous change" }).dispatchEvent("click");
  await page.clock.runFor(200);
  const [, name, verb] = /, (\w+) (joins|leaves) “/.exec(await change(page).innerText());
  expect(await ringed()).toEqual([`${name} ${verb === "joins" ? "good" : "bad"}`]);
  await page.clock.resume();
  await expect.poll(ringed).toEqual([]);
});

test("pointing at a bar lights its set, and a click goes there", async ({ page }) => {
  await visit(page, "#k=5&lambda=0.1");
  const row = story(page).getByRole("listitem").filter({ hasText: "Judge" });
  const [box, mark] = [
    await row.boundingBox(),
    await page.getByRole("button", { name: /^suggested 5.4/ }).boundingBox(),
  ];
  await page.mouse.move(mark.x + mark.width / 2, box.y + box.height / 2);
  const lit = () => page.locator(".picture").evaluate(({ picture }) => picture.scene().lit);
  await expect.poll(lit).toContain(lesmis.ids.indexOf("Champmathieu"));
  const set = (await lit()).map((vertex) => lesmis.ids[vertex]);
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(() => drawnSets(page)).toContainEqual(set);
  await expect(rows(page).filter({ hasText: "Judge" }).first()).toBeVisible();

  await page.mouse.move(0, 0);
  await story(page).getByRole("list").press("ArrowDown");
  await expect.poll(lit).toContain(lesmis.ids.indexOf("Enjolras"));
});

test("names and colours depend on the link alone, and reach the exports", async ({
  page,
  context,
}) => {
  await visit(page);
  for (const k of ["3", "8"]) await slider(page, "k").fill(k);
  for (const lambda of ["30", "0.2", "1.1"]) await type(page, "λ", lambda);
  await settled(page);
  const other = await context.newPage();
  await visit(other, "#graph=lesmis&k=8&lambda=1.1");
  const shown = await legend(page);
  expect(await legend(other)).toEqual(shown);

  const names = shown.map(([name]) => name);
  const answer = JSON.parse((await save(page, "Answer as")).text);
  expect(answer).toMatchObject({ source: "sweep", finished: true });
  expect(answer.subgraphs.map(({ name }) => name)).toEqual(names);
  const [picture, chart, graphml] = [
    await save(page, "Picture as SVG"),
    await save(page, "Story as SVG"),
    await save(page, "GraphML"),
  ];
  for (const { name, colour } of answer.subgraphs) {
    for (const { text } of [picture, graphml])
      expect([text.includes(name), text.includes(colour)]).toEqual([true, true]);
  }
  // The chart names its rows after their groups at the suggested λ.
  await page.getByRole("button", { name: "suggested 5.4" }).click();
  await expect(field(page, "λ")).toHaveValue("5.4");
  for (const [name] of await legend(page)) expect(chart.text).toContain(name);
  expect((await save(page, "Story as PNG")).bytes.readUInt32BE(16)).toBe(3000);
});

test("a chosen vertex says who holds its neighbours, and when it would leave", async ({ page }) => {
  await visit(page);
  const sets = await drawnSets(page);
  const at = await page
    .locator(".picture")
    .evaluate(({ picture }, vertex) => picture.screenPoint(vertex), lesmis.ids.indexOf("Marius"));
  await page.mouse.click(at.x, at.y);
  const card = page.getByRole("region", { name: "Chosen vertex" });
  const marius = lesmis.ids.indexOf("Marius");
  const neighbours = lesmis.edges.flatMap((end, at) =>
    end === marius ? lesmis.ids[lesmis.edges[at ^ 1]] : [],
  );
  const held = neighbours.filter((name) => sets[0].includes(name)).length;
  await expect(card.getByRole("listitem").first()).toContainText(
    new RegExp(`^1 .* holds ${held} of them`),
  );
  expect((await card.locator(".neighbours").innerText()).split(", ").sort()).toEqual(
    neighbours.sort(),
  );
  const [now, then] = [
    sets,
    sets.with(
      0,
      sets[0].filter((name) => name !== "Marius"),
    ),
  ].map((all) => recount(lesmis, all));
  const [density, overlap] = [now.density - then.density, now.overlap - then.overlap];
  await expect(card).toContainText(
    `leave group 1 above λ = ${Number((density / overlap).toPrecision(3))}`,
  );
});

test("a saved file reopens on its own groups, even if search finds others", async ({ page }) => {
  await visit(page, "#graph=lesmis&k=3&lambda=2");
  const [sets, names] = [await drawnSets(page), await legend(page)];
  const saved = JSON.parse((await save(page, "Save file")).text);
  await visit(page, "#graph=karate");
  await drop(page, "same.json", JSON.stringify(saved));
  await expect.poll(() => legend(page)).toEqual(names);

  const dropped = lesmis.ids[saved.groups[2].vertices.pop()];
  const altered = sets.with(
    2,
    sets[2].filter((name) => name !== dropped),
  );
  await drop(page, "older.json", JSON.stringify(saved));
  await expect(page.getByText("These are the groups as saved")).toBeVisible();
  await expect.poll(() => drawnSets(page)).toEqual(altered);
  expect((await formula(page)).density).toBeCloseTo(recount(lesmis, altered).density, 2);
  expect(JSON.parse((await save(page, "Answer as")).text).source).toBe("saved");
  await page.getByRole("button", { name: "Show those" }).click();
  await expect.poll(() => drawnSets(page)).toEqual(sets);

  saved.groups[0].vertices.push(999);
  await drop(page, "damaged.json", JSON.stringify(saved));
  await expect(page.getByRole("alert")).toContainText("not a set of its graph's vertices");
});
