import { useMemo } from "preact/hooks";
import type { Tone } from "../draw/scene";
import { useEditing } from "../editor/editing";
import { useOpenGraph } from "../state/app";
import { VIEWS, type View } from "../state/settings";
import { changeOf } from "../story/change";
import { lazy } from "../ui/lazy";
import { GraphView } from "./GraphView";

const OTHER_VIEWS = {
  panels: lazy(async () => (await import("../views/panels/Panels")).Panels),
  matrix: lazy(async () => (await import("../views/matrix/MatrixView")).MatrixView),
};

const TITLES: Record<View, string> = { graph: "Graph", panels: "Panels", matrix: "Matrix" };

export function ViewSwitch() {
  const [{ settings }, editing] = [useOpenGraph(), useEditing()];
  return (
    <div class="view-switch small" role="radiogroup" aria-label="View">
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
  const { settings, answer, selection, player, surroundings } = open;
  const [graph, groups] = [open.graph.value, answer.groups.value];
  const [solo, lit, sought] = [selection.solo.value, selection.lit.value, selection.vertex.value];
  const [halos, slices] = [surroundings.halos.value, surroundings.current.value?.slices];
  const move = player.isFresh.value ? player.lastChange.value : undefined;
  const vertexMarks = useMemo(
    () => move && marksOf(changeOf(move, open.names.namer.peek())),
    [move],
  );
  const scene = useMemo(
    () => ({ graph, groups, halos, slices, solo, lit, sought, vertexMarks }),
    [graph, groups, halos, slices, solo, lit, sought, vertexMarks],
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
