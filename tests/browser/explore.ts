// What the browser tests do to the Explore view, and what they read from it.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { root } from "../../scripts/lib/run.mjs";
import { expect, test } from "./fixture";

export const slider = (page: Page, name: "k" | "λ") =>
  page.getByRole("slider", { name, exact: true });
export const field = (page: Page, name: "k" | "λ") =>
  page.getByRole("spinbutton", { name: `${name} value` });
export const net = (page: Page) => page.getByRole("status", { name: "net" });
export const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
export const rows = (page: Page) =>
  page.getByRole("list", { name: "Groups", exact: true }).locator("> li");
export const title = (page: Page) => page.locator(".caption h2");

export const reaches = (page: Page, phase: string | RegExp) =>
  expect(page.locator(".explore")).toHaveAttribute("data-phase", phase, { timeout: 80_000 });

/** Waits until the answer, its bound and its picture are final. */
export async function settled(page: Page) {
  await reaches(page, "settled");
  await expect(page.locator(".explore")).toHaveAttribute("data-map", "final", { timeout: 80_000 });
  await expect(page.locator(".picture, .view")).not.toHaveAttribute("aria-busy", "true");
}

export async function visit(page: Page, hash = "") {
  await page.goto(`/${hash}`);
  await settled(page);
}

export async function type(page: Page, name: "k" | "λ", text: string) {
  await field(page, name).selectText();
  await field(page, name).press("Delete");
  await field(page, name).pressSequentially(text);
  await field(page, name).press("Enter");
}

export async function drop(page: Page, name: string, content: string | Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      transfer.items.add(new File([bytes], name));
      return transfer;
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** The numbers in the formula of the net. */
export async function formula(page: Page) {
  const texts = await page.locator(".formula .term > span").allInnerTexts();
  const [density, lambda, overlap, net] = texts.map((text) => Number(text.replace("−", "-")));
  return { density, lambda, overlap, net };
}

/** Every group's members by name, read by opening its row. */
export async function memberships(page: Page) {
  const sets: string[][] = [];
  for (const row of await rows(page).all()) {
    await row.getByRole("button").click();
    await expect(row.getByRole("button")).toHaveAttribute("aria-pressed", "true");
    await expect(row.locator(".members")).not.toBeEmpty();
    sets.push((await row.locator(".members").innerText()).split(", "));
  }
  await page.keyboard.press("Escape");
  return sets;
}

/** The path of a file in the shared data. Without it, the test is skipped and says why. */
export function sharedFile(name: string) {
  const file = path.resolve(root, process.env.TOPDENSE_SHARED ?? "../shared", name);
  test.skip(!existsSync(file), `${name} is not in ../shared or $TOPDENSE_SHARED`);
  return file;
}

export const item = (page, name) => page.locator(".menu").getByRole("button", { name });
export const openMenu = (page) => page.getByRole("button", { name: "Export" }).click();

export async function openFrom(page, name: string) {
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await item(page, name).click();
}

/** The paper's score, from the Method tab. */
export async function paperScore(page: Page) {
  await openTab(page, "Method");
  return Number(await page.getByRole("status", { name: "score" }).innerText());
}

/** The worker that finds the answer on screen. */
export async function solverWorker(page: Page) {
  const names = page.workers().map((worker) => worker.evaluate(() => self.name).catch(() => ""));
  // A worker that is deep in its work does not answer. The solver starts before its helpers.
  const late = new Promise((resolve) => setTimeout(resolve, 5000, "busy"));
  const all = await Promise.all(names.map((name) => Promise.race([name, late])));
  return page.workers()[all.indexOf(all.includes("answer") ? "answer" : "busy")];
}

export async function save(page, name) {
  await openMenu(page);
  const [file] = await Promise.all([page.waitForEvent("download"), item(page, name).click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: new TextDecoder().decode(bytes) };
}

/** D and O of sets of names, counted again from a gallery graph's own file. */
export function recount(graph, sets) {
  let [density, overlap] = [0, 0];
  sets.forEach((set, at) => {
    const inside = graph.edges.map((end) => set.includes(graph.ids[end]));
    density += inside.filter((is, end) => end % 2 && is && inside[end - 1]).length / set.length;
    for (const other of sets.slice(0, at)) {
      overlap += set.filter((name) => other.includes(name)).length ** 2 / set.length / other.length;
    }
  });
  return { density, overlap };
}

export const lesmis = JSON.parse(readFileSync("www/gallery/data/lesmis.json", "utf8"));

/** The groups that the picture draws, by their members' ids. */
export const drawnSets = (page: Page) =>
  page.locator(".picture").evaluate(({ picture }) => {
    const { graph, groups } = picture.scene();
    return groups.map(({ vertices }) => vertices.map((vertex) => graph.ids[vertex]));
  });
