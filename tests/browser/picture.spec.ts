import { readFileSync } from "node:fs";
import { drop, reaches, rows, settled, sharedFile, type, visit } from "./explore";
import { expect, test } from "./fixture";

const HOSTILE = "<img src=x onerror=1>\u0001";
/** Two triangles that share Cleo, and a vertex in neither. */
const BOW_TIE = {
  ids: ["Ada", "Bo", "Cleo", "Dev", "Eli", HOSTILE],
  edges: [0, 1, 0, 2, 1, 2, 2, 3, 2, 4, 3, 4, 4, 5],
  positions: [0, 0, 0, 120, 120, 60, 240, 0, 240, 120, 380, 120],
  sets: [
    [0, 1, 2],
    [2, 3, 4],
  ],
};

const picture = (page) => page.locator(".picture");
const drawn = (page) => expect(picture(page)).toHaveAttribute("aria-busy", "false");
const placeOf = (page, vertex) =>
  picture(page).evaluate((root, v) => root.picture.screenPoint(v), vertex);
const reports = (page) => page.evaluate(() => window.reports.splice(0));

async function show(page, scene) {
  await page.evaluate((given) => window.showPlaced(given), scene);
  await drawn(page);
}

async function showLarge(page, spans, lit?) {
  await page.evaluate((given) => window.showLarge(...given), [spans, lit]);
  await drawn(page);
}

/** The front canvas's colour at a point of the page, as #rrggbbaa. */
function colourAt(page, point) {
  return page
    .locator(".picture canvas")
    .last()
    .evaluate((canvas, { x, y }) => {
      const box = canvas.getBoundingClientRect();
      const [column, row] = [x - box.left, y - box.top].map((value) => value * devicePixelRatio);
      const { data } = canvas.getContext("2d").getImageData(column, row, 1, 1);
      return `#${[...data].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
    }, point);
}

async function dragFrom(page, from, x, y) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + x, from.y + y, { steps: 4 });
  await page.mouse.up();
}

function expectNear(point, { x, y }) {
  expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(2);
}

test("vertices stay put as λ and k move, and a click on a group selects it", async ({ page }) => {
  const places = () =>
    picture(page).evaluate(({ picture }) =>
      picture.scene().graph.ids.map((_, v) => picture.screenPoint(v)),
    );
  const groups = () => picture(page).evaluate(({ picture }) => picture.scene().groups);
  await visit(page);
  const [before, groupsBefore] = [await places(), await groups()];
  await type(page, "k", "3");
  await type(page, "λ", "20");
  await expect(rows(page)).toHaveCount(3);
  await settled(page);
  expect(await groups()).not.toEqual(groupsBefore);
  expect(await places()).toEqual(before);

  // Between two close members that no other group holds.
  const [, , last] = await groups();
  const others = (await groups()).slice(0, 2).flatMap(({ vertices }) => vertices);
  const [a, ...rest] = last.vertices.filter((v) => !others.includes(v)).map((v) => before[v]);
  const [b] = rest.sort(
    (p, q) => Math.hypot(p.x - a.x, p.y - a.y) - Math.hypot(q.x - a.x, q.y - a.y),
  );
  await page.mouse.click((a.x + b.x) / 2, (a.y + b.y) / 2);
  await expect(rows(page).last().getByRole("button")).toHaveAttribute("aria-pressed", "true");
});

test("every member of a real network's groups is on the screen", async ({ page }) => {
  const file = readFileSync(sharedFile("graphs/ego-facebook.txt"));
  await visit(page);
  await drop(page, "ego-facebook.txt", file);
  await reaches(page, /improving|proving|settled/);
  await expect(picture(page)).toContainText(/vertices in groups.*Hidden: 3,\d{3} vertices/);
  const shown = await picture(page).evaluate((root) => {
    const { left, top, right, bottom } = root.getBoundingClientRect();
    const members = root.picture.scene().groups.flatMap(({ vertices }) => vertices);
    return members
      .map(root.picture.screenPoint)
      .map(({ x, y }) => x > left && x < right && y > top && y < bottom);
  });
  expect(new Set(shown)).toEqual(new Set([true]));
});

test.describe("a picture by itself", () => {
  test.use({ hasTouch: true, deviceScaleFactor: 2, viewport: { width: 900, height: 600 } });
  test.beforeEach(async ({ page }) => {
    await page.goto("/tests/browser/stand/");
    await show(page, BOW_TIE);
  });

  test("a shared vertex has a wedge of each group's colour, and says so", async ({ page }) => {
    const [ada, cleo, dev] = await Promise.all([0, 2, 3].map((vertex) => placeOf(page, vertex)));
    expect(await colourAt(page, ada)).not.toBe(await colourAt(page, dev));
    expect(await colourAt(page, { ...cleo, x: cleo.x + 6 })).toBe(await colourAt(page, ada));
    expect(await colourAt(page, { ...cleo, x: cleo.x - 6 })).toBe(await colourAt(page, dev));
    await page.mouse.move(cleo.x, cleo.y);
    await expect(page.getByRole("tooltip")).toContainText("Cleoin groups 1 and 2; 4 neighbours");
  });

  test("a click reports the vertex, edge, group or empty place under it", async ({ page }) => {
    const [ada, bo, cleo] = await Promise.all([0, 1, 2].map((vertex) => placeOf(page, vertex)));
    const unit = (bo.y - ada.y) / 120;
    await page.mouse.click(cleo.x, cleo.y);
    await page.mouse.click(ada.x, cleo.y);
    await page.mouse.click(ada.x + 40 * unit, cleo.y);
    await page.touchscreen.tap(bo.x, bo.y);
    await page.mouse.click(cleo.x, ada.y - 80 * unit);
    expect(await reports(page)).toEqual([
      ["onVertexClick", 2],
      ["onEdgeClick", [0, 1]],
      ["onGroupClick", 0],
      ["onVertexClick", 1],
      ["onEmptyClick", { x: expect.closeTo(120, -0.5), y: expect.closeTo(-80, -0.5) }],
    ]);
  });

  test("dragging moves a vertex or pans, and fitting undoes a pan and a zoom", async ({ page }) => {
    const [ada, cleo] = [await placeOf(page, 0), await placeOf(page, 2)];
    await dragFrom(page, cleo, 10, -50);
    expectNear(await placeOf(page, 2), { x: cleo.x + 10, y: cleo.y - 50 });
    expectNear(await placeOf(page, 0), ada);
    await dragFrom(page, { x: 20, y: 20 }, 30, 40);
    expectNear(await placeOf(page, 0), { x: ada.x + 30, y: ada.y + 40 });
    expect(await reports(page)).toEqual([["onDragEnd", 2]]);

    await page.getByRole("button", { name: "Zoom in" }).click();
    expect((await placeOf(page, 0)).x).toBeLessThan(ada.x);
    await page.getByRole("button", { name: "Fit to view" }).click();
    expectNear(await placeOf(page, 0), ada);
  });

  test("two fingers zoom, even when one lands on a vertex", async ({ page, context }) => {
    const height = async () => (await placeOf(page, 1)).y - (await placeOf(page, 0)).y;
    const before = await height();
    const session = await context.newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const { x, y } = await placeOf(page, 2);
    const fingers = (spread) => [
      { id: 0, x: x - spread, y },
      { id: 1, x: x + 100 + spread, y },
    ];
    await touch("touchStart", fingers(0).slice(0, 1));
    await touch("touchStart", fingers(0));
    for (const spread of [20, 35, 50]) await touch("touchMove", fingers(spread));
    await touch("touchEnd", []);
    await expect.poll(async () => (await height()) / before).toBeCloseTo(2, 1);
    expect(await reports(page)).toEqual([]);
  });

  test("the keyboard walks, announces, clicks and moves vertices", async ({ page }) => {
    await page.keyboard.press("Tab");
    const spoken = page.locator(".picture [aria-live]");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowLeft");
    await expect(spoken).toHaveText("Ada: in group 1; 2 neighbours");
    await page.keyboard.press("ArrowRight");
    await expect(spoken).toHaveText("Cleo: in groups 1 and 2; 4 neighbours");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Shift+ArrowUp");
    expect(await reports(page)).toEqual([
      ["onVertexClick", 2],
      ["onDragEnd", 2],
    ]);
  });

  test("an edit leaves the view alone, down to the empty graph and back", async ({ page }) => {
    const ada = await placeOf(page, 0);
    await show(page, { ids: [], edges: [], positions: [], sets: [] });
    expect(await placeOf(page, 0)).toBeUndefined();
    await show(page, { ids: ["Ada", "Far"], edges: [], positions: [0, 0, 2000, 0], sets: [] });
    expect(await placeOf(page, 0)).toEqual(ada);
  });

  test("a drag that the owner turns into an edit can be undone", async ({ page }) => {
    const cleo = await placeOf(page, 2);
    await dragFrom(page, cleo, 0, -50);
    const positions = await picture(page).evaluate((root) => [...root.picture.positions()]);
    await show(page, { ...BOW_TIE, positions });
    expectNear(await placeOf(page, 2), { x: cleo.x, y: cleo.y - 50 });
    await page.evaluate(() => window.undo());
    await drawn(page);
    expect(await placeOf(page, 2)).toEqual(cleo);
  });

  test("names stay text, and files are light in a dark theme", async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    const { x, y } = await placeOf(page, 5);
    await page.mouse.move(x, y);
    await expect(page.getByRole("tooltip")).toContainText("<img src=x onerror=1>");
    const files = await picture(page).evaluate(async ({ picture }) => {
      const source = await (await imageOf(await picture.figure("A </svg> caption"), "svg")).text();
      const svg = new DOMParser().parseFromString(source, "image/svg+xml");
      const png = await createImageBitmap(await imageOf(await picture.figure("A caption"), "png"));
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context.drawImage(png, 0, 0);
      return {
        strays: svg.querySelectorAll("parsererror, img").length,
        texts: [...svg.querySelectorAll("text")].map((text) => text.textContent),
        density: png.width / svg.documentElement.getAttribute("width"),
        corner: [...context.getImageData(0, 0, 1, 1).data],
      };
    });
    expect(files).toMatchObject({ strays: 0, density: 3, corner: [255, 255, 255, 255] });
    expect(files.texts).toEqual(
      expect.arrayContaining([
        "<img src=x onerror=1>\ufffd",
        "A </svg> caption",
        "3 vertices, 3 edges, density 1.00",
      ]),
    );
  });

  test("a large graph shows its groups and what is sought, and counts the rest", async ({
    page,
  }) => {
    const spans = [
      [0, 400],
      [300, 700],
    ];
    await showLarge(page, spans);
    await expect(picture(page)).toContainText("Hidden: 29,240 vertices");
    const shared = await placeOf(page, 350);
    await page.mouse.move(shared.x, shared.y);
    await expect(page.getByRole("tooltip")).toContainText("v350in groups 1 and 2");
    expect(await placeOf(page, 29_999)).toBeUndefined();
    await showLarge(page, spans, [29_999]);
    expect(await placeOf(page, 29_999)).toBeDefined();

    await showLarge(page, [
      [0, 4000],
      [3000, 6000],
    ]);
    const disc = await placeOf(page, 3500);
    await page.mouse.move(disc.x, disc.y);
    await expect(page.getByRole("tooltip")).toContainText("1,000 verticesin groups 1 and 2");
  });
});
