// The page's state: the settings, the open graph, and the way back to earlier graphs.

import { batch, computed, type Signal, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { FigureOptions } from "../draw/export/options";
import { FIRST_ENTRY } from "../gallery/gallery";
import { edgeCount } from "../graph/data";
import { vertexCount } from "../ui/format";
import { dismiss, showNote } from "../ui/messages";
import { provided } from "../ui/provided";
import type { WorkerKind } from "../workers/client";
import { OpenGraph } from "./openGraph";
import { createSettings, GRAPH_DEFAULTS, type GraphSettings, type SettingValues } from "./settings";
import type { Own, Source } from "./source";

/** A graph that was on screen, with what a change of graph may take away. */
interface UndoStep {
  readonly source: Source;
  readonly runOn: SettingValues["runOn"];
  /** None if the change to or from it was an edit, which leaves the settings alone. */
  readonly settings?: GraphSettings;
}

type UndoSteps = Signal<readonly UndoStep[]>;

const MOST_STEPS = 500;
/** Older steps are let go once the graphs of later ones have this many edges together. */
const MOST_EDGES_HELD = 20_000_000;

export class App {
  readonly settings = createSettings();
  /** The user's latest graph, kept while they look at the gallery. */
  readonly ownGraph = signal<Own | undefined>(undefined);
  /** Makes the figure on screen ready for a file. The view that shows it sets this. */
  readonly figure = signal<((options: FigureOptions) => Promise<SVGSVGElement>) | undefined>(
    undefined,
  );

  readonly #open: Signal<OpenGraph>;
  readonly #past: UndoSteps = signal([]);
  readonly #future: UndoSteps = signal([]);

  readonly open = computed(() => this.#open.value);
  readonly source = computed(() => this.open.value.source.value);
  readonly canUndo = computed(() => this.#past.value.length > 0);
  readonly canRedo = computed(() => this.#future.value.length > 0);

  constructor(readonly Worker: WorkerKind) {
    this.#open = signal(new OpenGraph(FIRST_ENTRY, this.settings, Worker));
  }

  /** Opens another graph, with settings of its own. It can be undone. */
  show(source: Source) {
    const k = "id" in source ? source.k : "auto";
    this.#go({ source, runOn: this.#runOnAfterChange(), settings: { ...GRAPH_DEFAULTS, k } });
  }

  /** Shows an edit of the open graph, and keeps the settings. It can be undone. */
  edit(source: Source) {
    this.#go({ source, runOn: this.#runOnAfterChange() });
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /** The graph that the page opens with has nothing before it. */
  clearUndo() {
    this.#past.value = [];
  }

  /** Whoever opens or edits a graph during a lesson wants to see the lesson on it. */
  #runOnAfterChange() {
    return this.settings.lesson.peek() === undefined ? this.settings.runOn.peek() : "graph";
  }

  #go(step: UndoStep) {
    const steps = [...this.#past.peek(), this.#wayBackFrom(step)].slice(-MOST_STEPS);
    let held = 0;
    const lastToGo = steps.findLastIndex(({ source }) => {
      held += edgeCount(source.graph);
      return held > MOST_EDGES_HELD;
    });
    batch(() => {
      this.#past.value = steps.slice(lastToGo + 1);
      this.#future.value = [];
      this.#apply(step);
    });
  }

  #travel(from: UndoSteps, to: UndoSteps) {
    const step = from.peek().at(-1);
    if (!step) return;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.#wayBackFrom(step)];
      this.#apply(step);
    });
  }

  #wayBackFrom({ settings }: UndoStep): UndoStep {
    return {
      source: this.source.peek(),
      runOn: this.settings.runOn.peek(),
      settings: settings && this.settings.ofGraph(),
    };
  }

  #apply({ source, runOn, settings }: UndoStep) {
    const before = this.open.peek().k.peek();
    this.settings.set({ runOn, ...settings });
    if ("draft" in source) this.ownGraph.value = source;
    if (settings) {
      this.open.peek().dispose();
      this.#open.value = new OpenGraph(source, this.settings, this.Worker);
      for (const topic of ["file", "k", "lambda", "atLeast", "edit", "copy"]) dismiss(topic);
    } else this.open.peek().source.value = source;

    const { k, kLimit } = this.open.peek();
    const wanted = this.settings.k.peek();
    if (wanted !== "auto" && kLimit.peek() > 0 && k.peek() < Math.min(before, wanted)) {
      const size = vertexCount(source.graph.ids.length);
      showNote("k", `k is now ${k.peek()}, the most that a graph of ${size} allows.`);
    }
  }
}

export const [AppProvider, useApp] = provided<App>();

/** The graph on screen, with its answer, what is selected in it, and the settings. */
export const useOpenGraph = () => useApp().open.value;

/** Offers the component's figure to Export, for as long as it is on screen. */
export function useFigure(make: App["figure"]["value"]) {
  const { figure } = useApp();
  useLayoutEffect(() => {
    figure.value = make;
    return () => {
      if (figure.peek() === make) figure.value = undefined;
    };
  });
}
