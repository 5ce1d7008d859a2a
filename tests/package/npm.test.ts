// The npm package and the build, tried outside the checkout with no Rust within reach.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { beforeAll, describe, expect, test } from "vitest";
import { launchOptions } from "../../scripts/lib/chromium.mjs";
import { findProgram, root } from "../../scripts/lib/run.mjs";
import { host } from "../../scripts/page/static-host.mjs";
import { examples, outsideFolder, repositoryIn, run } from "./outside";

const workshop = outsideFolder();
const repository = path.join(workshop, "repository");
const env = { PATH: path.join(workshop, "bin") };
const tool = (name) => path.join(root, "node_modules/.bin", name);
let url: string;

beforeAll(() => {
  url = repositoryIn(repository);
  mkdirSync(env.PATH);
  const folders = process.env.PATH.split(path.delimiter).filter(
    (folder) => existsSync(folder) && !folder.startsWith(root),
  );
  for (const name of new Set(folders.flatMap((folder) => readdirSync(folder)))) {
    const program = findProgram(folders.map((folder) => path.resolve(folder, name)));
    if (program && !/^(cargo|rust|wasm-)/.test(name))
      symlinkSync(program, path.join(env.PATH, name));
  }
});

test("a fresh clone builds the page", () => {
  const clone = path.join(workshop, "clone");
  run("git", ["clone", url, clone]);
  run("npm", ["run", "build"], { cwd: clone, env: { ...env, npm_config_prefer_offline: "true" } });
  const built = readdirSync(path.join(clone, "dist"));
  expect(built).toEqual(["assets", "index.html", "notices.txt", "topdense.html"]);
});

const SOURCES = {
  "a tarball": () =>
    path.join(repository, run("npm", ["pack", "--silent"], { cwd: repository, env }).trim()),
  "a git URL": () => `git+${url}`,
};

describe.each(Object.keys(SOURCES))("installed from %s", (source) => {
  const cwd = outsideFolder();
  const installed = path.join(cwd, "node_modules/topdense");
  const node = (code) => run("node", ["--input-type=module"], { cwd, env, input: code });

  beforeAll(() => {
    cpSync(new URL("consumer", import.meta.url), cwd, { recursive: true });
    writeFileSync(path.join(cwd, "package.json"), '{ "type": "module" }');
    const flags = ["--prefer-offline", "--no-audit", "--no-fund"];
    run("npm", ["install", ...flags, SOURCES[source]()], { cwd, env });
  });

  test("it brings its licences, and neither dependencies nor the page's build", () => {
    expect(readdirSync(path.dirname(installed))).toEqual([".package-lock.json", "topdense"]);
    expect(readdirSync(installed)).toEqual(expect.arrayContaining(["LICENSE", "THIRD-PARTY.txt"]));
    expect(existsSync(path.join(installed, "pkg/page"))).toBe(false);
  });

  test("the manual's example prints what the manual says", () => {
    expect(examples("js")).not.toEqual([]);
    for (const { code, printed } of examples("js")) expect(node(code)).toBe(printed);
  });

  test.each([
    "await init()",
    'initSync({ module: readFileSync(new URL(import.meta.resolve("topdense/topdense_bg.wasm"))) })',
  ])("it works in Node after %s", (start) => {
    const code = `import { readFileSync } from "node:fs";
      import init, { initSync, Graph } from "topdense";
      ${start};
      console.log(Graph.fromEdges(["a", "b"], [0, 1]).solve({ k: 1, lambda: 1 }).net);`;
    expect(node(code)).toBe("0.5\n");
  });

  test("a strict program type-checks, and no type is any", () => {
    for (const module of ["nodenext", "preserve"]) {
      const flags = ["--noEmit", "--strict", "--target", "es2022", "--module", module];
      run(tool("tsc"), [...flags, "main.ts", "types.ts"], { cwd });
    }
    const types = readFileSync(path.join(installed, "pkg/topdense.d.ts"), "utf8");
    expect(types.replace(/\/\*.*?\*\//gs, "")).not.toMatch(/\bany\b/);
  });

  test("it works in a browser, bundled by Vite", async () => {
    run(tool("vite"), ["build", "--base=./"], { cwd });
    const site = await host(path.join(cwd, "dist"));
    const browser = await chromium.launch(launchOptions);
    try {
      const page = await browser.newPage();
      await page.goto(site.url);
      expect(await page.locator("output:not(:empty)").textContent()).toBe("abc cde");
    } finally {
      await browser.close();
      site.close();
    }
  });
});
