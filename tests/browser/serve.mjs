// Builds and serves what the browser tests visit: the page as users get it, and the stand.
import { build } from "vite";
import { buildHosted, serve } from "../../scripts/page/site.mjs";

const port = Number(process.argv[2]);
const folder = `target/pages/${port}`;

await buildHosted(folder);
await build({
  logLevel: "warn",
  build: {
    outDir: folder,
    emptyOutDir: false,
    rolldownOptions: { input: "tests/browser/stand/index.html" },
  },
});
await serve(folder, port);
