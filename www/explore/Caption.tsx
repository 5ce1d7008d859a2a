import "./caption.css";
import { useState } from "preact/hooks";
import { useOpener } from "../files/open/opener";
import { edgeCount } from "../graph/data";
import { useLinks } from "../links/links";
import { useOpenGraph } from "../state/app";
import { closed, counted, vertexCount } from "../ui/format";
import { ViewSwitch } from "./Drawing";
import { Finder } from "./vertices/Finder";

/** Notes longer than this would crowd the picture, and the later ones wait to be asked for. */
const NOTE_CHARACTERS = 280;

function Notes({ notes }: { notes: readonly string[] }) {
  const [opened, setOpened] = useState<readonly string[]>();
  const fitting = notes.filter((_, at) => notes.slice(0, at + 1).join().length <= NOTE_CHARACTERS);
  const open = opened === notes;
  return (
    <>
      {(open ? notes : fitting).map(closed).join(" ")}{" "}
      {fitting.length < notes.length && (
        <button
          type="button"
          class="link"
          aria-expanded={open}
          onClick={() => setOpened(open ? undefined : notes)}
        >
          {open ? "Fewer notes" : counted(notes.length - fitting.length, "more note")}
        </button>
      )}
    </>
  );
}

/** What the graph is: its name, size and source, or what reading it changed. */
export function Caption() {
  const [{ graph, entry }, opener, { address }] = [useOpenGraph(), useOpener(), useLinks()];
  const { name, ids, notes } = graph.value;
  const next = entry.value?.next;
  const upload = opener.table.value;
  return (
    <div class="caption-line">
      <Finder />
      <ViewSwitch />
      <div class="caption">
        <h2>{name}</h2>{" "}
        <p>
          {vertexCount(ids.length)}, {counted(edgeCount(graph.value), "edge")}.{" "}
          {entry.value?.about ?? <Notes notes={notes} />}{" "}
          {next && (
            <button type="button" class="link" onClick={() => address.showGraph(next)}>
              Another
            </button>
          )}
          {upload && (
            <span class={upload.table.guessed ? "guessed" : undefined}>
              {upload.table.guessed && "How to read this table was a guess. "}
              <button
                type="button"
                class="link"
                onClick={() => {
                  opener.picking.value = upload;
                }}
              >
                {upload.table.guessed ? "Check the columns…" : "Columns…"}
              </button>
            </span>
          )}
        </p>
      </div>
    </div>
  );
}
