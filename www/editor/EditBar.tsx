import { batch } from "@preact/signals";
import { FIRST_ENTRY } from "../gallery/gallery";
import { baseOf, type GraphData, isEditable, type Placed } from "../graph/data";
import { useLinks } from "../links/links";
import { useApp } from "../state/app";
import { quoted } from "../ui/format";
import { showNote, showProblem } from "../ui/messages";
import { edgeInWords, LIMITS_IN_WORDS, type Target, useEditing } from "./editing";
import { type Ends, edgeAt } from "./edits";

interface Props {
  readonly graph: GraphData;
  add(): void;
  edit(act: (graph: Placed) => void): void;
}

/** What to do next: with a pointer, and with the keyboard. */
function hints(graph: GraphData, chosen: Target | undefined): [string, string] {
  const click = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
  if (graph.ids.length === 0) return [`${click} anywhere to add a vertex.`, "N adds a vertex."];
  if (!chosen) {
    return [
      `${click} a space to add a vertex, or a vertex or an edge to select it.`,
      "Arrows go to a vertex and Enter selects it. N adds, R renames, Delete removes.",
    ];
  }
  if ("ends" in chosen) {
    const edge = `The edge between ${edgeInWords(graph, chosen.ends)}.`;
    return [`${edge} ${click} a space to let go.`, `${edge} Press Delete, or Escape to let go.`];
  }
  return [
    `${click} another vertex to join them, or a space for a new neighbour.`,
    "Enter on another vertex joins them. N adds a neighbour; Escape lets go.",
  ];
}

function NameField({ graph, edit, vertex }: Omit<Props, "add"> & { vertex: number }) {
  const editing = useEditing();
  const name = graph.labels[vertex] ?? "";
  /** A text field drops line breaks, which is no reason to rename. */
  const isTouched = (field: HTMLInputElement) => field.value !== name.replace(/[\r\n]/g, "");
  function leave(field: HTMLInputElement) {
    field.value = name;
    editing.selected.set(undefined);
    editing.picture.current?.focus(editing.usesKeys.peek() ? vertex : undefined);
  }
  return (
    <label class="line">
      Name{" "}
      <input
        type="text"
        autocomplete="off"
        enterKeyHint="done"
        defaultValue={name}
        onBlur={({ currentTarget: field }) => {
          const chosen = editing.selected.peek();
          if (!chosen || !isTouched(field)) return;
          edit(
            (current) =>
              editing.rename(current, vertex, field.value) && editing.selected.set(chosen),
          );
        }}
        onKeyDown={(event) => {
          const field = event.currentTarget;
          if (event.key === "Escape") leave(field);
          if (event.key !== "Enter" || event.isComposing) return;
          if (!isTouched(field)) leave(field);
          else edit((current) => editing.rename(current, vertex, field.value) && leave(field));
        }}
      />
    </label>
  );
}

function WeightField({ graph, edit, ends }: Omit<Props, "add"> & { ends: Ends }) {
  const editing = useEditing();
  const given = baseOf(graph).weights?.[edgeAt(baseOf(graph), ends)] ?? 1;
  return (
    <label class="line">
      Weight{" "}
      <input
        type="number"
        step="any"
        min={0}
        defaultValue={Number.isNaN(given) ? "" : given}
        onChange={({ currentTarget: { valueAsNumber: weight } }) => {
          if (weight >= 0) edit((current) => editing.weigh(current, ends, weight));
          else showProblem("edit", "A weight must be a number of 0 or more.");
        }}
      />
    </label>
  );
}

function Action({ name, act }: { name: string; act(): void }) {
  const editing = useEditing();
  return (
    <button
      type="button"
      onClick={() => {
        // The button may go with what it acts on, and the focus must not.
        editing.picture.current?.focus();
        act();
      }}
    >
      {name}
    </button>
  );
}

/** The strip under the picture while it is edited: a hint, and what can be done to the selection. */
export function EditBar({ graph, add, edit }: Props) {
  const [app, editing, { stored }] = [useApp(), useEditing(), useLinks()];
  const chosen = editing.selected.value;

  function discard() {
    const current = app.source.peek();
    if (!("draft" in current)) return;
    batch(() => {
      app.show(FIRST_ENTRY);
      app.ownGraph.value = undefined;
      stored.forget(current.draft);
      const name = quoted(current.graph.name);
      showNote("edit", `${name} is no longer kept in this browser. Undo brings it back.`);
    });
  }

  if (!isEditable(graph)) {
    return (
      <section class="edit-bar line" aria-label="Editor">
        <p role="status">This graph is too large to edit. The limit is {LIMITS_IN_WORDS}.</p>
        <Action name="New graph" act={() => editing.startEmpty()} />
      </section>
    );
  }
  const [byPointer, byKeys] = hints(graph, chosen);
  return (
    <section class="edit-bar line" aria-label="Editor">
      <p role="status">{editing.usesKeys.value ? byKeys : byPointer}</p>
      {chosen && "vertex" in chosen && (
        <NameField key={chosen.vertex} graph={graph} edit={edit} vertex={chosen.vertex} />
      )}
      {chosen && "ends" in chosen && app.settings.lesson.value === undefined && (
        <WeightField key={chosen.ends.join()} graph={graph} edit={edit} ends={chosen.ends} />
      )}
      {chosen ? (
        <Action name="Delete" act={() => edit((current) => editing.remove(current, chosen))} />
      ) : (
        <>
          <Action name="Add vertex" act={add} />
          <Action name="New graph" act={() => editing.startEmpty()} />
          {stored.key.value && baseOf(graph) === app.source.value.graph && (
            <Action name="Discard graph" act={discard} />
          )}
        </>
      )}
    </section>
  );
}
