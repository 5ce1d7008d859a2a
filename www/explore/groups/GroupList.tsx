import "./list.css";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Group } from "../../draw/scene";
import type { GraphData } from "../../graph/data";
import type { Subgraph } from "../../solver/protocol";
import { useOpenGraph } from "../../state/app";
import { counted, decimal, significant, vertexCount, whole } from "../../ui/format";
import { Badge } from "../Badge";
import { Members } from "../vertices/Members";
import { namesOf } from "../vertices/names";
import { differenceInWords, nearestEarlier } from "./sets";

const ROWS_AT_A_TIME = 50;
/** More names than fit in a closed row. */
const NAMES_WHEN_CLOSED = 20;
/** More rows than these get one line each. */
const MOST_ROOMY = 7;

function summary(graph: GraphData, groups: readonly Group[], group: Group, at: number) {
  const earlier = groups.slice(0, at).map(({ vertices }) => vertices);
  const difference = nearestEarlier(group.vertices, earlier);
  if (!difference)
    return groups.length <= MOST_ROOMY && namesOf(graph, group.vertices, NAMES_WHEN_CLOSED);
  return <em>{differenceInWords(difference, graph.labels)}</em>;
}

function Row({ at, group, subgraph }: { at: number; group: Group; subgraph: Subgraph }) {
  const { graph, answer, selection } = useOpenGraph();
  const open = selection.group.value === at;
  const row = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // Only the list scrolls: on a phone, a tap on the picture must not carry the page away.
    const panel = row.current?.closest("[role=tabpanel]");
    if (open && panel && panel.scrollHeight > panel.clientHeight) {
      row.current?.scrollIntoView({ block: "nearest" });
    }
  }, [open]);

  return (
    <li
      class={open ? "open" : undefined}
      onPointerEnter={({ pointerType }) =>
        pointerType !== "touch" && selection.pointedGroup.set(at)
      }
      onPointerLeave={() => selection.pointedGroup.set(undefined)}
    >
      <button ref={row} type="button" aria-pressed={open} onClick={() => selection.toggleGroup(at)}>
        <Badge group={group} />
        <span class="title">{group.title}</span>
        <span class="density">
          <small>density</small> <strong>{decimal(subgraph.density)}</strong>
        </span>
        <span class="size">
          {vertexCount(group.vertices.length)}
          <span>
            , {counted(subgraph.edges, "edge")}
            {subgraph.weight !== undefined && ` of weight ${significant(subgraph.weight, 6)}`}
          </span>
        </span>
      </button>
      {open ? (
        <Members vertices={group.vertices} />
      ) : (
        <p class="members">{summary(graph.value, answer.groups.value, group, at)}</p>
      )}
    </li>
  );
}

export function GroupList() {
  const { graph, answer, selection } = useOpenGraph();
  const { groups, subgraphs } = answer;
  const [wanted, setWanted] = useState(ROWS_AT_A_TIME);
  const rows = groups.value.slice(0, Math.max(wanted, (selection.group.value ?? 0) + 1));
  const hidden = groups.value.length - rows.length;
  // A row that is taken from under the pointer reports no leaving.
  useEffect(() => () => selection.pointedGroup.set(undefined), []);
  return (
    <>
      <ol
        class={rows.length > MOST_ROOMY ? "subgraphs compact" : "subgraphs"}
        aria-label="Subgraphs"
        onKeyDown={({ key }) => key === "Escape" && selection.toggleGroup(undefined)}
      >
        {rows.map((group, at) => {
          const subgraph = subgraphs.value?.[at];
          return subgraph && <Row key={group.name} at={at} group={group} subgraph={subgraph} />;
        })}
      </ol>
      {hidden === 0 && rows.length > 0 && (
        <div class="list-hint soft">
          <p>
            Density is {graph.value.scale ? "weight" : "edges"} per vertex. Members are listed most
            central first. A vertex has a wedge for each of its groups.
          </p>
          <p>
            After Dondi, Hosseinzadeh, Mauri and Zoppis,{" "}
            <cite>Top-k Overlapping Densest Subgraphs</cite>.
          </p>
        </div>
      )}
      {hidden > 0 && (
        <button type="button" class="link" onClick={() => setWanted(rows.length + ROWS_AT_A_TIME)}>
          Show {Math.min(hidden, ROWS_AT_A_TIME)} more of the other {whole(hidden)}
        </button>
      )}
    </>
  );
}
