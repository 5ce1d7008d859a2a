import { expect, test } from "vitest";
import { escapeXml } from "./svg";

test("markup is escaped, characters that XML forbids are replaced, and the rest is kept", () => {
  expect(escapeXml(`<a b="c">&'`)).toBe("&#60;a b=&#34;c&#34;&#62;&#38;&#39;");
  expect(escapeXml("\0\x1b\ud800\uffff")).toBe("\ufffd".repeat(4));
  expect(escapeXml("Éponine 😀\t")).toBe("Éponine 😀\t");
});
