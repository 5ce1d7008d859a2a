import AxeBuilder from "@axe-core/playwright";
import { drawnSets, lesmis, rows, save, settled, type, visit } from "./explore";
import { expect, test } from "./fixture";

const TANGLE = "#graph=lesmis&k=10&lambda=0.6";
const radio = (page, name) =>
  page.getByRole("radiogroup", { name: "View" }).getByRole("radio", { name });
const panels = (page) => page.getByRole("list", { name: "Panels" }).getByRole("button");

test("a tangle suggests another view, which is in the link and follows the settings", async ({
  page,
}) => {
  await visit(page);
  await expect(page.getByText("Hard to follow?")).toHaveCount(0);
  await visit(page, TANGLE);
  await expect(page.getByText("Hard to follow?")).toBeVisible();
  await expect(radio(page, "Graph")).toBeChecked();
  const sets = await drawnSets(page);
  await page.getByRole("button", { name: "the panels" }).click();
  await expect(page).toHaveURL(/view=panels/);
  await expect(panels(page)).toHaveCount(10);
  for (const [at, set] of sets.entries())
    await expect(panels(page).nth(at)).toContainText(`${set.length} vertices`);
  const most = sets.filter((set) => set.includes("Gavroche")).length;
  await expect(page.getByRole("region", { name: "Findings" })).toContainText(
    `Gavroche (in ${most} groups)`,
  );

  await panels(page).nth(2).press("Enter");
  await expect(rows(page).nth(2).getByRole("button")).toHaveAttribute("aria-pressed", "true");
  await type(page, "k", "30");
  await settled(page);
  await expect(panels(page).nth(29)).toBeInViewport({ ratio: 0.99 });
});

test("the matrix has a cell for each edge among the members, and names them", async ({ page }) => {
  await visit(page, TANGLE);
  const members = new Set((await drawnSets(page)).flat());
  const inside = lesmis.edges.map((end) => members.has(lesmis.ids[end]));
  const edges = inside.filter((is, end) => end % 2 && is && inside[end - 1]).length;
  await radio(page, "Matrix").check();
  await settled(page);
  const cells = () =>
    page.locator(".matrix-square canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return [canvas.width, data.filter((value, at) => at % 4 === 3 && value > 0).length];
    });
  await expect.poll(cells).toEqual([members.size, 2 * edges]);

  const pane = page.getByRole("application", { name: /^Matrix/ });
  for (const key of ["ArrowRight", "ArrowRight"]) await pane.press(key);
  await expect(page.getByRole("tooltip")).toContainText(/in group.*in group.*(Joined|Not joined)/);
  const name = await page.getByRole("tooltip").locator("strong").first().innerText();
  await pane.press("Enter");
  await expect(page.getByRole("region", { name: "Chosen vertex" })).toContainText(name);
  await pane.press("+");
  await expect.poll(async () => (await cells())[0]).toBe(Math.round(members.size / 1.5));
});

for (const [view, colorScheme, width] of [
  ["panels", "dark", 1366],
  ["matrix", "light", 390],
]) {
  test(`${view} passes axe at ${width} px, and is what SVG and PNG export`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await page.emulateMedia({ colorScheme });
    await visit(page, `${TANGLE}&view=${view}`);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const svg = await save(page, "Picture as SVG");
    expect(svg.name).toContain(view);
    for (const title of await rows(page).locator(".title").allInnerTexts())
      expect(svg.text).toContain(title);
    expect(svg.text).toContain(view === "panels" ? "A ring is" : "A row for each of");
    expect((await save(page, "Picture as PNG")).bytes.readUInt32BE(16)).toBe(3000);
  });
}
