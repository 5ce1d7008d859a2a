import { type Figure, isPacked, type Site } from "../figure/figure";
import { groupsInWords } from "../figure/words";
import {
  around,
  type Box,
  between,
  clamp,
  type Disc,
  distance,
  type Point,
  type Size,
  TURN,
  toScreen,
} from "../geometry";
import { groupColour, groupInk } from "../palette";
import type { Group } from "../scene";
import { endsOf } from "./edges";
import { type Shot, type Spot, visibleSpots } from "./shot";
import { boxAt, Space } from "./space";
import { type Measure, type Paint, plate, type Surface, type TextStyle } from "./surface";

/** A placed text: a vertex's name, a group's badge or a lesson's mark. */
export interface Tag extends Point, Size {
  readonly text: string;
  readonly style: TextStyle;
  /** The plate behind it. */
  readonly backing?: Paint;
  /** The group that it is the badge of. */
  readonly group?: number;
}

type LooseTag = Omit<Tag, keyof Point>;

const LONGEST_NAME = 24;
const MOST_BADGES = 60;

/** Every text of a picture, most needed first. Names and badges keep off dots and each other. */
export function placeTags(shot: Shot, reserved: readonly Box[] = []): Tag[] {
  const space = new Space(shot.view);
  const visible = visibleSpots(shot);
  for (const box of reserved) space.take(box);
  for (const spot of visible) {
    space.take(boxAt(spot, { width: 1.8 * spot.radius, height: 1.8 * spot.radius }));
  }
  const tags: Tag[] = [];
  const place: Place = (tag, centres, fallback) => {
    const centre = space.claim(centres, tag) ?? fallback;
    if (centre) tags.push({ ...tag, x: centre.x, y: centre.y });
  };
  placeMarks(shot, visible, place);
  placeBadges(shot, place);
  if (shot.figure.kind !== "whole") placeCounts(shot, place);
  placeNames(shot, visible, place);
  return tags;
}

/** Puts the tag at the first free centre, or else at `fallback`, or else nowhere. */
type Place = (tag: LooseTag, centres: Iterable<Point>, fallback?: Point) => void;

export function paintTag(surface: Surface, tag: Tag): void {
  if (tag.backing) plate(surface, boxAt(tag, tag), tag.backing);
  surface.text(tag.text, tag, tag.style);
}

export function badgeOf(
  { name, colour }: Group,
  paper: string,
  measure: Measure,
  size = 13,
): LooseTag {
  const style = { size, weight: 700, fill: groupInk(colour) };
  const height = size + 8;
  const backing = { fill: groupColour(colour), stroke: paper, width: 1.5 };
  return { text: name, style, backing, height, width: Math.max(height, measure(name, style) + 10) };
}

/** Centres for a text that just clears a disc: below, above, to the sides, then at the corners. */
function beside({ x, y, radius }: Disc, { width, height }: Size): Point[] {
  const across = radius + width / 2 + 2;
  const down = radius + height / 2 + 1;
  const [slantX, slantY] = [across - 0.3 * radius, down - 0.1 * radius];
  return [
    { x, y: y + down },
    { x, y: y - down },
    { x: x + across, y },
    { x: x - across, y },
    { x: x + slantX, y: y - slantY },
    { x: x - slantX, y: y - slantY },
    { x: x + slantX, y: y + slantY },
    { x: x - slantX, y: y + slantY },
  ];
}

function placeMarks(shot: Shot, visible: readonly Spot[], place: Place): void {
  const { theme, measure } = shot;
  const markTag = (text: string, colour: string): LooseTag => {
    const style = { size: 13, weight: 700, fill: colour };
    const backing = { fill: theme.paper, stroke: colour, width: 1 };
    return { text, style, backing, height: 19, width: Math.max(19, measure(text, style) + 10) };
  };
  const colourOf = (tone?: "focus" | "good" | "bad" | "faded") =>
    tone === "faded" ? theme.soft : theme[tone ?? "ink"];
  for (const spot of visible) {
    if (!spot.mark?.badge) continue;
    const tag = markTag(spot.mark.badge, colourOf(spot.mark.tone));
    const centres = beside(spot, tag);
    place(tag, [...centres.slice(4), ...centres], centres[4]);
  }
  for (const mark of shot.edgeMarks) {
    const ends = endsOf(shot, mark);
    if (!ends || !mark.badge) continue;
    const centres = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((along) => between(...ends, along));
    place(markTag(mark.badge, colourOf(mark.tone)), centres, centres[0]);
  }
}

/** A badge goes where its group differs most from the others: by the members that fewest share. */
function placeBadges({ figure, view, outlines, solo, theme, measure }: Shot, place: Place): void {
  const shown = solo === undefined ? [...figure.groups.keys()] : [solo];
  if (shown.length > MOST_BADGES) return;
  const size = view.width < 500 || shown.length > 12 ? 11 : 13;
  for (const position of shown) {
    const group = figure.groups[position];
    if (!group) continue;
    const tag = { ...badgeOf(group, theme.paper, measure, size), group: position };
    const holds = ({ groups }: Site) => groups.includes(position);
    const own = (figure.sites.some(holds) ? figure.sites : figure.dots)
      .filter(holds)
      .sort((a, b) => a.groups.length - b.groups.length || b.radius - a.radius);
    const rarest = own.filter(({ groups }) => groups.length === own[0]?.groups.length).slice(0, 12);
    const islands = outlines.find((outline) => outline.group === position)?.islands ?? [];
    for (const [border = []] of islands) {
      const centres = alongBorder(border, rarest, figure.sites).map((point) =>
        toScreen(view, point),
      );
      place(tag, centres, islands.length === 1 ? centres[0] : undefined);
    }
    if (islands.length) continue;
    const centres = rarest.flatMap((site) => {
      const reach = Math.max(site.radius, 12) * view.scale + tag.height / 2 + 3;
      return [7, 5, 1, 3, 6, 0, 2, 4].map((i) =>
        around(toScreen(view, site), reach, (i * TURN) / 8),
      );
    });
    place(tag, centres);
  }
}

/** Points of a border, best first: near one of `anchors`, and in the open. */
function alongBorder(border: readonly Point[], anchors: readonly Site[], sites: readonly Site[]) {
  const gap = (point: Point, discs: readonly Site[]) =>
    discs.reduce((least, disc) => Math.min(least, distance(point, disc) - disc.radius), 1e9);
  const others = sites.filter((site) => site.groups.length && !anchors.includes(site));
  return border
    .filter((_, i) => i % 3 === 0)
    .map((point) => {
      const cost = gap(point, anchors) - 0.5 * Math.min(gap(point, others), 90) + 0.04 * point.y;
      return { point, cost };
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({ point }) => point);
}

/** How many vertices each combination has, and which groups it combines. */
function placeCounts({ figure, view, theme, measure, solo, spots }: Shot, place: Place): void {
  const style = { size: 12, weight: 600, fill: theme.ink, halo: theme.paper };
  figure.sites.forEach((site, i) => {
    const disc = { ...toScreen(view, site), radius: site.radius * view.scale };
    if (disc.radius < 20 || (site.count ?? 0) < 5) return;
    if (solo !== undefined && !site.groups.includes(solo)) return;
    const lit = figure.kind === "discs" ? (spots[i]?.lit ?? 0) : 0;
    const count = `${lit && lit !== site.count ? `${lit} of ` : ""}${site.count?.toLocaleString("en")}`;
    const long = `${count} ${whose(figure, site)}`;
    const text = measure(long, style) < Math.max(2 * disc.radius - 12, 0) ? long : count;
    const tag = { text, style, width: measure(text, style) + 12, height: 19 };
    const backing = { fill: theme.paper, opacity: 0.92 };
    // Zoomed in, a count in the middle would hide a vertex that one is looking at.
    if (view.scale < 2 || figure.kind === "discs") place({ ...tag, backing }, [], disc);
    else place(tag, beside(disc, tag));
  });
}

function whose(figure: Figure, site: Site): string {
  const first = figure.groups[site.groups[0] ?? -1];
  if (!first) return "of the rest";
  return figure.kind === "homes" ? `of group ${first.name}` : groupsInWords(figure, site.groups);
}

function placeNames(
  { figure, view, theme, measure, solo }: Shot,
  visible: readonly Spot[],
  place: Place,
) {
  const base = Math.round(clamp(9.5 + 3.2 * view.scale, 10, 15));
  const rank = ({ lit, mark, groups, faded }: Spot) =>
    faded ? 0 : lit || mark?.tone ? 3 : groups.length ? 2 : 1;
  const ranked = visible
    .filter(({ dot }) => dot.label)
    .sort((a, b) => rank(b) - rank(a) || b.dot.degree - a.dot.degree);
  const few = ranked.filter((spot) => rank(spot) === 3).length <= 3;
  // Outsiders are named only while the picture is airy.
  const allowance = (view.width * view.height) / (solo === undefined ? 6500 : 13_000);
  const packed = isPacked(figure) && view.scale < 2;
  ranked.forEach((spot, i) => {
    const sought = few && rank(spot) === 3;
    const strong = rank(spot) >= 2 || figure.groups.length === 0;
    if (!sought && (packed || (rank(spot) < 2 && i > Math.max(allowance, 24)))) return;
    const style = {
      size: strong ? base : base - 1,
      weight: strong ? 500 : 400,
      fill: strong && !spot.faded ? theme.ink : theme.soft,
      halo: theme.paper,
    };
    const text = shorten(spot.dot.label);
    const tag = { text, style, width: measure(text, style) + 3, height: style.size + 2 };
    const centres = beside({ ...spot, radius: spot.radius + (rank(spot) === 3 ? 4 : 0) }, tag);
    place(tag, centres, sought ? centres[0] : undefined);
  });
}

function shorten(name: string): string {
  const letters = [...name.slice(0, 4 * LONGEST_NAME).replace(/\s+/g, " ")];
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
    : letters.join("");
}
