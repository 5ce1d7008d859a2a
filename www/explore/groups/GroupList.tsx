import { useEffect, useRef, useState } from "preact/hooks";
import { Badge } from "../../draw/Badge";
import type { GraphData } from "../../graph/data";
import { type Group, membersOf } from "../../graph/group";
import type { Subgraph } from "../../solver/protocol";
import { useOpenGraph } from "../../state/app";
import { counted, decimal, significant, vertexCount, whole } from "../../ui/format";
import { Members } from "../vertices/Members";
import { namesOf } from "../vertices/names";
import { differenceInWords, nearestEarlier } from "./sets";

const ROWS_AT_A_TIME = 50;
/** More names than fit in a closed row. */
const NAMES_WHEN_CLOSED = 20;
/** More rows than these get one line each. */
const MOST_ROOMY = 7;
const MOST_LETTERS = 80;

function summary(graph: GraphData, groups: readonly Group[], group: Group, at: number) {
  const earlier = membersOf(groups.slice(0, at));
  const difference = nearestEarlier(group.vertices, earlier);
  if (!difference)
    return groups.length <= MOST_ROOMY && namesOf(graph, group.vertices, NAMES_WHEN_CLOSED);
  return <em>{differenceInWords(difference, graph.labels)}</em>;
}

const percent = (share: number) =>
  share > 0 && share < 0.01 ? "under 1%" : `${Math.round(100 * share)}%`;

/** All that is told of a group once it is chosen. */
function Details({ at, group }: { at: number; group: Group }) {
  const { graph, surroundings, names } = useOpenGraph();
  const [context, halo] = [surroundings.current.value, surroundings.halos.value?.[at]?.vertices];
  const [inside, chance] = [context?.insideShare[at], context?.chanceShare[at]];
  return (
    <div class="group-details small">
      <Members vertices={group.vertices} />
      {inside !== undefined && chance !== undefined && (
        <p>
          {percent(inside)} of its members’ {graph.value.scale ? "weight stays" : "edges stay"}{" "}
          inside, where chance would give {percent(chance)}.
          {!context?.standsOut[at] && " That alone does not rule out luck."}
        </p>
      )}
      {halo && halo.length > 0 && (
        <section aria-label="Halo">
          <p>Its halo has {vertexCount(halo.length)}, tied mostly to it but not members:</p>
          <Members vertices={halo} kind="halo" />
        </section>
      )}
      <label>
        Rename{" "}
        <input
          type="text"
          autocomplete="off"
          maxLength={MOST_LETTERS}
          placeholder={group.isRenamed ? undefined : group.title}
          defaultValue={group.isRenamed ? group.title : ""}
          key={group.title}
          onChange={({ currentTarget }) => names.rename(group.vertices, currentTarget.value.trim())}
        />
      </label>
    </div>
  );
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
      <button
        ref={row}
        type="button"
        class="bare"
        aria-pressed={open}
        onClick={() => selection.toggleGroup(at)}
      >
        <Badge group={group} />
        <span class="title strong clipped">{group.title}</span>
        <span class={open ? "size" : "size unseen"}>
          {vertexCount(group.vertices.length)}, {counted(subgraph.edges, "edge")}
          {subgraph.weight !== undefined && ` of weight ${significant(subgraph.weight, 6)}`}
        </span>
        <span class="density">
          <span class="unseen">density</span> <strong>{decimal(subgraph.density)}</strong>
        </span>
      </button>
      {open ? (
        <Details at={at} group={group} />
      ) : (
        <p class="members clipped">{summary(graph.value, answer.groups.value, group, at)}</p>
      )}
    </li>
  );
}

export function GroupList() {
  const { answer, selection } = useOpenGraph();
  const { groups, subgraphs } = answer;
  const [wanted, setWanted] = useState(ROWS_AT_A_TIME);
  const rows = groups.value.slice(0, Math.max(wanted, (selection.group.value ?? 0) + 1));
  const hidden = groups.value.length - rows.length;
  // A row that is taken from under the pointer reports no leaving.
  useEffect(() => () => selection.pointedGroup.set(undefined), [selection]);
  return (
    <>
      <ol
        class={rows.length > MOST_ROOMY ? "rows groups compact" : "rows groups"}
        aria-label="Groups"
        onKeyDown={({ key }) => key === "Escape" && selection.toggleGroup(undefined)}
      >
        {rows.map((group, at) => {
          const subgraph = subgraphs.value?.[at];
          return subgraph && <Row key={group.name} at={at} group={group} subgraph={subgraph} />;
        })}
      </ol>
      {hidden > 0 && (
        <button type="button" class="link" onClick={() => setWanted(rows.length + ROWS_AT_A_TIME)}>
          Show {Math.min(hidden, ROWS_AT_A_TIME)} more of the other {whole(hidden)}
        </button>
      )}
    </>
  );
}
