import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { memberships } from "../../graph/group";
import { atLeastIn, combinationsOf } from "./combinations";

test("both counts agree with trying every choice of groups on every vertex", () => {
  const random = randomLcg(11);
  const vertices = [...Array(40).keys()];
  for (let round = 0; round < 120; round++) {
    const sets = Array.from({ length: 1 + (round % 6) }, () => {
      const share = random();
      return vertices.filter(() => random() < share);
    });
    const found = combinationsOf(memberships(sets.map((set) => ({ vertices: set }))));
    const expected = [];
    for (let mask = 1; mask < 2 ** sets.length; mask++) {
      const chosen = (group) => Boolean((mask >> group) & 1);
      const groups = [...sets.keys()].filter(chosen);
      const only = vertices.filter((v) => sets.every((set, at) => set.includes(v) === chosen(at)));
      if (only.length > 0) expected.push({ groups, only });
      expect(atLeastIn(groups, found)).toEqual(
        vertices.filter((v) => groups.every((at) => sets[at].includes(v))),
      );
    }
    expect(new Set(found)).toEqual(new Set(expected));
    const sizes = found.map(({ only }) => only.length);
    expect(sizes).toEqual(sizes.toSorted((one, other) => other - one));
  }
});

test("a thousand nested groups are told apart", () => {
  const sets = Array.from({ length: 1000 }, (_, at) => ({ vertices: [...Array(at + 1).keys()] }));
  const found = combinationsOf(memberships(sets));
  expect(found).toHaveLength(1000);
  expect(found[0]).toEqual({ groups: [999], only: [999] });
  expect(atLeastIn([300, 999], found)).toEqual(sets[300].vertices);
});
