// All that belongs to one graph. It is made when the graph is opened, and lasts through its edits.

import { computed, type Signal, signal } from "@preact/signals";
import { type GraphData, originalOf } from "../graph/data";
import { edgesWhere, whyNotWeights } from "../graph/weights";
import { effectsUntil } from "../ui/effects";
import type { WorkerKind } from "../workers/client";
import { Answer } from "./answer";
import { LambdaPlayer } from "./lambdaPlayer";
import { Layout } from "./layout";
import { GroupNames } from "./names";
import { MAX_K } from "./parameters";
import { Selection } from "./selection";
import type { Settings } from "./settings";
import { Solving } from "./solving";
import type { Source } from "./source";
import { Surroundings } from "./surroundings";

/** Stands in for the suggested k until that is known. */
const FEWEST_SUGGESTED = 2;

export class OpenGraph {
  /** The graph as it was given. Only `App` sets it, so that every edit can be undone. */
  readonly source: Signal<Source>;
  readonly layout: Layout;
  readonly solving: Solving;
  readonly answer: Answer;
  /** The answer to the settings of the pin. It means nothing while there is no pin. */
  readonly pinned: Answer;
  readonly surroundings: Surroundings;
  readonly names = new GroupNames(this);
  readonly selection: Selection;
  readonly player: LambdaPlayer;
  readonly #lifetime = new AbortController();

  /** The gallery's entry for the graph, unless it is the user's own. */
  readonly entry = computed(() => ("id" in this.source.value ? this.source.value : undefined));

  // Each part by itself, so that what is made from it outlasts a change of names or positions.
  readonly #base = computed(() => this.source.value.graph);
  readonly #allEdges = computed(() => this.#base.value.edges);
  readonly #allWeights = computed(() => this.#base.value.weights);
  readonly #vertexCount = computed(() => this.#base.value.ids.length);

  /** The lessons count every edge as 1, so their pictures must not show weights. */
  readonly #scale = computed(() =>
    this.settings.lesson.value === undefined
      ? this.#allWeights.value && this.settings.weights.value
      : undefined,
  );

  readonly #keptEdges = computed(() => {
    const all = { edges: this.#allEdges.value, weights: this.#allWeights.value };
    const least = all.weights && this.settings.atLeast.value;
    if (least === undefined) return all;
    return edgesWhere(all, (_u, _v, edge) => (all.weights?.[edge] ?? 0) >= least);
  });

  /** The graph as the settings show it: with its threshold, scale, labels and positions. */
  readonly graph = computed((): GraphData => {
    const [given, kept, scale] = [this.#base.value, this.#keptEdges.value, this.#scale.value];
    const names = given.attributes?.find(({ name }) => name === this.settings.label.value)?.values;
    const places = { positions: this.layout.positions.value, radii: this.layout.radii.value };
    const labels = names
      ? given.labels.map((label, vertex) => String(names[vertex] ?? label))
      : given.labels;
    return {
      ...given,
      ...kept,
      ...places,
      labels,
      scale,
      base: given,
      original: originalOf(given),
    };
  });

  /** What the solver sees of it. A new one needs new answers. */
  readonly topology = computed(() => {
    const [{ edges, weights }, scale] = [this.#keptEdges.value, this.#scale.value];
    const weighting = scale && weights && { weights, scale };
    return { vertexCount: this.#vertexCount.value, edges, weighting };
  });

  /** The highest k that the graph allows; 0 when it has too few vertices for any. */
  readonly kLimit = computed(() => Math.max(0, Math.min(MAX_K, this.#vertexCount.value - 1)));
  readonly k = computed(() => {
    const wanted = this.settings.k.value;
    return this.#allowed(wanted === "auto" ? FEWEST_SUGGESTED : wanted);
  });
  readonly suggestion = computed(() => this.solving.findings.value.suggestion);

  /** Why the graph cannot be solved as it is shown, if it cannot. */
  readonly weightFault = computed(() => this.#scale.value && whyNotWeights(this.graph.value));

  constructor(
    source: Source,
    readonly settings: Settings,
    /** What its solvers and its layout run in. A test gives its own. */
    readonly Worker: WorkerKind,
  ) {
    this.source = signal(source);
    const lifetime = this.#lifetime.signal;
    this.layout = new Layout(this.#base, Worker, lifetime);
    const request = computed(() => ({
      k: this.k.value,
      lambda: settings.lambda.value,
      algorithm: settings.algorithm.value,
      seed: settings.seed.value,
    }));
    const task = computed(() => {
      if (settings.lesson.value !== undefined) return "pause";
      return settings.k.value === "auto" ? "suggest" : "explore";
    });
    this.solving = new Solving(this, request, task, Worker, lifetime);
    this.answer = new Answer(this, this.solving, this.names.namer, lifetime);
    this.pinned = this.#pinnedAnswer();
    this.surroundings = new Surroundings(this, this.answer, settings, Worker, lifetime);
    this.selection = new Selection(this, this.answer.groups);
    this.player = new LambdaPlayer(this, this.answer, settings, lifetime);
    // The address gets the number, so that a link outlives a better rule for it.
    effectsUntil(lifetime, () => {
      const k = this.suggestion.value?.k;
      if (k !== undefined && settings.k.value === "auto") settings.set({ k });
    });
  }

  /** It needs a worker only while the first solver has no finished sweep for its k. */
  #pinnedAnswer() {
    const { pin, algorithm, seed } = this.settings;
    const lifetime = this.#lifetime.signal;
    const request = computed(() => ({
      k: this.#allowed(pin.value?.k ?? 1),
      lambda: pin.value?.lambda,
      algorithm: algorithm.value,
      seed: seed.value,
    }));
    const task = computed((): "explore" | "stop" =>
      pin.value && !solving.borrowed.value ? "explore" : "stop",
    );
    const solving = new Solving(this, request, task, this.Worker, lifetime, this.solving);
    return new Answer(this, solving, this.names.namer, lifetime);
  }

  #allowed(k: number) {
    return Math.max(1, Math.min(k, this.kLimit.value));
  }

  /** Why the graph cannot have this k, if it cannot. */
  whyNotK(value: number): string | undefined {
    const vertices = this.#vertexCount.peek();
    if (value < vertices) return undefined;
    return `k must be less than the number of vertices: k is ${value} and the graph has ${vertices}.`;
  }

  /** Ends its workers, timers and effects. */
  dispose() {
    this.#lifetime.abort();
  }
}
