import "./vertices.css";
import { groupsInWords } from "../../draw/figure/words";
import { graph } from "../../state/graph";
import { groups } from "../../state/groups";
import { whole } from "../../ui/format";
import { Badge } from "./Badge";
import { holders } from "./names";

const MOST_BADGES = 5;

export const placeOf = (vertex: number) =>
  groupsInWords({ groups: groups.value }, holders.value.get(vertex) ?? []);

/** One line for a vertex: its label, its id if that differs, and its groups. */
export function Vertex({ vertex }: { vertex: number }) {
  const [label, id] = [graph.value.labels[vertex], graph.value.ids[vertex]];
  const held = holders.value.get(vertex) ?? [];
  const badges = held.slice(0, held.length > MOST_BADGES ? MOST_BADGES - 2 : MOST_BADGES);
  return (
    <>
      <span class="vertex-name" title={label}>
        {label} {id !== label && <small class="soft">{id}</small>}
      </span>
      <span class="unseen">{placeOf(vertex)}</span>
      <span class="vertex-groups" title={placeOf(vertex)} aria-hidden="true">
        {badges
          .flatMap((at) => groups.value[at] ?? [])
          .map((group) => (
            <Badge key={group.name} group={group} />
          ))}
        {held.length > badges.length && `+${whole(held.length - badges.length)}`}
        {held.length === 0 && "no group"}
      </span>
    </>
  );
}
