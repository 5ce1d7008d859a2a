// Builds and serves the page: `npm start [-- --port N]`. Needs only Node, since pkg/ is committed.
import { parseArgs } from "node:util";
import { fail, root } from "./lib/run.mjs";
import { ensureNodeModules } from "./lib/setup.mjs";

const USAGE = "Usage: npm start [-- --port N]";

/** @param {unknown} error */
const reason = (error) => (error instanceof Error ? error.message : String(error));

function chosenPort() {
  try {
    const { port } = parseArgs({ options: { port: { type: "string" } } }).values;
    if (port === undefined) return undefined;
    if (/^\d+$/.test(port) && Number(port) >= 1 && Number(port) <= 65535) return Number(port);
    throw new Error(`The port must be a whole number from 1 to 65535, not "${port}".`);
  } catch (error) {
    return fail(`${reason(error)}\n${USAGE}`);
  }
}

const port = chosenPort();
process.chdir(root);
ensureNodeModules();

// Imported late, because Vite may only just have been installed.
const { buildHosted, serve } = await import("./page/site.mjs");
// A folder for each port, so that a second server does not empty the first one's.
const folder = `target/pages/${port ?? "default"}`;
await buildHosted(folder);
const server = await serve(folder, port).catch((error) => fail(`${reason(error)}\n${USAGE}`));
server.printUrls();
