// Imports run one way: a folder uses only those listed before it, and no files form a circle.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix as path } from "node:path";
import { expect, test } from "vitest";

const PAGE =
  "ui graph workers layout gallery solver draw state story views links editor files explore learn shell main";
const CRATE =
  "error random graph steps read densest layout exact bound paper search story solve lessons exercises write wasm";

const sources = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => ending.test(file) && !/[./](tests?|testing)[./]/.test(file));

function pageImports(file) {
  const named = readFileSync(file, "utf8").matchAll(/(?:from |import |import\()"(\.[^"?]*)/g);
  return [...named]
    .map(([, to]) => path.join(path.dirname(file), to))
    .flatMap((stem) => ["", ".ts", ".tsx", "/index.ts"].map((ending) => stem + ending))
    .filter((to) => to.startsWith("www/") && /\.tsx?$/.test(to) && existsSync(to));
}

const USE = /^\s*use ([\w\s:{},*]*);/gm;
const REEXPORT = /^pub(?:\(\w+\))? use ([^;]*);/gm;
const code = (file) =>
  readFileSync(file, "utf8")
    .replace(/\/\/.*/g, "")
    .replace(/#\[cfg\(test\)\]\s*mod \w+ \{[\s\S]*/, "");
const fileOf = (module) =>
  [`${module}.rs`, `${module}/mod.rs`, `${module}/lib.rs`, `${module}/main.rs`].find(existsSync);
const moduleOf = (file) => file.replace(/(\/(mod|lib|main))?\.rs$/, "");

/** `a::{b, c::{d}}` as `a::b` and `a::c::d`. */
function paths(tree) {
  let flat = tree.replace(/ as \w+/g, "").replace(/\s/g, "");
  const spread = (_, prefix, list) =>
    list
      .split(",")
      .filter(Boolean)
      .map((item) => prefix + item);
  while (flat.includes("{")) flat = flat.replace(/([\w:]*)\{([^{}]*)\}/, spread);
  return flat.split(",").map((text) => text.split("::"));
}

/** The file that defines what a path names, through any re-exports. */
function definer(module, [first, ...rest]) {
  if (first === "self") return definer(module, rest);
  if (first === "super") return definer(path.dirname(module), rest);
  if (first === "crate")
    return definer(module.startsWith("src/command") ? "src/command" : "src", rest);
  if (first && fileOf(`${module}/${first}`)) return definer(`${module}/${first}`, rest);
  const passedOn = [...code(fileOf(module)).matchAll(REEXPORT)]
    .flatMap(([, tree]) => paths(tree))
    .find((steps) => steps.length > 1 && steps.at(-1) === first);
  return passedOn ? definer(module, passedOn) : fileOf(module);
}

function crateImports(file) {
  const text = code(file).replace(REEXPORT, "");
  const used = [...text.matchAll(USE)].flatMap(([, tree]) => paths(tree));
  const inline = text.replace(USE, "").match(/(?<![\w:])[a-z_\d]+(::\w+)+/g) ?? [];
  const isOurs = ([first]) =>
    ["super", "crate"].includes(first) || fileOf(`${moduleOf(file)}/${first}`);
  return [...used, ...inline.flatMap(paths)]
    .filter(isOurs)
    .map((steps) => definer(moduleOf(file), steps))
    .filter((to) => to !== file);
}

function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const to of new Set(imports.get(file))) visit(to, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

function upward(imports, order) {
  const rank = (file) => order.split(" ").indexOf(file.split(/[/.]/)[1]);
  return [...imports].flatMap(([file, all]) =>
    all.filter((to) => rank(to) > rank(file) || rank(to) < 0).map((to) => `${file} → ${to}`),
  );
}

const page = new Map(sources("www", /\.tsx?$/).map((file) => [file, pageImports(file)]));
const crate = new Map(sources("src", /\.rs$/).map((file) => [file, crateImports(file)]));

test("imports are found, through re-exports too", () => {
  expect(page.get("www/main.tsx")).toContain("www/shell/Page.tsx");
  expect(crate.get("src/solve/solver.rs")).toEqual(
    expect.arrayContaining(["src/error.rs", "src/densest/peel.rs", "src/exact/mod.rs"]),
  );
  const twisted = new Map([
    ["www/ui/a.ts", ["www/shell/b.ts"]],
    ["www/shell/b.ts", ["www/ui/a.ts"]],
  ]);
  expect([upward(twisted, PAGE).length, circlesIn(twisted).length]).toEqual([1, 1]);
});

test("the page's folders import one way", () => expect(upward(page, PAGE)).toEqual([]));
test("the crate's modules import one way", () =>
  expect(upward(crate, `${CRATE} command`)).toEqual([]));
test("no files of the page form a circle", () => expect(circlesIn(page)).toEqual([]));
test("no files of the crate form a circle", () => expect(circlesIn(crate)).toEqual([]));
