import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { NameIndex } from "./search";

test("case and accents do not matter, and ids are found as labels are", () => {
  const labels = ["Éponine", "Straße", "Łódź", "İzmir", "ΟΔΟΣ", "a\0b", "", "Søren", "e\u0301x"];
  const index = new NameIndex(
    labels,
    labels.map((_, at) => `#${at}`),
  );
  const queries = ["EPON", "strasse", "lodz", "izmir", "οδός", "a b", "#6", " soren ", "ÉX"];
  expect(queries.map((query) => index.find(query))).toEqual(labels.map((_, at) => [at]));
  expect(index.find(" ")).toEqual([]);
  expect(index.find(".*")).toEqual([]);
});

test("equal names come first, then those that start so, then the rest", () => {
  const random = randomLcg(5);
  const word = (most) =>
    Array.from({ length: Math.floor(random() * most) }, () => (random() < 0.5 ? "a" : "b")).join(
      "",
    );
  for (let round = 0; round < 300; round++) {
    const names = Array.from({ length: 30 }, () => word(6));
    const query = `${word(3)}a`;
    const rank = (at) => (names[at] === query ? 0 : names[at].startsWith(query) ? 1 : 2);
    const expected = [...names.keys()]
      .filter((at) => names[at].includes(query))
      .sort((one, other) => rank(one) - rank(other));
    const index = new NameIndex(names, names);
    expect(index.find(query)).toEqual(expected);
    expect(index.find(query, 3)).toEqual(expected.slice(0, 3));
  }
});
