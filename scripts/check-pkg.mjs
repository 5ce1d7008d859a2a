// Fails when the committed pkg/ was not built from the sources beside it.
import { readFileSync } from "node:fs";
import { fail } from "./lib/run.mjs";
import { HASH_FILE, sourceHash } from "./lib/source-hash.mjs";

if (readFileSync(HASH_FILE, "utf8").trim() !== sourceHash()) {
  fail("pkg/ is stale: run `npm run wasm` and commit the result.");
}
