import "./vertices.css";
import { Badge } from "../../draw/Badge";
import { placeInWords } from "../../draw/words";
import { memberships } from "../../graph/group";
import { useOpenGraph } from "../../state/app";
import { whole } from "../../ui/format";

const MOST_BADGES = 5;

/** One line for a vertex: its label, its id if that differs, and its groups. */
export function Vertex({ vertex }: { vertex: number }) {
  const { graph, answer, surroundings } = useOpenGraph();
  const groups = answer.groups.value;
  const [label, id] = [graph.value.labels[vertex], graph.value.ids[vertex]];
  const held = memberships(groups).get(vertex) ?? [];
  const place = placeInWords({ groups, halos: surroundings.halos.value }, vertex);
  const badges = held.slice(0, held.length > MOST_BADGES ? MOST_BADGES - 2 : MOST_BADGES);
  return (
    <>
      <span class="vertex-name clipped" title={label}>
        {label} {id !== label && <small class="soft">{id}</small>}
      </span>
      <span class="unseen">{place}</span>
      <span class="badges fine" title={place} aria-hidden="true">
        {badges
          .flatMap((at) => groups[at] ?? [])
          .map((group) => (
            <Badge key={group.name} group={group} />
          ))}
        {held.length > badges.length && `+${whole(held.length - badges.length)}`}
        {held.length === 0 && (place.split("but in the ")[1] ?? "no group")}
      </span>
    </>
  );
}
