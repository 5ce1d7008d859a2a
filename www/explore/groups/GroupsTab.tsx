import "./list.css";
import { useMemo, useState } from "preact/hooks";
import { memberships } from "../../graph/group";
import { useOpenGraph } from "../../state/app";
import { counted, listInWords, vertexCount, whole } from "../../ui/format";
import { PinChanges } from "../pin/Pin";
import { useLight } from "../useLight";
import { LongList } from "../vertices/Members";
import { GroupList } from "./GroupList";

/** The last row of the list: everyone whom the answer leaves out. */
function Outsiders() {
  const { graph, answer, surroundings } = useOpenGraph();
  const [[isOpen, setOpen], [isPointed, setPointed]] = [useState(false), useState(false)];
  const [held, halos] = [memberships(answer.groups.value), surroundings.halos.value];
  const { ids } = graph.value;
  const isWanted = isOpen || isPointed;
  const vertices = useMemo(
    () => (isWanted ? [...ids.keys()].filter((vertex) => !held.has(vertex)) : undefined),
    [isWanted, ids, held],
  );
  useLight(vertices);
  return (
    <ul class="rows groups" aria-label="The rest">
      <li
        class={isOpen ? "open" : undefined}
        onPointerEnter={({ pointerType }) => setPointed(pointerType !== "touch")}
        onPointerLeave={() => setPointed(false)}
      >
        <button type="button" class="bare" aria-pressed={isOpen} onClick={() => setOpen(!isOpen)}>
          <span class="badge outside" />
          <span class="title strong clipped">In no group</span>
          <span class="size">
            {isOpen && halos && `${whole(memberships(halos).size)} in halos, of`}
          </span>
          <strong>{whole(ids.length - held.size)}</strong>
        </button>
        {isOpen && vertices && (
          <div class="members">
            <LongList vertices={vertices} />
          </div>
        )}
      </li>
    </ul>
  );
}

export function GroupsTab() {
  const { graph, answer, surroundings, settings } = useOpenGraph();
  const groups = answer.groups.value;
  const now = answer.shown.value;
  if (!now) return null;
  const [held, { shared }] = [memberships(groups).size, now.family];
  const numbers = (positions: readonly number[]) => listInWords(positions.map((at) => `${at + 1}`));
  return (
    <div class="perishable">
      {settings.pin.value && <PinChanges />}
      <p class="groups-summary">
        {counted(groups.length, "group holds", "groups hold")} {whole(held)} of{" "}
        {vertexCount(graph.value.ids.length)};{" "}
        {shared === 0 ? "none is" : counted(shared, "is", "are")} shared.
      </p>
      <p class="groups-heading fine" aria-hidden="true">
        density
      </p>
      <GroupList />
      <Outsiders />
      <div class="list-hint fine">
        {surroundings.current.value?.slices.slice(0, 5).map((slice) => (
          <p key={slice.join()}>Groups {numbers(slice)} are parts of one dense region.</p>
        ))}
        <p>
          <button
            type="button"
            role="switch"
            class="switch bare"
            aria-checked={settings.showsHalos.value}
            onClick={() => settings.set({ showsHalos: !settings.showsHalos.value })}
          >
            Halos
          </button>{" "}
          show, in pale colours, the vertices that are in no group but tied mostly to one.
        </p>
        <p>Density is a group’s {graph.value.scale ? "weight" : "edges"} per vertex.</p>
      </div>
    </div>
  );
}
