// How the page looks, in a few named scenes. After a deliberate change, look at the differences in
// test-results/, then run `npx playwright test looks --update-snapshots`.
import { readFileSync } from "node:fs";
import { randomLcg } from "d3-random";
import { drop, save, settled, title, visit } from "./explore";
import { expect, test } from "./fixture";

/** Every machine draws the scenes in these fonts, so only the smoothing of letters can differ. */
const FONTS = [
  ["Text", "DejaVuSans", "400"],
  ["Text", "DejaVuSans-Bold", "600 700"],
  ["Helvetica", "DejaVuSans", "400"],
  ["Helvetica", "DejaVuSans-Bold", "600 700"],
  ["Heading", "DejaVuSerifCondensed", "400"],
  ["Heading", "DejaVuSerifCondensed-Bold", "600 700"],
];
/** Fewer pixels than the dots of the smallest group of Les Misérables cover. */
const TOLERANCE = { threshold: 0.2, maxDiffPixels: 700 };

async function fixFonts(page) {
  const faces = FONTS.map(([family, file, weight]) => ({
    family,
    weight,
    bytes: readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${file}.ttf`, "base64"),
  }));
  await page.addInitScript((faces) => {
    for (const { family, weight, bytes } of faces) {
      const source = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
      document.fonts.add(new FontFace(family, source, { weight }));
    }
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(":root { --font-text: Text; --font-heading: Heading; }");
    document.adoptedStyleSheets = [sheet];
  }, faces);
}

/** Six overlapping groups of 70 among 1,500 vertices. */
function largeGraph() {
  const random = randomLcg(3);
  const below = (limit) => Math.floor(random() * limit);
  const inside = Array.from({ length: 5400 }, (_, at) => {
    const first = 62 * (at % 6);
    return `v${first + below(70)} v${first + below(70)}`;
  });
  const outside = Array.from({ length: 2200 }, (_, at) => `v${380 + (at >> 1)} v${below(1480)}`);
  return [...inside, ...outside].join("\n");
}

const SCENES = {
  explore: {},
  small: { hash: "#graph=figure1&k=3&lambda=1" },
  panels: { hash: "#view=panels" },
  matrix: { hash: "#view=matrix" },
  dark: { hash: "#graph=karate&weights=linear", use: { colorScheme: "dark" } },
  phone: { use: { viewport: { width: 390, height: 844 }, hasTouch: true } },
  large: {
    async prepare(page) {
      await drop(page, "large.txt", largeGraph());
      await expect(title(page)).toHaveText("large.txt");
      await settled(page);
    },
  },
  story: {
    async prepare(page) {
      await page.getByRole("button", { name: "Expand the story" }).click();
      await page.mouse.move(0, 0);
    },
  },
  lesson: {
    async prepare(page) {
      await page.goto("/#lesson=goldberg&step=cut");
      await expect(page.locator(".learn")).toHaveAttribute("aria-busy", "false");
      await expect(page.locator(".picture")).toHaveAttribute("aria-busy", "false");
    },
  },
  svg: {
    async prepare(page) {
      const { text } = await save(page, "Picture as SVG");
      await page.evaluate((text) => {
        const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
        document.body.replaceChildren(svg);
      }, text);
    },
  },
};

for (const [name, { hash, use = {}, prepare }] of Object.entries(SCENES)) {
  test.describe(() => {
    test.use(use);
    test(`the scene "${name}" looks as it did`, async ({ page }) => {
      await fixFonts(page);
      await visit(page, hash);
      await prepare?.(page);
      await expect(page).toHaveScreenshot(`${name}.png`, TOLERANCE);
    });
  });
}
