// Where the open graph's vertices stand. It depends on the edges alone, so no setting moves one.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { type GraphData, isMap } from "../graph/data";
import type { Places } from "../layout/layOut";
import type { LayoutTasks } from "../layout/tasks";
import { effectsUntil } from "../ui/effects";
import { reasonOf } from "../ui/format";
import { WorkerClient, type WorkerKind } from "../workers/client";
import { validWhile } from "./shown";

export class Layout {
  readonly #edges = computed(() => this.graph.value.edges);
  readonly #vertexCount = computed(() => this.graph.value.ids.length);
  readonly #hasPlaces = computed(() => this.#given.value !== undefined);
  readonly #given = computed(() =>
    this.#vertexCount.value > 0 ? this.graph.value.positions : new Float32Array(),
  );
  readonly #question = computed(() => [
    this.#edges.value,
    this.#vertexCount.value,
    this.#hasPlaces.value,
  ]);
  readonly #found = validWhile<Places | undefined>(this.#question, undefined);
  readonly #tries = signal(0);

  readonly failure = validWhile<string | undefined>(this.#question, undefined);
  /** Those that came with the graph or from a drag win over ours. */
  readonly positions = computed(() => this.#given.value ?? this.#found.value?.positions);
  readonly radii = computed(() => this.#found.value?.radii);
  /** From 0 to 1. Until then the positions are a first picture, and may move. */
  readonly progress = computed(() =>
    this.#hasPlaces.value ? 1 : (this.#found.value?.progress ?? 0),
  );
  readonly finalPositions = computed(() =>
    this.progress.value === 1 ? this.positions.value : undefined,
  );

  constructor(
    private readonly graph: ReadonlySignal<GraphData>,
    Worker: WorkerKind,
    lifetime: AbortSignal,
  ) {
    const worker = new WorkerClient<LayoutTasks>(Worker, undefined, "layout");
    const layOut = () => {
      void [this.#question.value, this.#tries.value];
      const [{ ids, edges }, given] = [graph.peek(), this.#given.peek()];
      if (given && !isMap(graph.peek())) return;
      worker
        .call("map", { vertexCount: ids.length, edges, given }, this.#found.set)
        .then(this.#found.set, (error) => this.failure.set(reasonOf(error)))
        .finally(() => worker.stop());
      return () => worker.stop();
    };
    // The page's first graph is often replaced at once by the one in the address.
    queueMicrotask(() => effectsUntil(lifetime, layOut));
  }

  retry() {
    this.failure.set(undefined);
    this.#tries.value++;
  }

  /** Settles once the vertices have stopped moving, or the layout has failed. */
  async finished() {
    let stop = () => {};
    await new Promise<void>((resolve) => {
      stop = effect(() => void ((this.finalPositions.value || this.failure.value) && resolve()));
    });
    stop();
  }
}
