// `npm test`: sets up what is missing, builds the wasm from source, and runs every test.
import { run, runTool } from "./lib/run.mjs";
import { ensureBrowsers, ensureCargo, ensureNetworkx, ensureNodeModules } from "./lib/setup.mjs";

ensureCargo();
ensureNodeModules();
ensureBrowsers();
process.env.TOPDENSE_PYTHON = ensureNetworkx();

run(process.execPath, ["scripts/build-wasm.mjs"]);
run("cargo", ["test", "--locked"]);
runTool("vitest", ["run"]);
runTool("playwright", ["test"]);
