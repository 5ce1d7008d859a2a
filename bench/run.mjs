// `npm run bench [-- PART…]` prints the tables of docs/benchmarks.md.
// `npm run bench -- download` first gets the public graphs from their publishers.
import { cpus } from "node:os";
import { fail } from "../scripts/lib/run.mjs";
import { ensureNodeModules } from "../scripts/lib/setup.mjs";
import { buildNative } from "./measure.mjs";

// What follows imports from node_modules, which a fresh clone does not have yet.
ensureNodeModules();
const { baselines, quality, scale, speed } = await import("./solver.mjs");
const { recovery, weights } = await import("./weights.mjs");
const { map } = await import("./map.mjs");
const { page } = await import("./page.mjs");

if (process.argv[2] === "download") {
  const faults = await (await import("./graphs.mjs")).download();
  if (faults.length > 0) fail(`Could not download:\n${faults.join("\n")}`);
  process.exit(0);
}

/** @type {Record<string, () => void | Promise<void>>} */
const parts = { speed, baselines, quality, scale, map, page, weights, recovery };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const chosen = asked.map(
  (name) =>
    parts[name] ?? fail(`No benchmark "${name}"; choose from ${Object.keys(parts).join(", ")}`),
);

if (chosen.some((part) => ![map, page, recovery].includes(part))) buildNative();
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const part of chosen) await part();
