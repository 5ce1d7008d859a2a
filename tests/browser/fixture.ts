// Every browser test imports `test` from here, and so fails on a console error or outside request.
import { test as base, expect } from "@playwright/test";

const LOCAL = /^(blob:|data:|file:)/;

export const test = base.extend<{ faults: string[] }>({
  /** What has gone wrong so far. A test that provokes a fault checks it, and empties the list. */
  faults: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      context.on("console", (message) => {
        if (message.type() === "error") faults.push(`console: ${message.text()}`);
      });
      context.on("weberror", (error) => faults.push(`uncaught: ${error.error().stack}`));
      context.on("request", (request) => {
        const url = request.url();
        if (!url.startsWith(`${baseURL}/`) && !LOCAL.test(url)) faults.push(`request: ${url}`);
      });
      await use(faults);
      expect(faults, "console errors and outside requests").toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
