import { findChromium } from "./setup.mjs";

/** How tests and benchmarks start Chromium: the system's own, kept off the network. */
export const launchOptions = {
  executablePath: findChromium(),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};
