// The licences and credits of everything in the built page.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/run.mjs";

/** @param {string[]} parts */
const read = (...parts) => readFileSync(path.resolve(root, ...parts), "utf8").trim();

/**
 * @param {string} title
 * @param {string} text
 */
export const section = (title, text) => `${"=".repeat(80)}\n${title}\n\n${text}\n`;

/** @param {string} folder an npm package's */
function packageNotice(folder) {
  const { name, version } = JSON.parse(read(folder, "package.json"));
  const licence = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (!licence) throw new Error(`${name} is in the page, but has no licence file`);
  return section(`${name} ${version}`, read(folder, licence));
}

/** Give `plugin` to the page's build and to its workers', and read `text` when they are done. */
export function collectNotices() {
  /** @type {Set<string>} */
  const folders = new Set();
  return {
    /** @type {import("vite").Plugin} */
    plugin: {
      name: "notices",
      renderChunk(_, { moduleIds }) {
        for (const id of moduleIds) {
          const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
          if (folder) folders.add(folder);
        }
      },
    },
    text: () =>
      [
        section("topdense", read("LICENSE")),
        section("The gallery's graphs", read("www/gallery/data/README.md")),
        ...[...folders].sort().map(packageNotice),
        `${read("THIRD-PARTY.txt")}\n`,
      ].join("\n"),
  };
}
