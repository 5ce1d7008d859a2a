import type { Group } from "../graph/group";
import { groupColour, groupInk } from "../ui/colours";

/** A group's number on its colour, as in the picture. */
export function Badge({ group: { name, colour } }: { group: Group }) {
  return (
    <span class="badge" style={{ background: groupColour(colour), color: groupInk(colour) }}>
      {name}
    </span>
  );
}
