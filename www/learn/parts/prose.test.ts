import { expect, test } from "vitest";
import { equals } from "./prose";

test.each([
  [2, "=\u00a02"],
  [1.25, "=\u00a01.25"],
  [11 / 6, "≈\u00a01.83"],
  [2 - 1 / 320, "≈\u00a01.9969"],
])("%d is written as %s, and never as a whole number that it is not", (value, written) => {
  expect(equals(value)).toBe(written);
});
