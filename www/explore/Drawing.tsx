import { useMemo } from "preact/hooks";
import type { Tone } from "../draw/scene";
import { Editor } from "../editor/Editor";
import { useEditing } from "../editor/editing";
import { useFigure, useOpenGraph } from "../state/app";
import { VIEWS, type View } from "../state/settings";
import { changeOf } from "../story/change";
import { lazy } from "../ui/lazy";
import type { ViewProps } from "../views/hooks";

const OTHER_VIEWS = {
  panels: lazy(async () => (await import("../views/panels/Panels")).Panels),
  matrix: lazy(async () => (await import("../views/matrix/MatrixView")).MatrixView),
};

const TITLES: Record<View, string> = { graph: "Graph", panels: "Panels", matrix: "Matrix" };

export function ViewSwitch() {
  const [{ settings }, editing] = [useOpenGraph(), useEditing()];
  return (
    <div class="view-switch" role="radiogroup" aria-label="View">
      {VIEWS.map((view) => (
        <label key={view}>
          <input
            type="radio"
            name="view"
            checked={view === settings.view.value}
            onChange={() => {
              editing.turn(false);
              settings.set({ view });
            }}
          />
          {TITLES[view]}
        </label>
      ))}
    </div>
  );
}

/** The answer in the chosen view. */
export function Drawing() {
  const open = useOpenGraph();
  const { settings, answer, selection, player } = open;
  const [graph, groups] = [open.graph.value, answer.groups.value];
  const [solo, lit, sought] = [selection.solo.value, selection.lit.value, selection.vertex.value];
  const move = player.isFresh.value ? player.lastChange.value : undefined;
  const vertexMarks = useMemo(() => move && marksOf(changeOf(move, graph.labels)), [move]);
  const scene = useMemo(
    () => ({ graph, groups, solo, lit, sought, vertexMarks }),
    [graph, groups, solo, lit, sought, vertexMarks],
  );
  const events = {
    onVertexClick: (vertex: number) =>
      selection.chooseVertex(vertex === selection.vertex.peek() ? undefined : vertex),
    onGroupClick: (group: number) => selection.toggleGroup(group),
  };
  const view = settings.view.value;
  const View = view === "graph" ? GraphView : OTHER_VIEWS[view];
  return <View scene={scene} {...events} />;
}

/** Past this many, rings would bury the vertices. */
const MOST_MARKED = 30;

/** A ring round each vertex that the sentence about the last move tells of. */
function marksOf({ joined, left }: ReturnType<typeof changeOf>) {
  if (joined.length + left.length > MOST_MARKED) return undefined;
  const marked = (vertices: readonly number[], tone: Tone) =>
    vertices.map((vertex) => [vertex, { tone }] as const);
  return new Map([...marked(joined, "good"), ...marked(left, "bad")]);
}

function GraphView(props: ViewProps) {
  const [{ settings, selection }, { picture, isOn }] = [useOpenGraph(), useEditing()];
  useFigure(async (caption) => {
    if (!picture.current) throw new Error("The picture is not drawn");
    return picture.current.figure(caption);
  });
  // The page never changes the view by itself.
  const link = (view: View) => (
    <button type="button" class="link" onClick={() => settings.set({ view })}>
      the {view}
    </button>
  );
  const advice = !isOn.value && (
    <>
      Too tangled for outlines: try {link("panels")} or {link("matrix")}.
    </>
  );
  return (
    <Editor {...props} advice={advice} onEmptyClick={() => selection.toggleGroup(undefined)} />
  );
}
