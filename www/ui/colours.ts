// The colours of groups, and how far apart they look.

/** Purples are hard to tell apart, so there is only one, and its shades are those of a teal. */
const [PURPLE, TEAL] = ["#a78cf1", "#0f8b8d"];

/**
 * Chosen to stay far apart under simulated red, green and blue blindness. They are mid-toned, so
 * that one set serves both themes, and none is grey, which means "in no group".
 */
const COLOURS = [
  "#3f74c8",
  "#dc9301",
  "#00a375",
  "#d54419",
  PURPLE,
  "#53cbf6",
  "#a7326d",
  "#bac471",
  "#804830",
  "#e9a8ba",
] as const;

export const HUES = COLOURS.length;

/** How far each shade is mixed with black (below 0) or white. */
const SHADES = [0, -0.22, 0.35, 0.18, 0.55, -0.11, 0.45] as const;

/** The channels of a colour in hex or as `rgb()`, from 0 to 255. */
export const rgbOf = (colour: string) =>
  colour.startsWith("#")
    ? [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);

/** Every hue, then every hue again in each shade. */
export const PALETTE = SHADES.flatMap((mix) =>
  COLOURS.map((hue) => {
    const mixed = rgbOf(mix !== 0 && hue === PURPLE ? TEAL : hue).map(
      (value) => value + mix * (mix < 0 ? value : 255 - value),
    );
    return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
  }),
);

export const linearRgb = (hex: string) =>
  rgbOf(hex)
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));

/** After the last hue come the same hues in other shades. */
export const groupColour = (colour: number): string =>
  PALETTE[colour % PALETTE.length] ?? "#000000";

/** Black or white, whichever contrasts more with the group's colour: always 4.5:1 or better. */
export function groupInk(colour: number): string {
  const [red = 0, green = 0, blue = 0] = linearRgb(groupColour(colour));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000000" : "#ffffff";
}

// The dichromacies of Machado, Oliveira and Fernandes (2009), and Ottosson's Oklab.
const SIGHTS = {
  full: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protan: [
    [0.152, 1.053, -0.205],
    [0.115, 0.786, 0.099],
    [-0.004, -0.048, 1.052],
  ],
  deutan: [
    [0.367, 0.861, -0.228],
    [0.28, 0.673, 0.047],
    [-0.012, 0.043, 0.969],
  ],
  tritan: [
    [1.256, -0.077, -0.179],
    [-0.078, 0.931, 0.148],
    [0.005, 0.691, 0.304],
  ],
};
const CONES = [
  [0.4122, 0.5363, 0.0514],
  [0.2119, 0.6807, 0.1074],
  [0.0883, 0.2817, 0.63],
];
const OKLAB = [
  [0.2105, 0.7936, -0.0041],
  [1.978, -2.4286, 0.4506],
  [0.0259, 0.7828, -0.8087],
];

const times = (rows: readonly (readonly number[])[], vector: readonly number[]) =>
  rows.map((row) => row.reduce((sum, factor, at) => sum + factor * (vector[at] ?? 0), 0));

/** A colour in Oklab, as each kind of sight sees it. */
export const asSeen = (hex: string) =>
  Object.values(SIGHTS).map((sight) => {
    const seen = times(sight, linearRgb(hex)).map((value) => Math.min(1, Math.max(0, value)));
    return times(OKLAB, times(CONES, seen).map(Math.cbrt));
  });

type Seen = ReturnType<typeof asSeen>;

/** How far apart two colours look to the reader who tells them apart least well. */
export const difference = (one: Seen, other: Seen) =>
  Math.min(
    ...one.map((lab, sight) => Math.hypot(...lab.map((x, at) => x - (other[sight]?.[at] ?? 0)))),
  );
