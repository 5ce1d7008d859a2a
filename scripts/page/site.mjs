// Builds and serves the page.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, preview } from "vite";
import { root } from "../lib/run.mjs";
import { collectNotices } from "./notices.mjs";
import { withPolicy } from "./policy.mjs";
import { singleFile } from "./single-file.mjs";

/**
 * index.html tells whoever opens the source how to start it; a built page has other advice.
 * @param {string} html
 * @param {string} advice
 */
const withAdvice = (html, advice) =>
  html.replace(/<p>.*?<pre>npm start<\/pre>/s, `<p>Loading… ${advice}</p>`);

/** @param {import("vite").InlineConfig} settings */
async function bundle({ plugins = [], ...settings }) {
  const { plugin, text } = collectNotices();
  const result = await build({
    root,
    logLevel: "warn",
    plugins: [plugin, ...plugins],
    worker: { plugins: () => [plugin] },
    ...settings,
  });
  return { files: "output" in result ? result.output : [], notices: text() };
}

/**
 * The page for a static host, in place of whatever the folder holds.
 * @param {string} folder
 */
export async function buildHosted(folder) {
  const { notices } = await bundle({ build: { outDir: folder, emptyOutDir: true } });
  const page = path.resolve(root, folder, "index.html");
  const advice = "This page needs JavaScript and a web server; topdense.html needs no server.";
  writeFileSync(page, withPolicy(withAdvice(readFileSync(page, "utf8"), advice), "hosted"));
  writeFileSync(path.resolve(root, folder, "notices.txt"), notices);
}

/**
 * Adds topdense.html, the page as one file, to a folder.
 * @param {string} folder
 */
export async function buildSingleFile(folder) {
  const { files, notices } = await bundle({ plugins: [singleFile()], build: { write: false } });
  const page = files.at(0);
  if (page?.type !== "asset" || files.length > 1) throw new Error("Not every part was embedded");
  const html = withAdvice(String(page.source), "This page needs JavaScript.");
  const comment = `<!--\n${notices.replace(/--(?=!?>)/g, "- -")}-->\n`;
  writeFileSync(path.resolve(root, folder, "topdense.html"), withPolicy(html, "single") + comment);
}

/**
 * @param {string} folder
 * @param {number} [port] by default, the first free one from 5173
 */
export function serve(folder, port) {
  return preview({
    root,
    appType: "mpa",
    build: { outDir: folder },
    preview: { port: port ?? 5173, strictPort: port !== undefined },
  });
}
