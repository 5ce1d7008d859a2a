import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { differenceInWords, nearestEarlier } from "./sets";

test("a near-copy is told by its difference", () => {
  const labels = ["Cosette", "b", "c", "d", "e", "Javert", "Marius"];
  const words = (set) => differenceInWords(nearestEarlier(set, [[0, 1, 2, 3, 4]]), labels);
  expect(words([1, 2, 3, 4, 5])).toBe("Group 1 with Javert, without Cosette");
  expect(words([0, 1, 2, 3, 4, 5, 6])).toBe("Group 1 with Javert and Marius");
  expect(nearestEarlier([1], [[0]])).toBeUndefined();
});

test("the difference is exact, and from the first of the nearest sets", () => {
  const random = randomLcg(2);
  const minus = (one, other) => one.filter((vertex) => !other.includes(vertex));
  let described = 0;
  for (let round = 0; round < 500; round++) {
    const [set, ...earlier] = Array.from({ length: 5 }, () =>
      [...Array(14).keys()].filter(() => random() < 0.75),
    );
    const gaps = earlier.map((base) => minus(set, base).length + minus(base, set).length);
    const least = Math.min(...gaps);
    const from = gaps.indexOf(least);
    const near = least <= 4 && 2 * least < set.length;
    const expected = { from, added: minus(set, earlier[from]), removed: minus(earlier[from], set) };
    expect(nearestEarlier(set, earlier)).toEqual(near ? expected : undefined);
    described += near;
  }
  expect(described).toBeGreaterThan(100);
});
