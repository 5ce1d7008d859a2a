import "./editor.css";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { placeOf } from "../draw/frame";
import type { PictureEvents } from "../draw/interact/input";
import { Picture, type PictureProps } from "../draw/Picture";
import type { Scene } from "../draw/scene";
import { carrySets } from "../graph/carry";
import { baseOf, type GraphData, isEditable, originalOf, type Placed } from "../graph/data";
import { useOpenGraph } from "../state/app";
import { EditBar } from "./EditBar";
import { EditButtons } from "./EditButtons";
import { type Target, useEditing } from "./editing";
import { freePlace, withPositions } from "./edits";

/** A lesson's scene trails an edit for a moment; its groups stand on the new graph meanwhile. */
function upToDate(scene: Scene, graph: GraphData): Scene {
  const trails = graph !== scene.graph && originalOf(graph) === originalOf(scene.graph);
  if (!trails) return scene;
  return { graph, groups: carrySets(scene.groups, scene.graph, graph) };
}

function withSelection(scene: Scene, chosen: Target | undefined): Scene {
  if (!chosen) return scene;
  if ("ends" in chosen) {
    return { ...scene, edgeMarks: [...(scene.edgeMarks ?? []), { ...chosen, tone: "focus" }] };
  }
  const mark = { ...scene.vertexMarks?.get(chosen.vertex), tone: "focus" } as const;
  return { ...scene, vertexMarks: new Map(scene.vertexMarks).set(chosen.vertex, mark) };
}

/** A picture that can be edited. While it is, clicks go to the editor and not to `events`. */
export function Editor({ scene: given, ...events }: Omit<PictureProps, "handle">) {
  const [open, editor] = [useOpenGraph(), useEditing()];
  const { picture, usesKeys, lastEdit } = editor;
  const [editing, chosen, shared] = [editor.isOn.value, editor.selected.value, open.graph.value];
  const select = editor.selected.set;
  const { lesson, runOn } = open.settings;
  const isExample = lesson.value !== undefined && runOn.value !== "graph";
  const scene = useMemo(
    () => withSelection(isExample ? given : upToDate(given, shared), chosen),
    [given, chosen, shared],
  );
  const { graph } = scene;
  const isShared = !isExample && graph === shared && open.layout.progress.value === 1;
  const root = useRef<HTMLDivElement>(null);
  const cursor = useRef<number | undefined>(undefined);
  /** What is to take the focus once the next render shows it: a vertex, or the name field. */
  const awaited = useRef<number | "name" | undefined>(undefined);

  // A lesson may go on to another example.
  useLayoutEffect(() => select(undefined), [originalOf(graph)]);
  useLayoutEffect(() => {
    if (awaited.current === "name") root.current?.querySelector("input")?.select();
    else if (awaited.current !== undefined) picture.current?.focus(awaited.current);
    awaited.current = undefined;
  });

  /** Runs an edit on the graph as it stands, once it has been laid out. */
  function edit(act: (current: Placed) => void) {
    // The picture trails the graph by a frame, and a second click can come sooner.
    const { positions } = isShared ? graph : (picture.current?.scene()?.graph ?? graph);
    const isReady = positions?.length === 2 * graph.ids.length && (isShared || isExample);
    if (isReady && isEditable(graph)) act(withPositions(baseOf(graph), positions));
  }

  const add = () =>
    edit((current) => {
      const beside = editor.selectedVertex;
      const near = beside === undefined ? picture.current?.centre() : placeOf(current, beside);
      if (near) awaited.current = editor.addVertex(current, freePlace(current, near));
    });

  function onKeyDown(event: KeyboardEvent) {
    const inPicture = event.target instanceof Element && event.target.matches(".picture-pane");
    if (!editing || !inPicture || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!event.shiftKey) usesKeys.value = true;
    const atCursor = cursor.current !== undefined && cursor.current < graph.ids.length;
    const target = chosen ?? (atCursor ? { vertex: cursor.current ?? 0 } : undefined);
    const key = event.key.toLowerCase();
    if (key === "n" || key === "insert") add();
    else if (key === "escape" && chosen) select(undefined);
    else if ((key === "delete" || key === "backspace") && target)
      edit((g) => editor.remove(g, target));
    else if ((key === "f2" || key === "r") && target && "vertex" in target) {
      awaited.current = "name";
      select({ ...target });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const editingEvents: PictureEvents = {
    onVertexClick: (vertex) => edit((current) => editor.chooseVertex(current, vertex)),
    onEdgeClick: (ends) => select({ ends }),
    onEmptyClick: (at) =>
      chosen && "ends" in chosen
        ? select(undefined)
        : edit((current) => editor.addVertex(current, at)),
  };

  return (
    <div
      class="editor"
      ref={root}
      data-editing={editing}
      onKeyDownCapture={onKeyDown}
      onPointerUpCapture={() => {
        usesKeys.value = false;
      }}
    >
      <EditButtons />
      <Picture
        {...(editing ? editingEvents : events)}
        sharedView={events.sharedView}
        scene={scene}
        handle={picture}
        onDragEnd={isShared ? (_, positions) => editor.move(positions) : undefined}
        onCursor={(vertex) => {
          cursor.current = vertex;
        }}
      />
      {editing && <EditBar graph={graph} add={add} edit={edit} />}
      <p class="unseen" aria-live="polite">
        {lastEdit.value}
      </p>
    </div>
  );
}
