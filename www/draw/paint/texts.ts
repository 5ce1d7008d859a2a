import { type Figure, isPacked, type Site } from "../figure/figure";
import { groupsInWords } from "../figure/words";
import { type Box, between, clamp, forEachEdge, toScreen } from "../geometry";
import type { Tone } from "../scene";
import { placeBadges } from "./badges";
import { endsOf } from "./edges";
import { type Shot, type Spot, typeScale, visibleSpots } from "./shot";
import { boxAt, Space } from "./space";
import { beside, cornersFirst, type LooseTag, type Place, type Tag } from "./tag";

const LONGEST_NAME = 24;

/** Every text of a picture, most needed first. Names and badges keep off dots and each other. */
export function placeTags(shot: Shot, reserved: readonly Box[] = []): Tag[] {
  const space = new Space(shot.view);
  const visible = visibleSpots(shot);
  for (const box of reserved) space.take(box);
  for (const spot of visible) space.take(spot);
  const tags: Tag[] = [];
  const placeBy =
    (choice: "firstFree" | "clearest"): Place =>
    (tag, centres, fallback) => {
      const centre = space[choice](centres, tag) ?? fallback;
      if (!centre) return;
      space.take(boxAt(centre, tag));
      tags.push({ ...tag, x: centre.x, y: centre.y });
    };
  const place = placeBy("firstFree");
  placeMarks(shot, visible, place);
  if (shot.figure.kind !== "whole") placeCounts(shot, place);
  placeBadges(shot, place);
  crossLines(shot, space);
  placeNames(shot, visible, placeBy("clearest"));
  return tags;
}

/** A name on an outline hides more than one on an edge. */
function crossLines({ figure, spots, outlines, view }: Shot, space: Space): void {
  forEachEdge(figure.edges, (u, v) => {
    const [a, b] = [spots[u], spots[v]];
    if (a && b) space.cross(a, b, 1);
  });
  for (const ring of outlines.flatMap(({ islands }) => islands.flat())) {
    const corners = ring.map((point) => toScreen(view, point));
    for (const [at, corner] of corners.entries())
      space.cross(corners.at(at - 1) ?? corner, corner, 2.5);
  }
}

function placeMarks(shot: Shot, visible: readonly Spot[], place: Place): void {
  const { theme, measure } = shot;
  const size = Math.round(13 * typeScale(shot));
  const height = size + 6;
  const markTag = (text: string, colour: string): LooseTag => {
    const style = { size, weight: 700, fill: colour };
    const backing = { fill: theme.paper, stroke: colour, width: 1 };
    return { text, style, backing, height, width: Math.max(height, measure(text, style) + 10) };
  };
  const colourOf = (tone?: Tone) => (tone === "faded" ? theme.soft : theme[tone ?? "ink"]);
  for (const spot of visible) {
    if (!spot.mark?.badge) continue;
    const tag = markTag(spot.mark.badge, colourOf(spot.mark.tone));
    const centres = cornersFirst(spot, tag);
    place(tag, centres, centres[0]);
  }
  for (const mark of shot.edgeMarks) {
    const ends = endsOf(shot, mark);
    if (!ends || !mark.badge) continue;
    const centres = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((along) =>
      between(ends[0], ends[1], along),
    );
    place(markTag(mark.badge, colourOf(mark.tone)), centres, centres[0]);
  }
}

/** How many vertices each combination has, and which groups it combines. */
function placeCounts({ figure, view, theme, measure, solo, spots }: Shot, place: Place): void {
  const style = { size: 12, weight: 600, fill: theme.ink, rim: theme.paper };
  figure.sites.forEach((site, i) => {
    const disc = { ...toScreen(view, site), radius: site.radius * view.scale };
    if (disc.radius < 20 || (site.count ?? 0) < 10) return;
    if (solo !== undefined && !site.groups.includes(solo)) return;
    const lit = figure.kind === "discs" ? (spots[i]?.lit ?? 0) : 0;
    const count = `${lit && lit !== site.count ? `${lit} of ` : ""}${site.count?.toLocaleString("en")}`;
    const long = `${count} ${whose(figure, site)}`;
    const text =
      measure(long, style) < 2 * disc.radius + (figure.kind === "combinations" ? 20 : -12)
        ? long
        : count;
    const tag = { text, style, width: measure(text, style) + 12, height: 19 };
    const backing = { fill: theme.paper, opacity: 0.92 };
    // Zoomed in, a count in the middle would hide a vertex that one is looking at, and in a small
    // cluster most of them.
    const fitsInside = view.scale < 2 && disc.radius >= 32;
    if (fitsInside || figure.kind === "discs") place({ ...tag, backing }, [], disc);
    else place(tag, beside(disc, tag));
  });
}

function whose(figure: Figure, site: Site): string {
  const first = figure.groups[site.groups[0] ?? -1];
  if (!first) return site.mixed ? "in various groups" : "of the rest";
  return figure.kind === "homes"
    ? `of those in ${first.name}`
    : `only ${groupsInWords(figure, site.groups)}`.replace(/^only (?=in all|in every)/, "");
}

function placeNames(
  { figure, view, theme, measure, solo }: Shot,
  visible: readonly Spot[],
  place: Place,
) {
  const usual = clamp(9 + 4.4 * view.scale, 10, isPacked(figure) ? 12 : 16);
  const base = Math.round(usual * typeScale({ figure, view }));
  const rank = ({ lit, mark, groups, faded }: Spot) =>
    faded ? 0 : lit || mark?.tone ? 3 : groups.length ? 2 : 1;
  const ranked = visible
    .filter(({ dot }) => dot.label)
    .sort((a, b) => rank(b) - rank(a) || b.dot.degree - a.dot.degree);
  const few = ranked.filter((spot) => rank(spot) === 3).length <= 3;
  // Outsiders are named only while the picture is airy, and from afar so are members.
  const area = view.width * view.height;
  const forMembers = view.scale < 0.4 ? Math.max(24, area / 9000) : ranked.length;
  const forOutsiders = Math.min(
    forMembers,
    Math.max(24, area / (solo === undefined ? 6500 : 13_000)),
  );
  const packed = isPacked(figure) && view.scale < 2;
  ranked.forEach((spot, i) => {
    const sought = few && rank(spot) === 3;
    const strong = rank(spot) >= 2 || figure.groups.length === 0;
    if (!sought && (packed || i > (rank(spot) < 2 ? forOutsiders : forMembers))) return;
    const style = {
      size: strong ? base : base - 1,
      weight: strong ? 500 : 400,
      fill: strong && !spot.faded ? theme.ink : theme.soft,
      rim: theme.paper,
    };
    const text = shorten(spot.dot.label);
    const tag = { text, style, width: measure(text, style) + 3, height: style.size + 2 };
    const centres = beside({ ...spot, radius: spot.radius + (rank(spot) === 3 ? 4 : 0) }, tag);
    // A name off a corner could belong to either of two vertices.
    const slid = centres
      .slice(0, 2)
      .flatMap(({ x, y }) => [0.3, -0.3].map((by) => ({ x: x + by * tag.width, y })));
    place(tag, [...centres.slice(0, 4), ...slid], sought ? centres[0] : undefined);
  });
}

function shorten(name: string): string {
  const letters = [...name.slice(0, 4 * LONGEST_NAME).replace(/\s+/g, " ")];
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
    : letters.join("");
}
