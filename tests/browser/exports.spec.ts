import {
  drop,
  formula,
  item,
  memberships,
  openMenu,
  paperScore,
  reaches,
  save,
  settled,
  title,
  visit,
} from "./explore";
import { expect, test } from "./fixture";

const MARKUP = "<img src=x onerror=alert(1)>";
const CLIQUES = [
  ["=1+1", MARKUP, "Zoë", "@home", "hub"],
  ["hub", "A&B", "-7", "007"],
];
const EDGES = CLIQUES.flatMap((names) =>
  names.flatMap((one, at) => names.slice(0, at).map((other) => `${one}\t${other}\n`)),
).join("");

async function openCliques(page) {
  await visit(page, "#k=2");
  await drop(page, "<b>My ties?.tsv", `source\ttarget\n${EDGES}`);
  await expect(title(page)).toContainText("My ties");
  await page.evaluate(() => {
    location.hash = "graph=own&k=2&lambda=3";
  });
  await expect.poll(async () => (await formula(page)).lambda).toBe(3);
  await settled(page);
  const sets = (await memberships(page)).map((names) => names.toSorted());
  expect(sets).toEqual(CLIQUES.map((names) => names.toSorted()));
  return sets;
}

test("the data files hold what the page shows, and names stay text", async ({ page }) => {
  const sets = await openCliques(page);

  const csv = await save(page, "Memberships");
  expect(csv.name).toBe("b-my-ties-k2-lambda3-search-memberships.csv");
  const [head, ...lines] = csv.text.trim().split(/\r?\n/);
  expect(head).toBe("group,id,label");
  const guarded = (name) => (/^[=+@-]/.test(name) ? `'${name}` : name);
  expect(lines.toSorted()).toEqual(
    sets.flatMap((set, at) => set.map(guarded).map((id) => `${at + 1},"${id}","${id}"`)).sort(),
  );

  const answer = JSON.parse((await save(page, "Answer as")).text);
  expect(answer.settings).toEqual({ k: 2, lambda: 3, algorithm: "search", seed: 0 });
  expect(answer.subgraphs.map(({ labels }) => labels.toSorted())).toEqual(sets);
  expect(answer.score).toBeCloseTo(await paperScore(page), 2);
  expect(answer.net).toBeCloseTo(2 + 1.5 - 3 / 20, 9);
  expect(answer.upperBound).toBeGreaterThanOrEqual(answer.net);

  const sweep = (await save(page, "Sweep")).text.trim().split(/\r?\n/).slice(1);
  const intervals = sweep.map((line) => line.split(",").map(Number));
  expect(intervals.map(([from]) => from)).toEqual([0, ...intervals.slice(0, -1).map((i) => i[1])]);
  expect(intervals.at(-1)[1]).toBe(Number.POSITIVE_INFINITY);
  expect(intervals.find(([, to]) => to > 3).slice(2, 5)).toEqual([3.5, 1 / 20, 8]);

  const graphml = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, "application/xml");
      const members = (group) => {
        const key = xml.querySelector(`key[attr\\.name="group_${group}"]`).id;
        const marks = [...xml.querySelectorAll(`node > data[key="${key}"]`)];
        return marks.map((mark) => mark.parentElement.id).sort();
      };
      return { sets: [1, 2].map(members), edges: xml.querySelectorAll("edge").length };
    },
    (await save(page, "GraphML")).text,
  );
  expect(graphml).toEqual({ sets, edges: 16 });
});

test("the figures have the names, the legend and the caption", async ({ page }) => {
  const sets = await openCliques(page);
  const svg = await save(page, "Picture as SVG");
  expect(svg.name).toBe("b-my-ties-k2-lambda3-search.svg");
  const drawing = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      foreign: xml.querySelectorAll("parsererror, img, b, script").length,
      texts: [...xml.querySelectorAll("text")].map(({ textContent }) => textContent),
      size: xml.documentElement.getAttribute("viewBox").split(" ").slice(2).map(Number),
    };
  }, svg.text);
  expect(drawing.foreign).toBe(0);
  for (const name of sets.flat()) {
    expect(drawing.texts.some((text) => text.startsWith(name.slice(0, 12)))).toBe(true);
  }
  expect(drawing.texts).toContainEqual(
    expect.stringMatching(/.: 5 vertices, 10 edges, density 2.00$/),
  );
  expect(drawing.texts.join(" ")).toMatch(
    /<b>My ties\?\.tsv: 8 vertices, 16 edges\. k = 2, λ = 3, .*search.* net 3\.35\./,
  );

  const png = await save(page, "Picture as PNG");
  const image = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const bitmap = await createImageBitmap(new Blob([bytes]));
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const counts = [...document.querySelectorAll("ol.groups .badge")].map((badge) => {
      const [r, g, b] = getComputedStyle(badge).backgroundColor.match(/\d+/g).map(Number);
      const colour = new Uint32Array(Uint8Array.of(r, g, b, 255).buffer)[0];
      return pixels.filter((pixel) => pixel === colour).length;
    });
    return { size: [width, height], corner: pixels[0], counts };
  }, png.bytes.toString("base64"));
  expect(image.size).toEqual(drawing.size.map((length) => 3 * length));
  expect(image.corner).toBe(0xffffffff);
  expect(image.counts.map((count) => count > 5000)).toEqual([true, true]);
});

test("an answer to earlier settings is never offered", async ({ page }) => {
  await visit(page);
  // With its questions withheld, the page goes on showing the last answer.
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
    // Too far from 5 to have been prepared.
    location.hash = "k=9";
  });
  await reaches(page, "solving");
  await expect(page.locator("ol.groups > li")).toHaveCount(5);
  await openMenu(page);
  for (const name of [
    "Picture as SVG",
    "Picture as PNG",
    "Story as SVG",
    "Vertices as",
    "Memberships",
    "Answer as",
    "Sweep",
    "GraphML",
  ]) {
    await expect(item(page, name)).toBeDisabled();
    await expect(item(page, name)).toContainText("no answer yet");
  }
});
