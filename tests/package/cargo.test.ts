// The crate and its command, used from outside the checkout.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { Graph } from "../../pkg/node.js";
import { root } from "../../scripts/lib/run.mjs";
import { ALGORITHM_NAMES } from "../../www/solver/algorithms";
import { examples, outsideFolder, repositoryIn, run } from "./outside";

const cwd = outsideFolder();
// The folder and the profile of `cargo test`, which has compiled most dependencies already.
const env = { CARGO_TARGET_DIR: path.join(root, "target") };

function install(place: string, ...source: string[]) {
  run("cargo", ["install", "--debug", "--locked", `--root=${place}`, ...source], { cwd, env });
  return (args: string[], input = "") =>
    run(path.join(cwd, place, "bin/topdense"), args, { cwd, input });
}

const linesOf = (text: string) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => (line.startsWith("  ") ? `  ${line.trim().split(", ").sort()}` : line));

function expectManual(topdense: ReturnType<typeof install>) {
  expect(examples("sh")).not.toEqual([]);
  for (const { code, printed, isReleased } of examples("sh")) {
    const text = topdense(code.trim().split(" ").slice(1));
    if (!isReleased) expect(text).toBe(printed);
    // The plain text may gain lines and reorder a group's members, but keeps all that it said.
    const [now, before] = [linesOf(text), linesOf(printed)];
    expect(now.filter((line) => before.includes(line))).toEqual(before);
  }
}

let topdense: ReturnType<typeof install>;
beforeAll(() => {
  topdense = install("from-path", "--path", root);
});

test("installed from its folder, the command prints what the manual says", () => {
  expectManual(topdense);
});

test("installed from a git URL, it does too", () => {
  const url = repositoryIn(path.join(cwd, "repository"));
  expectManual(install("from-git", "--git", url));
});

test.each([
  ["florentine", 3, ALGORITHM_NAMES],
  ["lesmis", 5, ALGORITHM_NAMES.filter((name) => name !== "exact")],
  ["airports", 8, ALGORITHM_NAMES.filter((name) => name !== "exact")],
])("wasm and the command print the very same JSON for %s", (name, k, algorithms) => {
  const { ids, edges } = JSON.parse(readFileSync(`${root}www/gallery/data/${name}.json`, "utf8"));
  const text = edges.map((end, at) => ids[end] + (at % 2 ? "\n" : " ")).join("");
  const graph = Graph.read(Buffer.from(text), "standard input");
  expect(graph.edgeCount).toBe(edges.length / 2);
  for (const algorithm of algorithms) {
    for (const chosen of [{}, { lambda: 0.37, seed: 4_000_000_000 }]) {
      const given = { algorithm, ...chosen };
      const flags = Object.entries(given).map(([flag, value]) => `--${flag}=${value}`);
      const settings = { k, lambda: graph.defaultLambda(k), ...given };
      expect(topdense(["-", "-k", `${k}`, "--json", ...flags], text)).toBe(
        graph.toAnswerJson(settings, graph.solve(settings)),
      );
    }
  }
});

test("a program that depends on the crate runs, and has no wasm dependency", () => {
  const manifest = `[package]\nname = "consumer"\nedition = "2024"
    [dependencies]\ntopdense = { path = ${JSON.stringify(root)} }
    [profile.dev]\nopt-level = 2\ndebug = false`;
  writeFileSync(path.join(cwd, "Cargo.toml"), manifest);
  copyFileSync(path.join(root, "Cargo.lock"), path.join(cwd, "Cargo.lock"));
  mkdirSync(path.join(cwd, "src"));
  expect(examples("rust")).not.toEqual([]);
  for (const { code, printed } of examples("rust")) {
    writeFileSync(path.join(cwd, "src/main.rs"), code);
    expect(run("cargo", ["run", "--offline"], { cwd, env })).toBe(printed);
  }
  const tree = run("cargo", ["tree", "--offline", "--prefix=none"], { cwd, env });
  expect(tree).toMatch(/^serde /m);
  expect(tree).not.toMatch(/^(wasm|js-sys|web-sys|tsify|serde-wasm|console_error)/m);
});
