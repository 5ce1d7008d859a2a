import AxeBuilder from "@axe-core/playwright";
import {
  button,
  dragVertex,
  hand,
  nameField,
  onScreen,
  picker,
  placeOf,
  problem,
  ring,
} from "./editing";
import { drop, field, formula, rows, settled, title, type, visit } from "./explore";
import { expect, test } from "./fixture";

const DEVICES = {
  mouse: {},
  touch: { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } },
};

for (const kind of ["mouse", "touch"] as const) {
  test.describe(`by ${kind}`, () => {
    test.use(DEVICES[kind]);
    test("a graph is built from nothing, solved, renamed and taken apart", async ({ page }) => {
      const press = hand(page, kind);
      await visit(page, "#graph=florentine");
      await button(page, "Edit").click();
      await button(page, "New graph").click();
      await expect(page.locator(".edit-bar")).toContainText("anywhere to add a vertex");
      await press.space(0.2, 0.3);
      const frame = await page.locator(".picture").boundingBox();
      expect((await placeOf(page, "A")).x).toBeCloseTo(frame.x + 0.2 * frame.width, -1);
      await press.space(0.6, 0.3);
      await press.vertices("A", "B", "B");
      await press.space(0.4, 0.8);
      await press.vertices("C", "A");
      expect((await onScreen(page)).edges).toEqual(["A-B", "A-C", "B-C"]);
      await settled(page);
      await expect(rows(page)).toHaveCount(2);

      await press.vertices("A");
      await nameField(page).fill("B");
      await nameField(page).press("Enter");
      await expect(problem(page)).toContainText("Another vertex is named “B”");
      await nameField(page).fill("<i>Ada</i>");
      await nameField(page).press("Enter");
      await expect(problem(page)).toHaveCount(0);
      await press.edge("B", "C");
      await button(page, "Delete").click();
      expect((await onScreen(page)).edges).toEqual(["<i>Ada</i>-B", "<i>Ada</i>-C"]);
      await press.vertices("B");
      await button(page, "Delete").click();
      expect(await onScreen(page)).toMatchObject({
        ids: ["<i>Ada</i>", "C"],
        edges: ["<i>Ada</i>-C"],
      });
      await settled(page);
      expect((await formula(page)).density).toBe(0.5);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width).toBe(page.viewportSize()?.width);
    });
  });
}

test("the keyboard alone does every edit, and undoes and redoes them", async ({ page }) => {
  await visit(page, "#graph=florentine");
  const start = await onScreen(page);
  const keys = async (...names: string[]) => {
    for (const name of names) {
      await page.keyboard.press(name);
      await onScreen(page);
    }
  };
  await button(page, "Edit").press("Enter");
  await expect(page.getByRole("application")).toBeFocused();
  await expect(page.getByText("N adds, R renames")).toBeVisible();
  await button(page, "New graph").press("Enter");
  await keys("n", "Enter", "n", "n", "Enter", "PageUp", "Enter");
  expect((await onScreen(page)).edges).toEqual(["A-B", "B-C"]);
  await keys("F2");
  await page.keyboard.type("Hub n");
  await keys("Enter");
  const built = await onScreen(page);
  expect(built.edges).toEqual(["A-Hub n", "C-Hub n"]);
  await keys("Enter", "PageUp", "Enter", "Delete");
  expect((await onScreen(page)).edges).toEqual(["C-Hub n"]);
  await keys("Delete");
  const end = await onScreen(page);
  expect(end).toMatchObject({ labels: ["Hub n", "C"], edges: ["C-Hub n"] });

  await keys("Control+z", "Control+z");
  expect(await onScreen(page)).toEqual(built);
  await keys(...Array(6).fill("Control+z"));
  expect(await onScreen(page)).toEqual(start);
  await expect(button(page, "Undo")).toBeDisabled();
  await keys(...Array(4).fill("Control+Shift+z"), ...Array(4).fill("Control+y"));
  expect(await onScreen(page)).toEqual(end);
});

test("through an edit the groups stay on screen in their colours, and the view stands still", async ({
  page,
}) => {
  await visit(page, "#graph=karate&k=3&lambda=1.3");
  await button(page, "Edit").click();
  const before = await placeOf(page, "17");
  await page.locator(".picture").evaluate(({ picture }) => {
    window.frames_ = new Set();
    const watch = () => {
      const { graph, groups } = picture.scene();
      const coloursOf = (label) =>
        groups.filter((g) => g.vertices.includes(graph.labels.indexOf(label))).map((g) => g.colour);
      const listed = document.querySelectorAll("ol.groups li").length;
      window.frames_.add(JSON.stringify([listed, coloursOf("17"), coloursOf("27")]));
      requestAnimationFrame(watch);
    };
    watch();
  });
  const { density } = await formula(page);
  // Every later vertex gets a new number, and the first group in the list changes.
  for (const label of ["2", "4"]) {
    await hand(page).vertices(label);
    await button(page, "Delete").click();
    await settled(page);
  }
  await expect(title(page)).toHaveText("Zachary's karate club (edited)");
  expect((await formula(page)).density).toBeLessThan(density);
  expect(await page.evaluate(() => [...window.frames_])).toEqual([
    expect.stringMatching(/^\[3,\[\d],\[\d]]$/),
  ]);
  expect(await placeOf(page, "17")).toEqual(before);
});

test("a drag and a switch of graph are undone, with the settings", async ({ page }) => {
  await visit(page, "#graph=karate");
  await expect(button(page, "Undo")).toHaveCount(0);
  const start = await onScreen(page);
  await dragVertex(page, "17", 0, -60);
  const moved = await onScreen(page);
  expect(moved.positions).not.toEqual(start.positions);
  await type(page, "k", "6");
  await type(page, "λ", "0.7");
  await picker(page).selectOption("florentine");
  await drop(page, "ring.txt", ring(5));
  await expect(title(page)).toHaveText("ring.txt");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  expect(await onScreen(page)).toEqual(moved);
  await expect(field(page, "k")).toHaveValue("6");
  await expect(field(page, "λ")).toHaveValue("0.7");
  await button(page, "Undo").click();
  expect(await onScreen(page)).toEqual(start);
});

test("editing a lesson's example makes it the user's graph", async ({ page }) => {
  const runOn = page.getByRole("combobox", { name: "Run on" });
  await page.goto("/#lesson=peeling");
  const example = await onScreen(page);
  await button(page, "Edit").click();
  await hand(page).vertices("A", "C");
  await expect(runOn).toHaveValue("yours");
  const edited = await onScreen(page);
  expect(edited.edges).toEqual([...example.edges, "A-C"].sort());
  await button(page, "Undo").click();
  await expect(runOn).toHaveValue("example");
  await expect.poll(() => onScreen(page)).toEqual(example);
  await button(page, "Redo").click();
  await expect(page).toHaveURL(/on=graph&data=/);
  await page.reload();
  await expect(runOn).toHaveValue("yours");
  expect(await onScreen(page)).toEqual(edited);
  await button(page, "Explore").click();
  expect(await onScreen(page)).toEqual(edited);

  await button(page, "Learn").click();
  await picker(page).selectOption("Start an empty graph");
  await expect.poll(async () => (await onScreen(page)).ids).toEqual([]);
  await hand(page).space(0.3, 0.5);
  await hand(page).vertices("A");
  await hand(page).space(0.6, 0.5);
  expect((await onScreen(page)).edges).toEqual(["A-B"]);
});

test("a graph too large to edit says why it cannot be edited", async ({ page }) => {
  await visit(page, "#graph=florentine&algorithm=densest");
  await drop(page, "large.txt", ring(2100));
  await expect(title(page)).toHaveText("large.txt");
  await button(page, "Edit").click();
  await expect(page.locator(".edit-bar")).toContainText("The limit is 2,000 vertices");
  await hand(page).space(0.1, 0.3);
  expect((await onScreen(page)).ids).toHaveLength(2100);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the editor has no axe violation in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await visit(page, "#graph=florentine");
    await button(page, "Edit").click();
    await hand(page).vertices("Medici");
    await expect(nameField(page)).toHaveValue("Medici");
    expect((await new AxeBuilder({ page }).include(".editor").analyze()).violations).toEqual([]);
  });
}
