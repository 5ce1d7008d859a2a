// What the browser tests do to the Explore view, and what they read from it.
import { existsSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { root } from "../../scripts/lib/run.mjs";
import { expect, test } from "./fixture";

export const slider = (page: Page, name: "k" | "λ") =>
  page.getByRole("slider", { name, exact: true });
export const field = (page: Page, name: "k" | "λ") =>
  page.getByRole("spinbutton", { name: `${name} value` });
export const score = (page: Page) => page.getByRole("status", { name: "score" });
export const rows = (page: Page) => page.getByRole("list", { name: "Subgraphs" }).locator("> li");
export const title = (page: Page) => page.locator(".caption h2");

export const reaches = (page: Page, phase: string | RegExp) =>
  expect(page.locator(".explore")).toHaveAttribute("data-phase", phase, { timeout: 80_000 });

/** Waits until the answer, its bound and its picture are final. */
export async function settled(page: Page) {
  await reaches(page, "settled");
  await expect(page.locator(".picture")).not.toHaveAttribute("aria-busy", "true");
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

/** The numbers in the score's formula. */
export async function formula(page: Page) {
  const texts = await page.locator(".formula .term > span").allInnerTexts();
  const [density, lambda, overlap, net, , , r] = texts.map((text) =>
    Number(text.replace("−", "-")),
  );
  return { density, lambda, overlap, net, r };
}

/** Every subgraph's members by name, read by opening its row. */
export async function memberships(page: Page) {
  const sets: string[][] = [];
  for (const row of await rows(page).all()) {
    await row.getByRole("button").click();
    await expect(row.getByRole("button")).toHaveAttribute("aria-pressed", "true");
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
