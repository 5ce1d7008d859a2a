import "./chosen-vertex.css";
import { useMemo, useState } from "preact/hooks";
import { degreesOf } from "../../graph/data";
import { memberships } from "../../graph/group";
import type { Job, Membership } from "../../solver/protocol";
import { useOpenGraph } from "../../state/app";
import { counted, significant } from "../../ui/format";
import { IconButton } from "../../ui/IconButton";
import { Badge } from "../Badge";
import { useSideJob } from "../useSideJob";
import { placeOf } from "./Vertex";

const signed = (value: number) =>
  value === 0 ? "0" : `${value > 0 ? "+" : "−"}${significant(Math.abs(value), 2)}`;

/** At which λ it would pay to take the vertex out of a group, or to put it in. */
function verdict({ member, density, overlap, balance, barred }: Membership) {
  const move = member ? "leave" : "join";
  if (barred) return `cannot ${move}: no new set`;
  if (density === 0 && overlap === 0) return `${move}: no difference`;
  if (balance === undefined) return `${move}: ${density > overlap === member ? "never" : "always"}`;
  return `${move}: ${overlap > 0 === member ? "above" : "below"} λ = ${significant(balance, 3)}`;
}

function Memberships({ vertex }: { vertex: number }) {
  const { groups, solution } = useOpenGraph().answer;
  const all = groups.value;
  const isCurrent = solution.value !== undefined;
  const job = useMemo((): Job | undefined => {
    const sets = all.map(({ vertices }) => vertices);
    return isCurrent ? { kind: "memberships", sets, vertex } : undefined;
  }, [all, vertex, isCurrent]);
  const [found, setFound] = useState<{ job?: Job; of: typeof all; rows: readonly Membership[] }>();
  useSideJob(job, (report) => {
    if (report.kind === "memberships") setFound({ job, of: all, rows: report.memberships });
  });
  if (!found?.rows.length) return null;
  return (
    <table class={found.job === job ? undefined : "outdated"}>
      <caption>What it adds by being in a group, with all else fixed</caption>
      <thead>
        <tr>
          <th scope="col">group</th>
          <th scope="col" class="density">
            density
          </th>
          <th scope="col" class="overlap">
            overlap
          </th>
          <th scope="col">when a move pays</th>
        </tr>
      </thead>
      <tbody>
        {found.rows.map((row) => {
          const group = found.of[row.set];
          return (
            <tr
              key={row.set}
              title={`${group?.title}: ${counted(row.neighbours, "neighbour")} there`}
            >
              <th scope="row">
                {group && <Badge group={group} />} {row.member ? "in" : "out"}
              </th>
              <td>{signed(row.density)}</td>
              <td>{signed(row.overlap)}</td>
              <td>{verdict(row)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Card({ vertex }: { vertex: number }) {
  const { graph, answer, selection, settings } = useOpenGraph();
  const groups = answer.groups.value;
  const isHidden = settings.view.value === "matrix" && !memberships(groups).has(vertex);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section aria-label="Chosen vertex" tabIndex={0}>
      <IconButton
        icon="close"
        label="Close the vertex"
        onClick={() => selection.chooseVertex(undefined)}
      />
      <p>
        <strong>{graph.value.labels[vertex]}</strong> is {placeOf(groups, vertex)}, and has{" "}
        {counted(degreesOf(graph.value)[vertex] ?? 0, "neighbour")}.
        {isHidden && " This view does not draw it."}
      </p>
      <dl>
        {graph.value.attributes?.map(
          ({ name, values }, at) =>
            values[vertex] !== null && (
              <div key={at}>
                <dt>{name}</dt> <dd>{values[vertex]}</dd>
              </div>
            ),
        )}
      </dl>
      <Memberships vertex={vertex} />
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
