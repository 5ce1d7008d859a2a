// `npm run build` writes dist/. Needs only Node, since pkg/ is committed.
import { ensureNodeModules } from "./lib/setup.mjs";

ensureNodeModules();
// Imported late, because Vite may only just have been installed.
const { buildHosted, buildSingleFile } = await import("./page/site.mjs");

await buildHosted("dist");
await buildSingleFile("dist");
console.log("Wrote dist/, for any static host, and dist/topdense.html, which works by itself.");
