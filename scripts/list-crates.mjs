// Writes THIRD-PARTY.txt, the licences of the crates in pkg/. It is committed, so that the page can
// be built and the package packed without Rust. With --check, fails if it is out of date instead.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fail, output, root } from "./lib/run.mjs";
import { TARGET } from "./lib/wasm-toolchain.mjs";
import { section } from "./page/notices.mjs";

const FILE = path.join(root, "THIRD-PARTY.txt");
const FEATURES = ["--locked", "--no-default-features", "--features=wasm"];
const OPENING = `The WebAssembly of topdense holds code from the crates below, and from Rust's standard library
(copyright The Rust Project Developers, under the same MIT terms). Where a crate offers a choice
of licences, the MIT one is given.
`;

/** @param {string[]} args */
const cargo = (...args) => output("cargo", args) ?? fail(`Failed: cargo ${args.join(" ")}`);

/** @typedef {{ name: string, version: string, license: string, manifest_path: string }} Crate */

/** @param {Crate} crate */
function licenceOf({ name, license, manifest_path }) {
  const folder = path.dirname(manifest_path);
  const all = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const offersMit = all.some((file) => /mit/i.test(file));
  const chosen = all.filter((file) => !(offersMit && /apache|zlib|^license$/i.test(file))).sort();
  if (chosen.length === 0) fail(`${name} (${license}) has no licence file.`);
  const texts = chosen.map((file) => readFileSync(path.join(folder, file), "utf8"));
  return texts.map((text) => text.replaceAll("\r\n", "\n").trim()).join("\n\n");
}

const tree = ["tree", `--target=${TARGET}`, "--edges=normal,no-proc-macro", "--prefix=none"];
const linked = new Set(cargo(...tree, ...FEATURES).match(/^\S+ v\S+/gm));
/** @type {{ packages: Crate[] }} */
const { packages } = JSON.parse(
  cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`, ...FEATURES),
);

/** @type {Map<string, string[]>} */
const namesByLicence = new Map();
for (const crate of packages) {
  if (crate.name === "topdense" || !linked.has(`${crate.name} v${crate.version}`)) continue;
  const licence = licenceOf(crate);
  namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), crate.name]);
}
const sections = [...namesByLicence].map(([text, names]) =>
  section([...new Set(names)].join(", "), text),
);
const text = [OPENING, ...sections].join("\n");

if (!process.argv.includes("--check")) writeFileSync(FILE, text);
else if (readFileSync(FILE, "utf8") !== text) {
  fail("THIRD-PARTY.txt is stale: run `node scripts/list-crates.mjs` and commit the result.");
}
