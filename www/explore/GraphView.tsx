import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { View as CameraView } from "../draw/geometry";
import { traceAhead } from "../draw/outline/outlines";
import { Picture } from "../draw/Picture";
import { Editor } from "../editor/Editor";
import { useEditing } from "../editor/editing";
import { pieceAt } from "../solver/sweep";
import { useFigure, useOpenGraph } from "../state/app";
import type { View } from "../state/settings";
import { significant } from "../ui/format";
import type { ViewProps } from "../views/hooks";
import { changesSince } from "./pin/changes";

const settingsInWords = ({ k, lambda }: { k: number; lambda: number }) =>
  `k = ${k}, λ = ${significant(lambda, 4)}`;

/** The answer on the map, and beside it the pinned one if there is one. */
export function GraphView(props: ViewProps) {
  const { settings, selection, pinned, answer, solving } = useOpenGraph();
  const { picture, isOn } = useEditing();
  const [pin, now, groups] = [settings.pin.value, answer.shown.value, pinned.groups.value];
  const { graph, lit, sought } = props.scene;
  const before = useMemo(() => ({ graph, groups, lit, sought }), [graph, groups, lit, sought]);
  const sharedView = useSignal<CameraView | undefined>(undefined);
  const headings = pin && [
    `Pinned: ${settingsInWords(pin)}`,
    `Now: ${now ? settingsInWords(now) : "…"}`,
  ];

  // Tracing is the slowest part of a move of λ, and of k to a sweep that was prepared.
  const [sweep, sweeps] = [answer.sweep.value, solving.sweeps.value];
  useEffect(() => {
    if (!graph.positions || !sweep?.done || !now) return undefined;
    const latest = [...sweeps.values()].slice(-5);
    const atOtherK = latest.flatMap(({ pieces }) => pieceAt(pieces, now.lambda) ?? []);
    return traceAhead(graph, [...atOtherK, ...sweep.pieces]);
  }, [graph, sweep, sweeps, now]);

  useFigure(async (options) => {
    if (!picture.current) throw new Error("The picture is not drawn");
    if (!headings) return picture.current.figure(options);
    const legend = changesSince(graph, groups, props.scene.groups).flatMap(
      ({ before, after, words }) => {
        const group = before ?? after;
        const number = before && after && before.name !== after.name ? ` (now ${after.name})` : "";
        return group ? { group, text: `${group.title}${number} ${words}` } : [];
      },
    );
    return picture.current.figure(options, { scene: before, headings, legend });
  });

  // The page never changes the view by itself.
  const link = (view: View) => (
    <button type="button" class="link" onClick={() => settings.set({ view })}>
      the {view}
    </button>
  );
  const advice = !isOn.value && !pin && (
    <>
      Hard to follow? Try {link("panels")} or {link("matrix")}.
    </>
  );
  return (
    <div class="pictures">
      {headings && (
        <div key="pinned">
          <h3>{headings[0]}</h3>
          <Picture scene={before} sharedView={sharedView} onVertexClick={props.onVertexClick} />
        </div>
      )}
      <div key="now">
        {headings && <h3>{headings[1]}</h3>}
        <Editor
          {...props}
          advice={advice}
          sharedView={pin && sharedView}
          onEmptyClick={() => selection.toggleGroup(undefined)}
        />
      </div>
    </div>
  );
}
