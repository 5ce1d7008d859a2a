import { expect, test } from "vitest";
import { asSeen, difference, PALETTE } from "../ui/colours";
import { referencesOf, rowColours } from "./colouring";

/** Thirty rows on screen at once, each of which shares vertices with four others. */
const all = [...Array(30).keys()];
const touched = (row) => [1, 29, 10, 20].map((step) => (row + step) % 30);
const story = {
  opening: 0,
  chapters: [{ roles: all.map((row) => ({ row, lane: 0 })) }],
  rows: all.map((row) => ({ life: 1, touches: touched(row).map((other) => [other, 1]) })),
};
const colours = rowColours(story, () => [], []);

test("thirty groups that touch stay as far apart as the ten hues, for colour-blind readers too", () => {
  const apart = (a, b) => difference(asSeen(PALETTE[a]), asSeen(PALETTE[b]));
  const hues = Math.min(
    ...all.slice(0, 10).flatMap((a) => all.slice(0, a).map((b) => apart(a, b))),
  );
  for (const row of all) {
    for (const other of touched(row)) {
      expect(apart(colours[row], colours[other])).toBeGreaterThanOrEqual(hues);
    }
  }
  expect(new Set(all.map((row) => colours[row])).size).toBeGreaterThan(26);
});

test("a group takes the colour of the reference that it is like, unless one beside it has that", () => {
  const sets = [0, 10, 20].map((first) => ({ vertices: all.slice(first, first + 10) }));
  const references = referencesOf(sets);
  const coloursOf = (...groups) =>
    rowColours(
      {
        opening: 0,
        chapters: [{ roles: groups.map((_, row) => ({ row, lane: 0 })) }],
        rows: groups.map(() => ({ life: 1, touches: [] })),
      },
      () => groups.map((vertices) => ({ vertices })),
      references,
    );
  const [first, , third] = references.map(({ colour }) => colour);
  expect(coloursOf(all.slice(21, 30), all.slice(0, 12))).toEqual([third, first]);
  const [part, whole] = coloursOf(all.slice(0, 4), all.slice(0, 9));
  expect([part === first, whole]).toEqual([false, first]);
});
