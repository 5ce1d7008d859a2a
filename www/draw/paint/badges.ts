import type { Site } from "../figure/figure";
import { distance, type Point, toScreen } from "../geometry";
import { groupColour, groupInk } from "../palette";
import type { Group } from "../scene";
import { type Shot, typeScale } from "./shot";
import type { Measure } from "./surface";
import { cornersFirst, type LooseTag, type Place } from "./tag";

/** More badges than these would bury the graph, so then only the solo group has one. */
const MOST_BADGES = 60;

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

/** A badge goes where its group differs most from the others: by the members that fewest share. */
export function placeBadges(
  { figure, view, outlines, solo, theme, measure }: Shot,
  place: Place,
): void {
  const shown = solo === undefined ? [...figure.groups.keys()] : [solo];
  if (shown.length > MOST_BADGES) return;
  const size =
    view.width < 500 || shown.length > 12 ? 11 : Math.round(13 * typeScale({ figure, view }));
  for (const position of shown) {
    const group = figure.groups[position];
    if (!group) continue;
    const tag = { ...badgeOf(group, theme.paper, measure, size), group: position };
    const holds = ({ groups }: Site) => groups.includes(position);
    const own = (figure.sites.some(holds) ? figure.sites : figure.dots)
      .filter(holds)
      .sort((a, b) => a.groups.length - b.groups.length || b.radius - a.radius);
    const rarest = own.filter(({ groups }) => groups.length === own[0]?.groups.length).slice(0, 12);
    const nearby = own.slice(0, 24).flatMap((site) => {
      const radius = Math.max(site.radius * view.scale, 12 * view.scale ** 0.7);
      return cornersFirst({ ...toScreen(view, site), radius }, tag);
    });
    const borders = (outlines.find((outline) => outline.group === position)?.islands ?? []).map(
      ([border = []]) =>
        alongBorder(border, rarest, figure.sites).map((point) => toScreen(view, point)),
    );
    // One badge is owed to every group; its other islands get one where there is room.
    const [main = [], ...others] = borders.sort((a, b) => b.length - a.length);
    place(tag, [...main, ...nearby], main[0] ?? (figure.kind === "discs" ? nearby[0] : undefined));
    if (shown.length <= 12) for (const centres of others) place(tag, centres);
  }
}

function gap(point: Point, discs: readonly Site[]): number {
  let least = Number.MAX_SAFE_INTEGER;
  for (const disc of discs) least = Math.min(least, distance(point, disc) - disc.radius);
  return least;
}

/** Points of a border, best first: near one of `anchors`, and in the open. */
function alongBorder(border: readonly Point[], anchors: readonly Site[], sites: readonly Site[]) {
  const others = sites.filter(
    (site) =>
      site.groups.length && !anchors.includes(site) && gap(site, anchors) < site.radius + 200,
  );
  return border
    .filter((_, i) => i % Math.ceil(border.length / 80) === 0)
    .map((point) => {
      const cost = gap(point, anchors) - 0.5 * Math.min(gap(point, others), 90) + 0.04 * point.y;
      return { point, cost };
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({ point }) => point);
}
