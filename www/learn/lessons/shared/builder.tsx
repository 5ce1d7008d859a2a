// Sets that a student builds by clicking, judged by the engine as they change.
import type { Attempt, Subgraph } from "../../../../pkg/page/lessons";
import type { GraphData } from "../../../graph/data";
import { query, toggled } from "../../engine/query";
import { Members } from "../../figures/Members";
import { Action, cursor, Switch } from "../../parts/controls";
import { labelOfSet, W } from "../../parts/prose";
import { sceneOf } from "../../parts/scenes";

export type Sets = number[][];

/** `judge` hears of the sets that are not empty. If they are `disjoint`, a click moves a vertex. */
export async function builder<Judgement>(
  graph: GraphData,
  start: Sets,
  judge: (sets: Sets) => Promise<Judgement>,
  { disjoint = false } = {},
) {
  const built = await query<Attempt, Judgement>({ lists: start, lambda: undefined }, ({ lists }) =>
    judge(lists.filter((set) => set.length)),
  );
  const active = cursor(start.length);
  const scene = () =>
    sceneOf(
      graph,
      built.input.lists.map((vertices) => ({ vertices })),
    );

  function onVertex(vertex: number) {
    const others = (set: number[]) => set.filter((v) => !disjoint || v !== vertex);
    const change = (set: number[], at: number) =>
      at === active.at ? toggled(set, vertex) : others(set);
    return built.set({ lists: built.wanted.lists.map(change) });
  }

  return {
    built,
    /** What a step needs to show the sets and change them. */
    parts: () => ({
      scene: scene(),
      onVertex,
      tools: start.length > 1 && (
        <>
          <Switch name="The set to edit" cursor={active} options={start.map((_, at) => W(at))} />
          <Action act={() => built.set({ lists: built.wanted.lists.with(active.at, []) })}>
            Empty it
          </Action>
        </>
      ),
    }),

    /** The judged sets as rows. */
    members: (sets: readonly Subgraph[]) => (
      <Members
        graph={graph}
        rows={sets.map((set, at) => ({ set, label: scene().groups[at] ?? labelOfSet(at) }))}
        minRows={start.length}
        onVertex={onVertex}
      />
    ),
  };
}
