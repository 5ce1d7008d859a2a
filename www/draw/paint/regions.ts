import { between, clamp, toScreen } from "../geometry";
import type { Outline } from "../outline/outlines";
import { groupColour } from "../palette";
import type { Shot } from "./shot";
import { circle, type Pen, type Surface } from "./surface";

/** Each group's fill is thinned by how many lie on it, so that a stack is no darker than one. */
export function paintFills(surface: Surface, shot: Shot): void {
  if (shot.figure.kind === "homes") paintHomes(surface, shot);
  for (const outline of shot.outlines) {
    const opacity = (shot.anyLit ? 0.06 : 0.15) / outline.depth ** 1.25;
    surface.shape(border(shot, outline), { fill: colourOf(shot, outline), opacity });
  }
}

/** A tint under each cluster, in the colour of the group that holds all of it. */
function paintHomes(surface: Surface, { figure, view, solo }: Shot): void {
  for (const site of figure.sites) {
    const group = figure.groups[site.groups[0] ?? -1];
    if (!group || (solo !== undefined && !site.groups.includes(solo))) continue;
    const paint = { fill: groupColour(group.colour), opacity: 0.22 };
    circle(surface, toScreen(view, site), (site.radius + 6) * view.scale, paint);
  }
}

export function paintBorders(surface: Surface, shot: Shot): void {
  for (const outline of shot.outlines) {
    const width = clamp(2.9 * shot.view.scale, 1.4, 2.6) * clamp(5 / outline.depth, 0.65, 1);
    const opacity = shot.anyLit ? 0.35 : 0.95;
    surface.shape(border(shot, outline), { stroke: colourOf(shot, outline), width, opacity });
  }
}

function colourOf({ figure, theme }: Shot, outline: Outline): string {
  const group = figure.groups[outline.group ?? -1];
  return group ? groupColour(group.colour) : theme.soft;
}

/** Curves through the middles of the rings' sides, so that no corner shows at any zoom. */
function border({ view }: Shot, { islands }: Outline): (pen: Pen) => void {
  return (pen) => {
    for (const ring of islands.flat()) {
      const corners = ring.map((point) => toScreen(view, point));
      corners.forEach((corner, i) => {
        const to = between(corner, corners[(i + 1) % corners.length] ?? corner, 0.5);
        if (i === 0) {
          const from = between(corner, corners.at(-1) ?? corner, 0.5);
          pen.moveTo(from.x, from.y);
        }
        pen.quadraticCurveTo(corner.x, corner.y, to.x, to.y);
      });
      pen.closePath();
    }
  };
}
