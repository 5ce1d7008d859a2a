import { readFileSync } from "node:fs";
import { drop, rows, save, settled, sharedFile, title, type, visit } from "./explore";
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

async function showLarge(page, spans, sought?, halos?) {
  await page.evaluate((given) => window.showLarge(...given), [spans, sought, halos]);
  await drawn(page);
}

/** The colour of a canvas, or else the front one, at a point of the page, as #rrggbbaa. */
function colourAt(page, point, layer = -1) {
  return page
    .locator(".picture canvas")
    .nth(layer)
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

test("every vertex of a real network is on the screen, and no setting moves one", async ({
  page,
}) => {
  const file = readFileSync(sharedFile("graphs/ego-facebook.txt"));
  await visit(page, "#algorithm=densest");
  await drop(page, "ego-facebook.txt", file);
  await expect(title(page)).toHaveText("ego-facebook.txt");
  await settled(page);
  const places = () =>
    picture(page).evaluate((root) => {
      const { left, top, right, bottom } = root.getBoundingClientRect();
      const { graph } = root.picture.scene();
      const points = graph.ids.map((_, vertex) => root.picture.screenPoint(vertex));
      const inView = points.filter(({ x, y }) => x > left && x < right && y > top && y < bottom);
      return { inView: inView.length, positions: graph.positions.join() };
    });
  const before = await places();
  expect(before.inView).toBe(4039);
  await type(page, "k", "3");
  await expect(rows(page)).toHaveCount(3);
  await settled(page);
  expect(await places()).toEqual(before);

  const svg = await save(page, "Picture as SVG");
  expect(svg.text.match(/<image/g).length).toBeGreaterThan(0);
  expect(svg.text.match(/ 0 1 1 0 \.01z/g).length).toBeGreaterThanOrEqual(4039);
  const saved = JSON.parse((await save(page, "Save file")).text);
  expect(saved.positions.join()).toBe(before.positions);
});

test("the gallery's large graph is fetched only when it is chosen", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => /words/.test(request.url()) && fetched.push(request.url()));
  await visit(page, "#algorithm=densest");
  expect(fetched).toEqual([]);
  await page.getByRole("combobox", { name: "Graph", exact: true }).selectOption("words");
  await expect(page).toHaveURL(/graph=words&k=12/);
  await page.reload();
  await expect(title(page)).toHaveText("Words and their senses");
  await expect(rows(page)).toHaveCount(12);
});

test.describe("a picture by itself", () => {
  test.use({ hasTouch: true, deviceScaleFactor: 2, viewport: { width: 900, height: 600 } });
  test.beforeEach(async ({ page }) => {
    await page.goto("/tests/browser/stand/");
    await show(page, BOW_TIE);
  });

  test("a crowd of small discs looks as it does when the canvas paints them one by one", async ({
    page,
  }) => {
    const errors = await page.evaluate(() =>
      [
        [0, 1],
        [0, 0.5],
        [0.25, 0.4],
        [0.1, 0.9],
        [0.7, 1],
      ].map(([from, to]) => {
        const discs = Array.from({ length: 400 }, (_, at) => {
          const [x, y] = [9.37 * (at % 20), 9.21 * Math.floor(at / 20)];
          return { x, y, radius: 2 + (at % 4) / 2, from, to };
        });
        const [crowd, single] = [[discs], discs.map((disc) => [disc])].map((calls) => {
          const canvas = document.createElement("canvas");
          paintCanvas(canvas, { width: 180, height: 176 }, "serif", (surface) => {
            for (const own of calls) surface.discs(own, { fill: "#ff0000" });
            for (const own of calls) surface.discs(own, { fill: "rgb(0, 0, 255)", opacity: 0.4 });
          });
          const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          return [...data].map((byte, at) => (at % 4 === 3 ? byte : (byte * data[at | 3]) / 255));
        });
        const sum = (values) => values.reduce((total, value) => total + Math.abs(value), 0);
        return [
          sum(crowd) / sum(single) - 1,
          sum(crowd.map((value, at) => value - single[at])) / sum(single),
        ];
      }),
    );
    for (const [inAll, byPixel] of errors) {
      expect(Math.abs(inAll)).toBeLessThan(0.03);
      // The sides of a speck's wedges are not smoothed. One in the wrong place would give about 2.
      expect(byPixel).toBeLessThan(0.25);
    }
  });

  test("where lines of ink cross, the colour is that of most of them", async ({ page }) => {
    const [crossing, arm, beside] = await page.evaluate(() => {
      const ink = new Ink(1);
      // Nothing may be left of an earlier picture, whether it was finished or dropped.
      ink.start({ width: 40, height: 40 }, 0.3, 0.9);
      for (const isFinished of [true, false]) {
        for (let row = 0; row < 400; row++) ink.line(0, row / 10, 40, row / 10, 1);
        if (isFinished) ink.dye("#ffff00");
      }
      ink.start({ width: 40, height: 40 }, 0.3, 0.9);
      for (const [colour, count] of [
        ["#ff0000", 2],
        ["#00ff00", 3],
        ["#0000ff", 2],
      ]) {
        const ends = colour === "#00ff00" ? [20.5, 5, 20.5, 35] : [-9, 20.5, 99, 20.5];
        for (let line = 0; line < count; line++) ink.line(...ends, 1);
        ink.dye(colour);
      }
      const context = ink.toImage().getContext("2d");
      return [
        [20, 20],
        [20, 6],
        [25, 25],
      ].map((at) => [...context.getImageData(...at, 1, 1).data]);
    });
    expect([crossing.slice(0, 3), arm.slice(0, 3)]).toEqual([
      [0, 255, 0],
      [0, 255, 0],
    ]);
    expect(crossing[3]).toBeGreaterThan(arm[3]);
    expect(beside[3]).toBe(0);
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
    const positions = await picture(page).evaluate((root) => [
      ...root.picture.scene().graph.positions,
    ]);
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
      const source = await (
        await imageOf(await picture.figure({ caption: "A </svg> caption" }), "svg")
      ).text();
      const svg = new DOMParser().parseFromString(source, "image/svg+xml");
      const png = await createImageBitmap(
        await imageOf(await picture.figure({ caption: "A caption" }), "png"),
      );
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

  test("a map colours its members, lights a vertex's neighbours, and flies to one", async ({
    page,
  }) => {
    const spans = [
      [0, 4000],
      [3000, 6000],
    ];
    await showLarge(page, spans);
    const [member, outsider] = [await placeOf(page, 1190), await placeOf(page, 29_000)];
    expect(await colourAt(page, member)).toBe("#3f74c8ff");
    expect(await colourAt(page, outsider)).toBe("#00000000");

    await showLarge(page, spans, 3500);
    await expect
      .poll(async () => Math.round((await placeOf(page, 3501)).x - (await placeOf(page, 3500)).x))
      .toBe(30);
    await drawn(page);
    const shared = await placeOf(page, 3500);
    expectNear(shared, { x: 450, y: 300 });
    await page.mouse.move(shared.x, shared.y);
    await expect(page.getByRole("tooltip")).toContainText("v3500in groups 1 and 2");
    const degree = Number(/(\d+) neighbour/.exec(await page.getByRole("tooltip").innerText())[1]);
    const ties = await page.locator(".picture-ties path").first().getAttribute("d");
    expect(ties.match(/L/g)).toHaveLength(degree);
    const texts = await picture(page).evaluate(
      async ({ picture }) => (await picture.figure()).textContent,
    );
    expect(texts).toContain("v3500");
  });

  test("a map's halos follow its groups, can be pointed at, and fade while they trail", async ({
    page,
  }) => {
    await showLarge(page, [[0, 400]], undefined, [[20_000, 24_000]]);
    const [early, late] = [await placeOf(page, 22_100), await placeOf(page, 27_100)];
    const isHalo = async (point) => (await colourAt(page, point, 1)) !== "#00000000";
    expect([await isHalo(early), await isHalo(late)]).toEqual([true, false]);
    await page.mouse.move(early.x, early.y);
    await expect(page.getByRole("tooltip")).toContainText(
      "v22100in no group, but in the halo of group 1",
    );

    // What is lit stands out, also straight after something else was.
    const strengths = [];
    for (const lit of [undefined, [], [22_100], [5]]) {
      await page.evaluate((given) => window.light(given), lit);
      await drawn(page);
      strengths.push(Number.parseInt((await colourAt(page, early, 1)).slice(-2), 16));
    }
    const [plain, noneLit, ownLit, otherLit] = strengths;
    expect([noneLit, otherLit < plain, ownLit > otherLit]).toEqual([plain, true, true]);

    // A clock that races leaves no time for the slow layers, and each frame brings other groups.
    await page.evaluate(() => {
      let time = 0;
      performance.now = () => (time += 100);
      requestAnimationFrame(function drag() {
        if (!Object.hasOwn(performance, "now")) return;
        window.showLarge([[0, 400]], undefined, [[25_000, 29_000]]);
        requestAnimationFrame(drag);
      });
    });
    const tint = page.locator(".picture canvas").nth(1);
    await expect(tint).toHaveCSS("opacity", "0");
    await page.evaluate(() => delete performance.now);
    await drawn(page);
    await expect(tint).toHaveCSS("opacity", "1");
    expect([await isHalo(early), await isHalo(late)]).toEqual([false, true]);
  });
});
