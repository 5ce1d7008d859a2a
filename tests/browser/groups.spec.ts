// How many groups, where everyone else is, and a group that stays itself.
import { readFileSync } from "node:fs";
import { randomLcg } from "d3-random";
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
  type,
  visit,
} from "./explore";
import { expect, test } from "./fixture";

const button = (page, name) => page.getByRole("button", { name });
const outsiders = (page) => page.getByRole("list", { name: "The rest" });
const legend = async (page) => {
  const sets = await drawnSets(page);
  const looks = await rows(page).evaluateAll((all) =>
    all.map((row) => [
      row.querySelector(".title").textContent,
      row.querySelector(".badge").style.background,
    ]),
  );
  return new Map(sets.map((set, at) => [`${set}`, looks[at]]));
};

/** `count` groups of 14 with most of their edges, among as many random edges as vertices. */
function planted(count) {
  const random = randomLcg(2);
  const size = 14 * count + 60;
  const lines = Array.from({ length: size }, (_, u) => `v${u} v${Math.floor(random() * size)}`);
  for (let u = 0; u < 14 * count; u++) {
    for (let v = u - (u % 14); v < u; v++) if (random() < 0.8) lines.push(`v${u} v${v}`);
  }
  return lines.join("\n");
}

async function open(page, name, text) {
  await drop(page, name, text);
  await expect(title(page)).toHaveText(name);
  await settled(page);
}

test("a file opens at the suggested k, which the link holds as a number and one press explains", async ({
  page,
}) => {
  await visit(page);
  await open(page, "seven.txt", planted(7));
  await expect(rows(page)).toHaveCount(7);
  await expect(page).toHaveURL(/graph=own&k=7&lambda=auto/);
  await type(page, "k", "3");
  await button(page, /^suggested 7$/).click();
  await expect(field(page, "k")).toHaveValue("7");
  await expect(page.locator(".k-reason")).toContainText("than chance would give: there were 7.");

  await visit(page, "#graph=lesmis&k=auto");
  const k = Graph.fromEdges(lesmis.ids, lesmis.edges).suggestedK();
  await expect(page).toHaveURL(new RegExp(`k=${k}&lambda=auto`));
});

test("on graphs without groups the page stays calm, and claims nothing", async ({ page }) => {
  const random = randomLcg(4);
  const vertex = () => `v${Math.floor(120 * random())}`;
  await visit(page);
  for (const [name, text, k] of [
    ["random.txt", Array.from({ length: 500 }, () => `${vertex()} ${vertex()}`).join("\n"), 2],
    ["star.txt", Array.from({ length: 900 }, (_, at) => `hub v${at}`).join("\n"), 2],
    ["lone.tgf", "1 a\n2 b\n3 c\n#\n", 2],
    ["pair.txt", "a b\n", 1],
  ]) {
    await open(page, name, text);
    await expect(rows(page)).toHaveCount(k);
    await page.locator(".k-control .link").click();
    await expect(page.locator(".k-reason")).toContainText("only a place to start");
    await rows(page).first().getByRole("button").click();
    await expect(rows(page).first()).toContainText("does not rule out luck");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("every vertex is a member or is listed apart, and halos change nothing of the answer", async ({
  page,
}) => {
  await visit(page);
  const [sets, before] = [await drawnSets(page), await formula(page)];
  const members = new Set(sets.flat());
  const rest = lesmis.ids.filter((id) => !members.has(id));
  await expect(outsiders(page)).toHaveText(`In no group${rest.length}`);
  await outsiders(page).getByRole("button").click();
  const scene = (part) =>
    page.locator(".picture").evaluate(({ picture }, part) => picture.scene()[part], part);
  await expect.poll(async () => (await scene("lit"))?.map((v) => lesmis.ids[v])).toEqual(rest);
  await page.getByRole("searchbox").fill("napo");
  await expect(outsiders(page).locator(".vertex-name")).toHaveText(["Napoleon"]);
  await outsiders(page).getByRole("button").click();

  await rows(page).first().getByRole("button").click();
  const halo = (await page.locator(".halo").innerText()).split(", ");
  expect(halo.filter((name) => members.has(name))).toEqual([]);
  const inside = lesmis.edges.map((end) => sets[0].includes(lesmis.ids[end]));
  const edges = (has) => inside.filter((is, end) => end % 2 && has(is, inside[end - 1])).length;
  const share = Math.round((100 * edges((a, b) => a && b)) / edges((a, b) => a || b));
  await expect(rows(page).first()).toContainText(`${share}% of its members’ edges stay inside`);

  const [head, ...lines] = (await save(page, "Vertices as CSV")).text.trim().split(/\r?\n/);
  expect([head, lines.length]).toEqual([expect.stringMatching(/^id,label,groups,halos/), 77]);
  const inFirstHalo = lines.filter((line) => /^"\w+","\w+","*,"?1\b/.test(line));
  expect(inFirstHalo.map((line) => line.split('"')[1]).sort()).toEqual(halo.sort());

  await page.getByRole("switch", { name: "Halos" }).click();
  await expect(page).toHaveURL(/halos=off/);
  expect([await scene("halos"), await drawnSets(page), await formula(page)]).toEqual([
    undefined,
    sets,
    before,
  ]);
});

test("the comparison with known groups gives F1 with halos too", async ({ page }) => {
  const karate = JSON.parse(readFileSync("www/gallery/data/karate.json", "utf8"));
  await visit(page, "#graph=karate&k=2&lambda=auto&known=club");
  await openTab(page, "Data");
  await expect(page.locator(".known-total")).toContainText("with halos");
  const grown = await page.locator(".picture").evaluate(({ picture }) => {
    const { groups, halos } = picture.scene();
    return groups.map(({ vertices }, at) => [...vertices, ...halos[at].vertices]);
  });
  const clubs = karate.attributes[0].values;
  const f1 = (set, club) => (2 * set.filter((v) => clubs[v] === club).length) / (set.length + 17);
  const table = grown.map((set) => ["Mr. Hi", "Officer"].map((club) => f1(set, club)));
  const bests = [...table, ...[0, 1].map((at) => table.map((row) => row[at]))].map((row) =>
    Math.max(...row),
  );
  const mean = bests.reduce((sum, best) => sum + best) / 4;
  await expect(page.locator(".known-total")).toContainText(`${mean.toFixed(2)} with halos`);
});

test("the same set keeps its name through k, seed and algorithm, and its colour unless another has it", async ({
  page,
}) => {
  await visit(page, "#graph=planted-1&k=4&lambda=auto");
  const first = await legend(page);
  let met = 0;
  for (const settings of ["k=3", "k=6", "k=4&seed=5", "k=4&algorithm=peeling"]) {
    await visit(page, `#graph=planted-1&lambda=auto&${settings}`);
    await expect(rows(page)).toHaveCount(Number(settings[2]));
    const now = await legend(page);
    for (const [set, [name, colour]] of now) {
      if (!first.has(set)) continue;
      const [oldName, oldColour] = first.get(set);
      expect(name, `${settings}: ${set}`).toBe(oldName);
      if (colour === oldColour) met++;
      else expect([...now.values()].flat(), `${settings}: ${set}`).toContain(oldColour);
    }
  }
  expect(met).toBeGreaterThan(6);
});

test("a group's new name follows it along λ, into the exports and a saved file", async ({
  page,
}) => {
  const name = "=<b>Students</b>";
  await visit(page);
  await rows(page).first().getByRole("button").click();
  await page.getByRole("textbox", { name: "Rename" }).fill(name);
  await page.keyboard.press("Enter");
  await type(page, "λ", "20");
  await expect(rows(page).locator(".title").first()).toHaveText(name);
  await expect(page.locator(".story-name").first()).toHaveText(name);
  await settled(page);
  expect((await save(page, "Vertices as CSV")).text).toContain(`"'${name}"`);
  expect((await save(page, "Picture as SVG")).text).toContain("=&lt;b&gt;Students");
  const saved = (await save(page, "Save file")).text;
  await visit(page, "#graph=karate");
  await drop(page, "saved.json", saved);
  await expect(title(page)).toHaveText("Les Misérables");
  await type(page, "λ", "5.4");
  await expect(rows(page).locator(".title").first()).toHaveText(name);
});

test("a pin keeps its answer beside the next, with one zoom, in the link and in the figure", async ({
  page,
  context,
}) => {
  const both = (tab) =>
    tab
      .locator(".picture")
      .evaluateAll((all) =>
        all.map(({ picture }) => picture.scene()?.groups.map(({ vertices }) => `${vertices}`)),
      );
  await visit(page);
  const [pinned] = await both(page);
  await button(page, "Pin").click();
  await type(page, "k", "3");
  await expect(rows(page)).toHaveCount(3);
  await expect(page.locator(".explore")).toHaveAttribute("data-phase", "settled");
  const [left, right] = await both(page);
  expect([left, right.length]).toEqual([pinned, 3]);
  const lines = page.getByRole("region", { name: "Since the pin" }).getByRole("listitem");
  await expect(lines.filter({ hasText: "is unchanged" })).toHaveCount(
    left.filter((set) => right.includes(set)).length,
  );
  await expect(lines.filter({ hasNotText: "is new" })).toHaveCount(5);

  const places = () =>
    page
      .locator(".picture")
      .evaluateAll((all) =>
        all.map((root) =>
          Math.round(root.picture.screenPoint(0).x - root.getBoundingClientRect().x),
        ),
      );
  const [fitted] = await places();
  await button(page, "Zoom in").click();
  await expect.poll(async () => new Set([fitted, ...(await places())]).size).toBe(2);
  expect(new Set(await places()).size).toBe(1);

  const { text, name } = await save(page, "Picture as SVG");
  expect(name).toContain("-pinned");
  for (const words of ["Pinned: k = 5, λ = 5.4", "Now: k = 3, λ = 5.4", "is gone"])
    expect(text).toContain(words);
  await expect(page).toHaveURL(/k=3.*&pin=5,5.4/);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect.poll(() => both(other)).toEqual([left, right]);
});

test("a suggested k that arrives under the cursor is replaced by what is typed", async ({
  page,
  context,
}) => {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await context.route(/engine_bg.*wasm/, (route) => released.then(() => route.continue()));
  await page.goto("/#graph=karate&k=auto");
  await field(page, "k").click();
  await expect(field(page, "k")).toHaveValue("");
  release();
  await settled(page);
  await expect(field(page, "k")).toHaveValue("2");
  await page.keyboard.type("3");
  await page.keyboard.press("Enter");
  await expect(rows(page)).toHaveCount(3);
});

test("an earlier k comes back with its halos in the very next frame", async ({ page }) => {
  await visit(page, "#graph=lesmis&k=4&lambda=auto");
  const halos = () => page.locator(".picture").evaluate(({ picture }) => picture.scene().halos);
  await expect.poll(halos).toHaveLength(4);
  const before = await halos();
  await type(page, "k", "9");
  await expect.poll(halos).toHaveLength(9);
  const after = await page.getByRole("slider", { name: "k" }).evaluate(async (slider) => {
    // No worker can help.
    Worker.prototype.postMessage = () => {};
    slider.valueAsNumber = 4;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    return document.querySelector(".picture").picture.scene().halos;
  });
  expect(after).toEqual(before);
});
