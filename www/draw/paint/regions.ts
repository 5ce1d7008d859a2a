import { groupColour } from "../../ui/colours";
import type { Frame } from "../frame";
import { between, clamp, toScreen } from "../geometry";
import type { Outline } from "../outline/outlines";
import type { Pen, Surface } from "./surface";

/** Each group's fill is thinned by how many lie on it, so that a stack is no darker than one. */
export function paintFills(surface: Surface, frame: Frame): void {
  for (const outline of frame.outlines) {
    const opacity = (frame.lit?.length ? 0.06 : 0.15) / outline.depth ** 1.25;
    surface.shape(border(frame, outline), { fill: colourOf(frame, outline), opacity });
  }
}

export function paintBorders(surface: Surface, frame: Frame): void {
  for (const outline of frame.outlines) {
    const width = clamp(2.9 * frame.view.scale, 1.4, 2.6) * clamp(5 / outline.depth, 0.65, 1);
    const opacity = frame.lit?.length ? 0.35 : 0.95;
    surface.shape(border(frame, outline), { stroke: colourOf(frame, outline), width, opacity });
  }
}

function colourOf({ groups, theme }: Frame, outline: Outline): string {
  const group = groups[outline.group ?? -1];
  return group ? groupColour(group.colour) : theme.soft;
}

/** Curves through the middles of the rings' sides, so that no corner shows at any zoom. */
function border({ view }: Frame, { islands }: Outline): (pen: Pen) => void {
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
