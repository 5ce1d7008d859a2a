// The things that a restless user does. Few wait for the page to finish with the one before.
import type { Page } from "@playwright/test";
import { drop, slider } from "./explore";
import { LESSONS, ready } from "./learn";

/** A whole number from 0 up to, but not including, `limit`. */
export type Dice = (limit: number) => number;
/** Says whether it could be made in the state that the page was in. */
type Move = (page: Page, dice: Dice) => Promise<boolean>;

const pick = <Item>(items: readonly Item[], dice: Dice) => items[dice(items.length)];

/** Presses a button if it is there. Finding and pressing are one act, as it may be about to go. */
export const press = (page: Page, name: string) =>
  page.evaluate((name) => {
    const button = [...document.querySelectorAll("button:enabled")].find(
      (each) => (each.ariaLabel ?? each.textContent) === name,
    );
    button?.click();
    return button !== undefined;
  }, name);

export async function openTab(page: Page, name: string) {
  if (!(await press(page, name))) return false;
  if (name !== "Groups") await page.locator("[role=tabpanel] > .parts").waitFor();
  return true;
}

/** Reading the options and choosing one are one act, as they may be about to change. */
const choose = (page: Page, name: string, dice: Dice) =>
  page.getByRole("combobox", { name, exact: true }).evaluateAll(([list], roll) => {
    if (!list || list.disabled) return false;
    // The gallery's large graph takes too long to solve again at every check.
    const options = list.querySelectorAll("option:enabled:not([value=words])");
    list.selectedIndex = options[roll % options.length].index;
    for (const type of ["input", "change"]) list.dispatchEvent(new Event(type, { bubbles: true }));
    return true;
  }, dice(1000));

const slide =
  (name: "k" | "λ", most: number): Move =>
  async (page, dice) => {
    await press(page, "Explore");
    if (await slider(page, name).isDisabled()) return false;
    await slider(page, name).evaluate((input, value) => {
      input.value = value;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }, 1 + dice(most));
    return true;
  };

const cancel: Move = async (page, dice) =>
  (await slide("k", 6)(page, dice)) && press(page, "Cancel");

function randomFile(dice: Dice) {
  const vertices = pick([3, 12, 40, 700], dice);
  const ends = () => `v${dice(vertices)} v${dice(vertices)}\n`;
  return Array.from({ length: 2 * vertices }, ends).join("");
}

/** Clicks on a vertex, or else somewhere in the picture. */
async function clickPicture(page: Page, dice: Dice) {
  const point = await page.evaluate(
    ([vertex, across, down]) => {
      const root = document.querySelector(".editor .picture");
      if (!root) return undefined;
      const { x, y, width, height } = root.getBoundingClientRect();
      const somewhere = { x: x + (across / 100) * width, y: y + (down / 100) * height };
      return root.picture?.screenPoint(vertex) ?? somewhere;
    },
    [dice(25), 10 + dice(80), 20 + dice(60)],
  );
  if (point) await page.mouse.click(point.x, point.y);
  return point !== undefined;
}

const travel =
  (way: "Back" | "Forward"): Move =>
  (page) =>
    page.evaluate(async (way) => {
      if (!navigation[`canGo${way}`]) return false;
      await navigation[way.toLowerCase()]().finished.catch(() => {});
      return true;
    }, way);

export const MOVES: Record<string, Move> = {
  λ: slide("λ", 300),
  k: slide("k", 6),
  algorithm: async (page, dice) =>
    (await openTab(page, "Method")) && choose(page, "Algorithm", dice),
  weights: async (page, dice) => (await openTab(page, "Data")) && choose(page, "Weights", dice),
  threshold: async (page, dice) =>
    (await openTab(page, "Data")) &&
    page.evaluate((value) => {
      const input = document.querySelector("[aria-label=Threshold]");
      if (input)
        Object.assign(input, { value }).dispatchEvent(new Event("input", { bubbles: true }));
      return input !== null;
    }, dice(50)),
  theme: (page) => press(page, "Switch between light and dark"),
  graph: (page, dice) => choose(page, "Graph", dice),
  play: (page) => press(page, "Play through the range"),
  tab: (page, dice) => press(page, pick(["Groups", "Overlap", "Data", "Method"], dice)),
  click: clickPicture,
  pin: (page) => press(page, "Pin"),
  halos: async (page) => (await openTab(page, "Groups")) && press(page, "Halos"),
  async view(page, dice) {
    await press(page, "Explore");
    await page
      .getByRole("radiogroup", { name: "View" })
      .getByRole("radio")
      .nth(dice(4) % 3)
      .dispatchEvent("click");
    return true;
  },
  story: async (page) =>
    (await press(page, "Expand the story to full height")) || press(page, "Shrink the story"),
  change: (page, dice) => press(page, pick(["Previous change", "Next change"], dice)),
  async edit(page, dice) {
    await press(page, "Edit");
    await clickPicture(page, dice);
    return (await press(page, pick(["Add vertex", "Delete"], dice))) || clickPicture(page, dice);
  },
  done: (page) => press(page, "Done"),
  undo: (page, dice) => press(page, pick(["Undo", "Undo", "Redo"], dice)),
  async file(page, dice) {
    await drop(page, `random-${dice(1000)}.txt`, randomFile(dice));
    return true;
  },
  async "broken file"(page) {
    await drop(page, "broken.gml", "graph [ node [ id");
    return true;
  },
  async lesson(page, dice) {
    await press(page, "Learn");
    const lessons = page.getByRole("navigation", { name: "Lessons" }).getByRole("button");
    await lessons.nth(dice(LESSONS.length)).dispatchEvent("click");
    return true;
  },
  async step(page, dice) {
    await press(page, "Learn");
    await ready(page);
    return press(page, pick(["Next step", "Next step", "Previous step"], dice));
  },
  "lesson's graph": (page, dice) => choose(page, "Run on", dice),
  cancel,
  resume: async (page, dice) =>
    (await press(page, "Solve again")) ||
    ((await cancel(page, dice)) && press(page, "Solve again")),
  back: travel("Back"),
  forward: travel("Forward"),
};
