// Gives each group a place in the palette, which it keeps through changes of k, λ and algorithm.
import type { Story } from "../../pkg/page/engine";
import { commonCount, type Group, likenessOf } from "../graph/group";
import { asSeen, difference, HUES, PALETTE } from "../ui/colours";

/** Rows take the first three shades. Their near-copies go on from there. */
const CHOICES = [...Array(3 * HUES).keys()];
/** The first hues also differ most to full sight, so they are used first. */
const PLAINEST = 5;
/** No two of the hues are closer than this, so closer colours count as one, as do shades of a hue. */
const DISTINCT = 0.0779;
/** Past this, being further apart gains nothing. */
const CLEARLY = 0.12;

/** Two groups of one colour would look like one group, which is worse than any likeness. */
const REPEATED = 1000;

const SEEN = CHOICES.map((colour) => asSeen(PALETTE[colour] ?? ""));
/** 0 for colours that are clearly different, a little for distinct ones, and up to 2 for the same. */
const LIKENESS = SEEN.map((one, row) =>
  SEEN.map((other, column) => {
    const apart = difference(one, other);
    return (
      Number(apart < DISTINCT || row % HUES === column % HUES) +
      Math.max(0, 1 - apart / CLEARLY) ** 3
    );
  }),
);

/** How alike two colours are in greyscale, from 0 to 1. */
const greyLikeness = (one: number, other: number) =>
  Math.max(0, 1 - Math.abs((SEEN[one]?.[0]?.[0] ?? 0) - (SEEN[other]?.[0]?.[0] ?? 0)) / CLEARLY);

/** A set that lends its colour to any group that is like it. */
export type Reference = Pick<Group, "vertices" | "colour">;
/** A group must have this share of the union in common with a reference. */
const LEAST_LIKENESS = 0.2;
/** A set that is this much like a denser one would only use up a colour. */
const NEAR_COPY = 0.6;

type Vertices = readonly number[];

interface Item {
  readonly vertices: Vertices;
  /** The pictures in which it stands. */
  readonly pictures: readonly number[];
  /** The items that it shares vertices with, and how much. */
  readonly touches: readonly (readonly [other: number, amount: number])[];
}

/**
 * Greedy colouring. An item takes the colour of its likest reference, unless one in the same picture
 * has it or one that it touches looks like it. Else it takes the colour that clashes least. Each of
 * the `rounds` is coloured before the next, and within one, those that are most like a reference.
 */
function colour(
  items: readonly Item[],
  rounds: readonly number[][],
  references: readonly Reference[],
) {
  const [colours, uses]: [number[], number[]] = [[], CHOICES.map(() => 0)];
  const onScreen = new Map<number, Set<number>>();
  const companyOf = ({ pictures }: Item) =>
    new Set(pictures.flatMap((picture) => [...(onScreen.get(picture) ?? [])]));
  const like = (one: number, other: number | undefined) => LIKENESS[one]?.[other ?? -1] ?? 0;

  function costOf(choice: number, { touches }: Item, company: Set<number>) {
    let cost =
      (choice < PLAINEST ? 0 : choice < HUES ? 0.3 : 1.1) +
      1.2 * (uses[choice] ?? 0) +
      0.01 * choice;
    for (const other of company) cost += other === choice ? REPEATED : 0.2 * like(choice, other);
    for (const [other, amount] of touches) {
      const theirs = colours[other];
      if (theirs === undefined) continue;
      cost +=
        Math.min(1, 8 * amount) * (12 * like(choice, theirs) + 0.1 * greyLikeness(choice, theirs));
    }
    return cost;
  }
  function give(at: number, choice: number) {
    colours[at] = choice;
    uses[choice] = (uses[choice] ?? 0) + 1;
    for (const picture of items[at]?.pictures ?? []) {
      onScreen.set(picture, (onScreen.get(picture) ?? new Set<number>()).add(choice));
    }
  }

  for (const round of rounds) {
    const claims = round.flatMap((at) =>
      references.flatMap(({ vertices, colour }) => {
        const likeness = likenessOf(vertices, items[at]?.vertices ?? []);
        return likeness >= LEAST_LIKENESS ? { at, colour, likeness } : [];
      }),
    );
    for (const { at, colour } of claims.sort((a, b) => b.likeness - a.likeness)) {
      const item = items[at];
      if (!item || colours[at] !== undefined || companyOf(item).has(colour)) continue;
      if (item.touches.every(([other]) => like(colour, colours[other]) < 1)) give(at, colour);
    }
    for (const at of round) {
      const item = items[at];
      if (!item || colours[at] !== undefined) continue;
      const company = companyOf(item);
      const costs = CHOICES.map((choice) => costOf(choice, item, company));
      give(at, costs.indexOf(Math.min(...costs)));
    }
  }
  return colours;
}

/** Colours for sets that depend on the graph alone, so that every answer can take after them. */
export function referencesOf(densestFirst: readonly Pick<Group, "vertices">[]): Reference[] {
  const sets: Vertices[] = [];
  for (const { vertices } of densestFirst) {
    if (sets.every((other) => likenessOf(vertices, other) < NEAR_COPY)) sets.push(vertices);
  }
  const items = sets.map((vertices) => ({
    vertices,
    pictures: [0],
    touches: sets.flatMap((other, at) => {
      const common = other === vertices ? 0 : commonCount(vertices, other);
      return common > 0 ? [[at, common / Math.min(vertices.length, other.length)] as const] : [];
    }),
  }));
  const colours = colour(items, [[...sets.keys()]], []);
  return sets.map((vertices, at) => ({ vertices, colour: colours[at] ?? 0 }));
}

/** The colour of each row of a story. `setsOf` gives the sets of a chapter. */
export function rowColours(
  { rows, chapters, opening }: Story,
  setsOf: (chapter: number) => readonly { vertices: Vertices }[],
  references: readonly Reference[],
): number[] {
  const items = rows.map(({ touches }) => ({
    vertices: [] as Vertices,
    pictures: [] as number[],
    touches,
  }));
  // A row is matched by the set that it has nearest the chapter that the page opens with.
  const byNearness = [...chapters.keys()].sort(
    (a, b) => Math.abs(b - opening) - Math.abs(a - opening),
  );
  for (const chapter of byNearness) {
    for (const [at, { row, lane }] of chapters[chapter]?.roles.entries() ?? []) {
      const item = items[row];
      if (!item || lane > 0) continue;
      item.vertices = setsOf(chapter)[at]?.vertices ?? [];
      item.pictures.push(chapter);
    }
  }
  const first = chapters[opening]?.roles.map(({ row }) => row) ?? [];
  const byLife = [...rows.keys()].sort((a, b) => (rows[b]?.life ?? 0) - (rows[a]?.life ?? 0));
  return colour(items, [first, byLife], references);
}

/** A near-copy has its row's hue in another shade. */
export const shadeFor = (rowColour: number, lane: number) => rowColour + HUES * lane;
