// Where each group's badge and name go.
import { isMap } from "../../graph/data";
import type { Group } from "../../graph/group";
import { groupColour, groupInk } from "../../ui/colours";
import { type Dot, type Frame, typeScale } from "../frame";
import { around, type Disc, distance, type Point, TURN, toScreen } from "../geometry";
import type { Measure } from "../paint/surface";
import { cornersFirst, type LooseLabel, type Place, shortName } from "./label";

/** More badges than these would bury the graph, so then only the solo group has one. */
const MOST_BADGES = 60;
/** In pixels. */
const CROWD_RADIUS = 45;
/** Where round a crowd its name may go, clockwise from the right, best first. */
const TURNS = [0.875, 0.75, 0, 0.125, 0.25, 0.625, 0.375];

export function badgeOf(
  { name, colour }: Group,
  paper: string,
  measure: Measure,
  size = 13,
): LooseLabel {
  const style = { size, weight: 700, fill: groupInk(colour) };
  const height = size + 8;
  const backing = { fill: groupColour(colour), stroke: paper, width: 1.5 };
  return { text: name, style, backing, height, width: Math.max(height, measure(name, style) + 10) };
}

/** A badge goes where its group differs most from the others: by the members that fewest share. */
export function placeGroups(frame: Frame, place: Place): void {
  const { graph, groups, members, view, outlines, solo, theme, measure } = frame;
  const shown = solo === undefined ? [...groups.keys()] : [solo];
  if (shown.length > MOST_BADGES) return;
  const size =
    view.width < 500 || shown.length > (isMap(graph) ? 6 : 12)
      ? 11
      : Math.round(13 * typeScale(frame));
  for (const position of shown) {
    const group = groups[position];
    const own = members.filter((dot) => dot.groups.includes(position));
    if (!group || own.length === 0) continue;
    const badge = { ...badgeOf(group, theme.paper, measure, size), group: position };
    const text = shortName(group.title ?? "");
    const style = { size: size + 1, weight: 700, fill: theme.ink, rim: theme.paper };
    const suffix = { text, style, width: measure(text, style) + 8 };
    const named = text ? { ...badge, suffix, width: badge.width + suffix.width } : badge;
    if (isMap(graph)) {
      const heart = heartOf(own);
      // The badge stays by the crowd, so that a name never seems to belong to another.
      const centres = (shift: number) =>
        [0.6, 1, 1.4].flatMap((reach) =>
          TURNS.map((turn) =>
            around({ ...heart, x: heart.x + shift }, reach * heart.radius, turn * TURN),
          ),
        );
      if (!place(named, centres(suffix.width / 2))) place(badge, centres(0), heart);
      continue;
    }
    // The two vertices that name a group stand beside its badge, unless the user has renamed it.
    const label = group.isRenamed ? named : badge;
    own.sort((a, b) => a.groups.length - b.groups.length);
    const rarest = own.filter(({ groups }) => groups.length === own[0]?.groups.length).slice(0, 12);
    const nearby = own.slice(0, 24).flatMap((dot) => cornersFirst(dot, label));
    const others = members.filter((dot) => !rarest.includes(dot));
    const borders = (outlines.find((outline) => outline.group === position)?.islands ?? []).map(
      ([border = []]) =>
        alongBorder(
          border.map((point) => toScreen(view, point)),
          rarest,
          others,
          view.scale,
        ),
    );
    // One badge is owed to every group; its other islands get one where there is room.
    const [main = [], ...rest] = borders.sort((a, b) => b.length - a.length);
    const isFar = ([best]: readonly Point[]) => best && gap(best, main) > CROWD_RADIUS;
    place(label, [...main, ...nearby], main[0]);
    if (shown.length <= 12) for (const centres of rest.filter(isFar)) place(badge, centres);
  }
}

/** The middle of the crowd of a group's members. A mean of all could fall between two crowds. */
function heartOf(members: readonly Dot[]): Disc {
  const weightOf = ({ groups }: Dot) => 1 / groups.length ** 2;
  const sample = members.filter((_, at) => at % Math.ceil(members.length / 60) === 0);
  const crowds = sample.map((centre) =>
    sample.filter((dot) => distance(dot, centre) < CROWD_RADIUS),
  );
  const sum = (dots: readonly Dot[], of: (dot: Dot) => number) =>
    dots.reduce((total, dot) => total + weightOf(dot) * of(dot), 0);
  const weights = crowds.map((crowd) => sum(crowd, () => 1));
  const most = Math.max(...weights);
  const crowd = crowds[weights.indexOf(most)] ?? [];
  const middle = { x: sum(crowd, ({ x }) => x) / most, y: sum(crowd, ({ y }) => y) / most };
  return { ...middle, radius: 8 + (1.5 * sum(crowd, (dot) => distance(dot, middle))) / most };
}

const gap = (point: Point, dots: readonly Point[]) =>
  dots.reduce((least, dot) => Math.min(least, distance(point, dot)), Number.MAX_SAFE_INTEGER);

/** Points of a border, best first: near one of `anchors`, and far from the `others`. */
function alongBorder(
  border: readonly Point[],
  anchors: readonly Dot[],
  others: readonly Dot[],
  scale: number,
) {
  const near = others.filter((dot) => gap(dot, anchors) < 200 * scale);
  return border
    .filter((_, i) => i % Math.ceil(border.length / 80) === 0)
    .map((point) => {
      const cost =
        gap(point, anchors) - 0.5 * Math.min(gap(point, near), 90 * scale) + 0.04 * point.y;
      return { point, cost };
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({ point }) => point);
}
