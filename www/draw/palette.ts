import type { Group } from "./scene";

/**
 * Chosen to stay far apart under simulated red, green and blue blindness. They are mid-toned, so
 * that one set serves both themes, and none is grey, which means "in no group".
 */
const COLOURS = [
  "#3f74c8",
  "#dc9301",
  "#00a375",
  "#d54419",
  "#a78cf1",
  "#53cbf6",
  "#a7326d",
  "#bac471",
  "#6d35e7",
  "#e9a8ba",
] as const;

export const PALETTE_SIZE = COLOURS.length;

export function groupColour(colour: number): string {
  return COLOURS[colour % PALETTE_SIZE] ?? COLOURS[0];
}

/** Black or white, whichever contrasts more with the group's colour: always 4.5:1 or better. */
export function groupInk(colour: number): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((start) => {
    const value = Number.parseInt(groupColour(colour).slice(start, start + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000000" : "#ffffff";
}

/** How many old sets a new one is compared with. It keeps k = 1,000 near-copies quick. */
const RIVALS = 40;

/**
 * A distinct colour for each of `next`. An unchanged set keeps its colour; the others take those
 * of the old sets that they most resemble (greedily, by Jaccard similarity), then the lowest free.
 */
export function matchColours(
  previous: readonly Group[],
  next: readonly (readonly number[])[],
): number[] {
  const colours: (number | undefined)[] = next.map(() => undefined);
  const taken = new Set<number>();
  const give = (set: number, colour: number | undefined) => {
    if (colour === undefined || colours[set] !== undefined || taken.has(colour)) return;
    colours[set] = colour;
    taken.add(colour);
  };

  // A colour far down the palette would repeat the hue of another, though there are hues to spare.
  const usable = previous.filter(({ colour }) => colour < Math.max(PALETTE_SIZE, next.length));
  const unchanged = new Map(usable.map((group) => [fingerprint(group.vertices), group.colour]));
  for (const [set, vertices] of next.entries()) give(set, unchanged.get(fingerprint(vertices)));

  const rivals = usable.filter(({ colour }) => !taken.has(colour)).slice(0, RIVALS);
  const open = [...next.entries()].filter(([set]) => colours[set] === undefined);
  const pairs = open
    .slice(0, 2 * RIVALS)
    .flatMap(([set, vertices]) =>
      rivals.map((old) => ({ set, colour: old.colour, likeness: jaccard(vertices, old.vertices) })),
    );
  pairs.sort((a, b) => b.likeness - a.likeness);
  for (const { set, colour, likeness } of pairs) if (likeness > 0) give(set, colour);

  let free = 0;
  return colours.map((colour) => {
    if (colour !== undefined) return colour;
    while (taken.has(free)) free++;
    return free++;
  });
}

/** A collision costs only a change of colour. */
function fingerprint(vertices: readonly number[]): number {
  let hash = vertices.length;
  for (const vertex of vertices) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + vertex;
  return hash;
}

function jaccard(a: readonly number[], b: readonly number[]): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const order = (a[i] ?? 0) - (b[j] ?? 0);
    if (order === 0) shared++;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return shared && shared / (a.length + b.length - shared);
}
