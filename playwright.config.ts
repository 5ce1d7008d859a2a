import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.mjs";

const port = Number(process.env.TOPDENSE_PORT ?? 5183);

/** What `npm test` runs: the main path through Explore. `npm run test:all` runs the rest too. */
const CORE = /browser.(explore|story|views|weights|exports)\.spec/;
/** These build into dist/, start other browsers, or take minutes. */
const SLOW = /(build|endurance)\.spec/;

export default defineConfig({
  testDir: "tests/browser",
  projects: [
    { name: "core", testMatch: CORE },
    { name: "page", testIgnore: [CORE, SLOW] },
    { name: "slow", testMatch: SLOW },
  ],
  snapshotPathTemplate: "{testDir}/looks/{arg}{ext}",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: `http://localhost:${port}`,
    viewport: { width: 1366, height: 768 },
    launchOptions,
  },
  webServer: { command: `node tests/browser/serve.mjs ${port}`, port },
});
