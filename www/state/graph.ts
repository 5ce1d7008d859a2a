// The graph that both views show.
import { batch, computed, signal } from "@preact/signals";
import { type Exhibit, FIRST_EXHIBIT } from "../gallery/gallery";
import type { GraphData } from "../graph/data";
import { vertexCount } from "../ui/format";
import { dismiss, showNote } from "./messages";
import { MAX_K } from "./parameters";
import { chosenLambda, wantedK } from "./settings";

/** A graph from the gallery, or the user's own. */
export type Source = Exhibit | { readonly graph: GraphData };

const current = signal<Source>(FIRST_EXHIBIT);
const lastOwn = signal<GraphData | undefined>(undefined);

export const source = computed(() => current.value);
export const graph = computed(() => current.value.graph);
/** The gallery's entry for the graph, unless it is the user's own. */
export const exhibit = computed(() => ("id" in current.value ? current.value : undefined));
/** The user's latest graph, kept while they look at the gallery. */
export const ownGraph = computed(() => lastOwn.value);

/** The highest k that the graph allows; 0 when it has too few vertices for any. */
export const kLimit = computed(() => Math.max(0, Math.min(MAX_K, graph.value.ids.length - 1)));
export const k = computed(() => Math.max(1, Math.min(wantedK.value, kLimit.value)));

/** Why the graph cannot have this k, if it cannot. */
export function whyNotK(value: number): string | undefined {
  const vertices = graph.peek().ids.length;
  if (value < vertices) return undefined;
  return `k must be less than the number of vertices: k is ${value} and the graph has ${vertices}.`;
}

/**
 * Every change of the graph comes through here. Another graph brings its own k and λ; pass
 * `keepSettings` for an edit of the same one.
 */
export function showGraph(next: Source, { keepSettings = false } = {}) {
  batch(() => {
    const before = k.peek();
    current.value = next;
    if (!("id" in next)) lastOwn.value = next.graph;
    if (!keepSettings) {
      chosenLambda.value = undefined;
      if ("id" in next) wantedK.value = next.k;
      for (const topic of ["file", "k", "lambda"]) dismiss(topic);
    }
    if (kLimit.peek() > 0 && k.peek() < Math.min(before, wantedK.peek())) {
      const size = vertexCount(next.graph.ids.length);
      showNote("k", `k is now ${k.peek()}, the most that a graph of ${size} allows.`);
    }
  });
}
