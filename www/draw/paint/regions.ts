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
    const width = clamp(2.4 * shot.view.scale, 1.3, 2.4) * (outline.depth > 6 ? 0.7 : 1);
    const opacity = shot.anyLit ? 0.35 : 0.95;
    surface.shape(border(shot, outline), { stroke: colourOf(shot, outline), width, opacity });
  }
}

function colourOf({ figure }: Shot, { group }: Outline): string {
  return groupColour(figure.groups[group]?.colour ?? 0);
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
