// The state as the values of a URL hash.

import { computed } from "@preact/signals";
import { type GalleryEntry, withEntry } from "../gallery/gallery";
import { isEditable } from "../graph/data";
import type { App } from "../state/app";
import { OWN_GRAPH, type Values, writeHash } from "../state/parameters";
import { EXERCISES, type Settings } from "../state/settings";
import { Newest } from "../ui/newest";
import { pack } from "./pack";
import { snapshotOf } from "./snapshot";

/** What the address says of the Learn view. An exercise's seed takes the place of the search's. */
function learning({ lesson, exercise, exerciseSeed, step, runOn, route }: Settings): Values {
  if (lesson.value === undefined) return {};
  if (lesson.value === EXERCISES) return { exercise: exercise.value, seed: exerciseSeed.value };
  const on = runOn.value === "example" ? undefined : runOn.value;
  return { lesson: lesson.value, step: step.value, on, route: route.value };
}

export class Address {
  readonly graphId = computed(() => this.app.open.value.entry.value?.id ?? OWN_GRAPH);

  /** What a link must carry besides the settings: the user's graph, or a gallery graph's positions. */
  readonly data = computed(() => {
    const { source, layout } = this.app.open.value;
    const current = source.value;
    if ("id" in current) {
      return current.moved ? pack(snapshotOf(undefined, current.graph.positions)) : undefined;
    }
    const { graph } = current;
    return isEditable(graph) ? pack(snapshotOf(graph, layout.finalPositions.value)) : undefined;
  });

  readonly fitsInLink = computed(
    () => this.graphId.value !== OWN_GRAPH || this.data.value !== undefined,
  );

  readonly values = computed((): Values => {
    const { settings, k } = this.app.open.value;
    return {
      graph: this.graphId.value,
      k: settings.k.value === "auto" ? "auto" : k.value,
      lambda: settings.lambda.value,
      algorithm: settings.algorithm.value,
      pin: settings.pin.value,
      halos: settings.showsHalos.value ? undefined : "off",
      weights: settings.weights.value,
      atLeast: settings.atLeast.value,
      label: settings.label.value,
      known: settings.known.value,
      view: settings.view.value === "graph" ? undefined : settings.view.value,
      seed: settings.seed.value || undefined,
      ...learning(settings),
      mode: settings.mode.value,
      data: this.data.value,
    };
  });

  readonly #fetching = new Newest();

  constructor(readonly app: App) {
    // A graph chosen later wins over one that is still being fetched.
    app.source.subscribe(() => this.#fetching.abort());
  }

  withEntry(id: string | undefined, use: (entry?: GalleryEntry) => void) {
    return withEntry(id ?? "", this.#fetching.start(), use);
  }

  hash(changes?: Values) {
    return writeHash({ ...this.values.peek(), ...changes });
  }

  /** Shows the graph that has this id in a link, unless it is on screen. */
  showGraph(id: string) {
    this.withEntry(id, (entry) => {
      const next = id === OWN_GRAPH ? this.app.ownGraph.peek() : entry;
      if (next && id !== this.graphId.peek()) this.app.show(next);
    });
  }
}
