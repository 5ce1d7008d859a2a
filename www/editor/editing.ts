// What the editor is doing, and what each click or key does to the graph.
import { batch, signal } from "@preact/signals";
import type { Point } from "../draw/geometry";
import type { PictureHandle } from "../draw/handle";
import { EDIT_LIMITS, type GraphData, graphOf, isEditable, type Placed } from "../graph/data";
import type { App } from "../state/app";
import { type ValidWhile, validWhile } from "../state/shown";
import { newDraft } from "../state/source";
import { quoted, whole } from "../ui/format";
import { dismiss, showProblem } from "../ui/messages";
import { provided } from "../ui/provided";
import {
  type Ends,
  hasEdge,
  withEdge,
  withName,
  withoutEdge,
  withoutVertex,
  withPositions,
  withVertex,
  withWeight,
} from "./edits";

export type Target = { readonly vertex: number } | { readonly ends: Ends };

const EDITED = " (edited)";
const NEW_NAME = "New graph";
const NEW_K = 2;
export const LIMITS_IN_WORDS = `${whole(EDIT_LIMITS.vertices)} vertices and ${whole(EDIT_LIMITS.edges)} edges`;

export const edgeInWords = ({ labels }: GraphData, [u, v]: Ends) =>
  `${quoted(labels[u] ?? "")} and ${quoted(labels[v] ?? "")}`;

export class Editing {
  readonly isOn = signal(false);
  /** Whether the hints are for the keyboard. */
  readonly usesKeys = signal(false);
  /** Vertex numbers mean nothing in another graph, so any change lets go of it. */
  readonly selected: ValidWhile<Target | undefined>;
  /** The last edit in words, for screen readers. */
  readonly lastEdit = signal("");
  /** The picture that is edited, while it is on screen. */
  readonly picture: { current: PictureHandle | null } = { current: null };

  constructor(private readonly app: App) {
    this.selected = validWhile<Target | undefined>(app.source, undefined);
  }

  get selectedVertex(): number | undefined {
    const chosen = this.selected.value;
    return chosen && "vertex" in chosen ? chosen.vertex : undefined;
  }

  turn(on: boolean) {
    batch(() => {
      this.isOn.value = on;
      if (on) this.app.settings.set({ view: "graph" });
      this.selected.set(undefined);
      dismiss("edit");
    });
  }

  startEmpty() {
    batch(() => {
      this.app.show({ graph: graphOf(NEW_NAME, [], []), draft: newDraft() });
      this.app.settings.set({ k: NEW_K });
      this.turn(true);
    });
  }

  /** Adds a vertex, joined to the selected one if there is one, and gives its number. */
  addVertex(graph: Placed, at: Point): number | undefined {
    const [vertex, neighbour] = [graph.ids.length, this.selectedVertex];
    const added = withVertex(graph, at);
    const next = neighbour === undefined ? added : this.#joined(added, [neighbour, vertex]);
    const tie = neighbour === undefined ? "" : `, joined to ${next.labels[neighbour]}`;
    return this.#commit(next, `Added ${next.labels[vertex]}${tie}.`) ? vertex : undefined;
  }

  /** A first vertex is selected. A second is joined to it, or else their edge is selected. */
  chooseVertex(graph: Placed, vertex: number) {
    const first = this.selectedVertex;
    if (first === undefined) return this.selected.set({ vertex });
    if (first === vertex) return this.selected.set(undefined);
    const ends = [first, vertex] as const;
    if (hasEdge(graph, ends)) this.selected.set({ ends });
    else this.#commit(this.#joined(graph, ends), `Joined ${edgeInWords(graph, ends)}.`);
  }

  remove(graph: Placed, what: Target) {
    if ("ends" in what) {
      const words = `Deleted the edge between ${edgeInWords(graph, what.ends)}.`;
      this.#commit(withoutEdge(graph, what.ends), words);
    } else this.#commit(withoutVertex(graph, what.vertex), `Deleted ${graph.labels[what.vertex]}.`);
  }

  /** Says whether the vertex now has that name. */
  rename(graph: Placed, vertex: number, text: string): boolean {
    const [name, old] = [text.trim(), graph.labels[vertex]];
    if (text === old || name === old) return true;
    if (name === "" || graph.labels.includes(name)) {
      const cause = name ? `Another vertex is named ${quoted(name)}.` : "A vertex needs a name.";
      showProblem("edit", cause);
      return false;
    }
    // Under an attribute's labels the new name would not show.
    this.app.settings.set({ label: undefined });
    return this.#commit(withName(graph, vertex, name), `Renamed ${old} to ${name}.`);
  }

  weigh(graph: Placed, ends: Ends, weight: number) {
    const words = `The edge between ${edgeInWords(graph, ends)} weighs ${weight}.`;
    batch(() => {
      // Whoever gives a graph its first weight means it to count.
      if (!graph.weights) this.app.settings.set({ weights: "linear" });
      this.#commit(withWeight(graph, ends, weight), words);
    });
  }

  /** Keeps a drag of the open graph. A gallery graph stays the gallery's. */
  move(positions: Float32Array) {
    const [current, chosen] = [this.app.source.peek(), this.selected.peek()];
    const graph = withPositions(current.graph, positions);
    const mark = "id" in current ? { moved: true } : { edited: true };
    this.app.edit({ ...current, ...mark, graph });
    this.selected.set(chosen);
  }

  /** A new edge must not fall under the threshold at once. */
  #joined(graph: Placed, ends: Ends) {
    return withEdge(graph, ends, Math.max(1, this.app.settings.atLeast.peek() ?? 1));
  }

  /** Shows an edit, and says whether it could. A gallery's or lesson's graph becomes the user's. */
  #commit(next: Placed, words: string): boolean {
    if (!isEditable(next)) {
      showProblem("edit", `Nothing was added: the editor holds at most ${LIMITS_IN_WORDS}.`);
      return false;
    }
    const { app } = this;
    const current = app.source.peek();
    const isOpen =
      app.settings.lesson.peek() === undefined || app.settings.runOn.peek() === "graph";
    const draft = isOpen && "draft" in current ? current.draft : newDraft();
    const name =
      next.name === NEW_NAME || next.name.endsWith(EDITED) ? next.name : next.name + EDITED;
    batch(() => {
      app[isOpen ? "edit" : "show"]({ graph: { ...next, name }, draft, edited: true });
      this.selected.set(undefined);
      dismiss("edit");
      this.lastEdit.value = words;
    });
    return true;
  }
}

export const [EditingProvider, useEditing] = provided<Editing>();
