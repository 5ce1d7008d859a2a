import { expect, test } from "vitest";
import { range } from "../draw/testing";
import { asSeen, difference, groupColour, groupInk, linearRgb, PALETTE } from "./colours";

test("a group's ink meets WCAG AA on its colour", () => {
  for (const colour of range(0, PALETTE.length + 1)) {
    const [a, b] = [groupColour(colour), groupInk(colour)].map((hex) =>
      linearRgb(hex).reduce((sum, x, i) => sum + x * [0.2126, 0.7152, 0.0722][i], 0.05),
    );
    expect(Math.max(a / b, b / a)).toBeGreaterThanOrEqual(4.5);
  }
});

const leastDifference = (hexes) =>
  Math.min(
    ...hexes.flatMap((a, i) => hexes.slice(0, i).map((b) => difference(asSeen(a), asSeen(b)))),
  );

test("a red and a green that colour-blind readers confuse are close, and black is far from white", () => {
  expect(leastDifference(["#d62728", "#2ca02c"])).toBeLessThan(0.06);
  expect(leastDifference(["#000000", "#ffffff"])).toBeCloseTo(1, 2);
});

test("colour-blind readers can tell ten colours apart as well as Okabe and Ito's seven", () => {
  const okabeIto = ["#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7"];
  expect(leastDifference(range(0, 10).map(groupColour))).toBeGreaterThan(leastDifference(okabeIto));
});

test("the palette has one purple, so no two groups are near purples", () => {
  const purples = PALETTE.filter((hex) => {
    const [[, a, b]] = asSeen(hex);
    const hue = ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
    return hue > 275 && hue < 335;
  });
  expect(purples).toEqual(["#a78cf1"]);
});
