import { useMemo } from "preact/hooks";
import type { Trouble } from "../draw/outline/outlines";
import { Editor } from "../editor/Editor";
import { useEditing } from "../editor/editing";
import type { Sweep } from "../solver/sweep";
import { useFigure, useOpenGraph } from "../state/app";
import { VIEWS, type View } from "../state/settings";
import { turnoverOf } from "../story/change";
import { lazy } from "../ui/lazy";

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

/** A community counts in the layout if it lasts for this share of the slider. */
const LASTING = 0.15;

/** The groups at the suggested λ and, for less, the other lasting communities. λ changes none. */
function communitiesOf({ pieces, story }: Sweep) {
  const rows = new Map<number, { vertices: readonly number[]; weight: number }>();
  for (const piece of [pieces[story.opening], ...pieces.toReversed()]) {
    for (const [at, { row }] of piece?.roles.entries() ?? []) {
      const { life = 0 } = story.rows[row] ?? {};
      const weight = piece === pieces[story.opening] ? 1 : life >= LASTING ? life / 2 : 0;
      const { vertices = [] } = piece?.subgraphs[at] ?? {};
      if (weight > 0 && !rows.has(row)) rows.set(row, { vertices, weight });
    }
  }
  return [...rows.values()];
}

/** The answer in the chosen view. */
export function Drawing() {
  const [open, editing] = [useOpenGraph(), useEditing()];
  const { settings, answer, selection, player, holdsLayout } = open;
  const finished = answer.sweep.value?.done && !holdsLayout.value ? answer.sweep.value : undefined;
  const communities = useMemo(() => finished && communitiesOf(finished), [finished]);
  const [graph, groups] = [open.graph.value, answer.groups.value];
  const [solo, lit] = [selection.solo.value, selection.lit.value];
  const afresh = settings.lambda.peek() === "auto" && !holdsLayout.value;
  const scene = useMemo(
    () => ({ graph, groups, solo, lit, communities, afresh }),
    [graph, groups, solo, lit, communities],
  );
  const change = player.isFresh.value ? player.lastChange.value : undefined;
  const turnover = useMemo(() => change && turnoverOf(change.before, change.after), [change]);

  /** The page never changes the view by itself. */
  function advise(trouble: Trouble) {
    const link = (view: View) => (
      <button type="button" class="link" onClick={() => settings.set({ view })}>
        the {view}
      </button>
    );
    if (editing.isOn.peek()) return undefined;
    if (trouble === "edgeless") return <>Every edge counts in {link("matrix")}.</>;
    const again = holdsLayout.value && !graph.positions && (
      <button
        type="button"
        class="link"
        onClick={() => {
          holdsLayout.value = false;
        }}
      >
        Lay out for these groups
      </button>
    );
    if (trouble === "scattered") return again;
    return (
      <>
        Too tangled for outlines: try {link("panels")} or {link("matrix")}. {again}
      </>
    );
  }

  const events = {
    onVertexClick: (vertex: number) =>
      selection.chooseVertex(vertex === selection.vertex.peek() ? undefined : vertex),
    onGroupClick: (group: number) => selection.toggleGroup(group),
  };
  const view = settings.view.value;
  if (view !== "graph") {
    const Other = OTHER_VIEWS[view];
    return <Other scene={scene} {...events} />;
  }
  return (
    <EditablePicture
      scene={scene}
      turnover={turnover}
      advise={advise}
      onEmptyClick={() => selection.toggleGroup(undefined)}
      {...events}
    />
  );
}

function EditablePicture(props: Parameters<typeof Editor>[0]) {
  const { picture } = useEditing();
  useFigure((caption) => picture.current?.figure(caption) ?? Promise.reject(new Error(NOT_DRAWN)));
  return <Editor {...props} />;
}

const NOT_DRAWN = "The picture is not drawn";
