import { paintDots } from "./dots";
import { paintEdgeMarks, paintInnerEdges } from "./edges";
import { paintBorders, paintFills } from "./regions";
import type { Shot } from "./shot";
import type { Surface } from "./surface";
import { paintTag, type Tag } from "./tags";

/** Everything that lies over the plain edges, bottom to top. */
export function paintForeground(surface: Surface, shot: Shot, tags: readonly Tag[]): void {
  paintFills(surface, shot);
  paintInnerEdges(surface, shot);
  paintBorders(surface, shot);
  paintEdgeMarks(surface, shot);
  paintDots(surface, shot);
  for (const tag of tags.toReversed()) paintTag(surface, tag);
}
