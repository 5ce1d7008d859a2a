// What the browser tests do in the editor, and what they read from the picture.
import type { Page } from "@playwright/test";
import { expect } from "./fixture";

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const picker = (page: Page) => page.getByRole("combobox", { name: "Graph", exact: true });
export const nameField = (page: Page) => page.getByRole("textbox", { name: "Name", exact: true });
export const problem = (page: Page) => page.locator(".message.problem");

/** Waits for a layout, and for the paint that follows a change of size. */
async function drawn(page: Page) {
  await expect(page.locator("[data-map=moving]")).toHaveCount(0);
  await expect(page.locator(".picture")).toHaveAttribute("aria-busy", "false");
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

/** The graph in the picture, with each edge as "A-B". */
export async function onScreen(page: Page) {
  await drawn(page);
  return page.locator(".picture").evaluate(({ picture }) => {
    const { name, ids, labels, edges } = picture.scene().graph;
    const pairs = Array.from({ length: edges.length / 2 }, (_, at) =>
      [labels[edges[2 * at]], labels[edges[2 * at + 1]]].sort().join("-"),
    );
    const positions = [...picture.scene().graph.positions].map((value) => Math.round(value) + 0);
    return { name, ids, labels, edges: pairs.sort(), positions };
  });
}

export async function placeOf(page: Page, label: string) {
  await drawn(page);
  return page
    .locator(".picture")
    .evaluate(
      ({ picture }, label) => picture.screenPoint(picture.scene().graph.labels.indexOf(label)),
      label,
    );
}

/** Presses, by mouse or by finger, on vertices, on edges and on places in the picture. */
export function hand(page: Page, kind: "mouse" | "touch" = "mouse") {
  const press = (x: number, y: number) =>
    kind === "mouse" ? page.mouse.click(x, y) : page.touchscreen.tap(x, y);
  return {
    async vertices(...labels: string[]) {
      for (const label of labels) {
        const { x, y } = await placeOf(page, label);
        await press(x, y);
      }
    },
    async edge(from: string, to: string) {
      const [a, b] = [await placeOf(page, from), await placeOf(page, to)];
      await press((a.x + b.x) / 2, (a.y + b.y) / 2);
    },
    /** At these fractions of the picture's width and height. */
    async space(across: number, down: number) {
      await drawn(page);
      const { x, y, width, height } = await page.locator(".picture").boundingBox();
      await press(x + across * width, y + down * height);
    },
  };
}

export async function dragVertex(page: Page, label: string, right: number, down: number) {
  const { x, y } = await placeOf(page, label);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 3 });
  await page.mouse.up();
}

/** An edge list in which each vertex of a ring is joined to the next `reach`. */
export const ring = (size: number, reach = 1) =>
  Array.from({ length: size * reach }, (_, at) => {
    const from = at % size;
    return `v${from} v${(from + 1 + Math.floor(at / size)) % size}\n`;
  }).join("");

export const stored = (page: Page) => page.evaluate(() => ({ ...localStorage }));
