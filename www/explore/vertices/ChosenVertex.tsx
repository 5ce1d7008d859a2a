import "./chosen-vertex.css";
import { useMemo, useState } from "preact/hooks";
import { Badge } from "../../draw/Badge";
import { placeInWords } from "../../draw/words";
import { neighboursIn } from "../../graph/data";
import { commonCount, memberships, membersOf } from "../../graph/group";
import type { Job, Membership } from "../../solver/protocol";
import { useOpenGraph } from "../../state/app";
import { counted, listInWords, significant, whole } from "../../ui/format";
import { IconButton } from "../../ui/IconButton";
import { useSideJob } from "../useSideJob";
import { Members } from "./Members";

const MOST_GROUPS = 5;

/** At which λ it would pay to take the vertex out of a group, with all else fixed. */
function verdict({ set, density, overlap, balance }: Membership) {
  const move = `leave group ${set + 1}`;
  if (density === 0 && overlap === 0) return [];
  if (balance === undefined) return density > overlap ? [] : `${move} at any λ`;
  return `${move} ${overlap > 0 ? "above" : "below"} λ = ${significant(balance, 3)}`;
}

function Moves({ vertex }: { vertex: number }) {
  const { groups, solution } = useOpenGraph().answer;
  const [all, isCurrent] = [groups.value, solution.value !== undefined];
  const job = useMemo((): Job | undefined => {
    return isCurrent ? { kind: "memberships", sets: membersOf(all), vertex } : undefined;
  }, [all, vertex, isCurrent]);
  const [found, setFound] = useState<{ job?: Job; rows: readonly Membership[] }>();
  useSideJob(job, (report) => {
    if (report.kind === "memberships") setFound({ job, rows: report.memberships });
  });
  if (!found || !memberships(all).has(vertex)) return null;
  const moves = found.rows.flatMap(verdict).slice(0, MOST_GROUPS);
  return (
    <p class={found.job === job ? "soft" : "soft outdated"}>
      If nothing else changed, it would {moves.length > 0 ? listInWords(moves) : "stay at any λ"}.
    </p>
  );
}

function Card({ vertex }: { vertex: number }) {
  const { graph, answer, surroundings, selection, settings } = useOpenGraph();
  const groups = answer.groups.value;
  const halos = surroundings.halos.value;
  const { labels, attributes } = graph.value;
  const neighbours = useMemo(
    () => [...neighboursIn(graph.value)(vertex).toSorted()],
    [graph.value.edges, vertex],
  );
  const holders = groups
    .map((group) => ({ group, count: commonCount(group.vertices, neighbours) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const isHidden = settings.view.value === "matrix" && !memberships(groups).has(vertex);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section class="card small" aria-label="Chosen vertex" tabIndex={0}>
      <IconButton
        icon="close"
        label="Close the vertex"
        onClick={() => selection.chooseVertex(undefined)}
      />
      <p>
        <strong>{labels[vertex]}</strong> is {placeInWords({ groups, halos }, vertex)}, and has{" "}
        {counted(neighbours.length, "neighbour")}.{isHidden && " This view does not draw it."}
      </p>
      <dl>
        {attributes?.map(
          ({ name, values }, at) =>
            values[vertex] !== null && (
              <div key={at}>
                <dt class="soft">{name}</dt> <dd>{values[vertex]}</dd>
              </div>
            ),
        )}
      </dl>
      <ul class="rows" aria-label="Its neighbours in each group">
        {holders.slice(0, MOST_GROUPS).map(({ group, count }) => (
          <li key={group.name} class="badges">
            <Badge group={group} /> {group.title} holds {whole(count)} of them.
          </li>
        ))}
        {holders.length > MOST_GROUPS && (
          <li>
            {counted(holders.length - MOST_GROUPS, "more group holds", "more groups hold")} some.
          </li>
        )}
      </ul>
      <Members vertices={neighbours} kind="neighbours" />
      <Moves vertex={vertex} />
    </section>
  );
}

/** The vertex that was clicked or found: lit, brought into view, and explained. */
export function ChosenVertex() {
  const vertex = useOpenGraph().selection.vertex.value;
  return (
    <div class="found" aria-live="polite">
      {vertex !== undefined && <Card vertex={vertex} />}
    </div>
  );
}
