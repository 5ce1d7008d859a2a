// What `npm run build` writes, tried from a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/lib/setup.mjs";
import { host } from "../../scripts/page/static-host.mjs";
import { settled } from "./explore";
import { test as base, expect } from "./fixture";
import { takeTour } from "./tour";
import { withWebKit } from "./webkit";

const test = base.extend({
  built: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      execFileSync(process.execPath, ["scripts/build.mjs"]);
      const outside = mkdtempSync(path.join(tmpdir(), "topdense-"));
      const [folder, file] = ["site", "a mailed copy.html"].map((name) => path.join(outside, name));
      cpSync("dist", folder, { recursive: true });
      cpSync("dist/topdense.html", file);
      const site = await host(folder);
      await use({ folder, file, site });
      site.close();
      rmSync(outside, { recursive: true });
    },
    { scope: "worker" },
  ],
  baseURL: ({ built }, use) => use(new URL(built.site.url).origin),
});

const ADDRESSES = {
  "dist/ under a sub-path": ({ site }) => site.url,
  "the single file": ({ file }) => pathToFileURL(file).href,
};

test("the first load is under 350 KiB compressed", async ({ page, built: { site } }) => {
  site.sent.clear();
  await page.goto(site.url);
  await settled(page);
  expect([...site.sent.keys()].filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
  expect(site.bytesSent()).toBeLessThan(350 * 1024);
});

test("licences and credits travel with both builds", ({ built }) => {
  for (const file of [path.join(built.folder, "notices.txt"), built.file]) {
    const text = readFileSync(file, "utf8");
    for (const notice of [/^preact \d/m, /^d3-zoom \d/m, /^temml \d/m, /^quick-xml$/m]) {
      expect(notice.test(text), `${notice} in ${file}`).toBe(true);
    }
    expect(text.includes("NetworkX Developers")).toBe(true);
  }
});

test("the single file saves a download", async ({ page, built }) => {
  await page.goto(pathToFileURL(built.file).href);
  await settled(page);
  await page.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /^Answer as JSON/ }).click();
  const saved = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  expect(saved.graph).toEqual({ vertices: 77, edges: 254 });
});

for (const [name, address] of Object.entries(ADDRESSES)) {
  test(`${name} works in Chromium`, async ({ page, context, built }) => {
    await context.setOffline(address(built).startsWith("file:"));
    await page.goto(address(built));
    await takeTour(page);
  });

  test(`${name} works in Firefox`, async ({ built }) => {
    const browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox() });
    try {
      const page = await browser.newPage();
      const faults = [];
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      await page.setViewport({ width: 1366, height: 768 });
      await page.goto(address(built));
      await page.evaluate(() => {
        addEventListener("securitypolicyviolation", (event) => console.error(event.blockedURI));
      });
      await takeTour(page);
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  });

  test(`${name} works in WebKit`, async ({ built }) => {
    test.skip(process.platform !== "linux", "WebKit's driver is set up only on Linux");
    test.slow();
    await withWebKit(async (page) => {
      await page.goto(address(built));
      await page.evaluate(() => {
        window.faults = [];
        for (const type of ["error", "unhandledrejection", "securitypolicyviolation"]) {
          addEventListener(type, (event) =>
            faults.push(`${event.message ?? event.reason ?? event.blockedURI}`),
          );
        }
      });
      await takeTour(page);
      expect(await page.evaluate(() => faults)).toEqual([]);
    });
  });

  test(`${name} may not load anything from another origin`, async ({ page, faults, built }) => {
    const other = await host(built.folder);
    await page.goto(address(built));
    await page.evaluate(async (url) => {
      const load = (tag, attributes) =>
        new Promise((done) => {
          const element = Object.assign(document.createElement(tag), attributes);
          element.onload = element.onerror = done;
          document.head.append(element);
        });
      await fetch(url, { mode: "no-cors" }).catch(() => {});
      await load("img", { src: url });
      await load("script", { src: url });
      await load("link", { rel: "stylesheet", href: url });
    }, `${other.url}notices.txt`);
    other.close();
    expect(other.bytesSent()).toBe(0);
    expect(faults.splice(0).join()).toContain("Content Security Policy");
  });
}
