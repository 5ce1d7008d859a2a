// Everything that the user can set, as plain values. `parameters.ts` spells them in a link.
import { batch, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { FIRST_ENTRY } from "../gallery/gallery";
import type { Scale } from "../graph/data";
import type { Algorithm } from "../solver/algorithms";
import type { Price } from "../solver/protocol";

export const VIEWS = ["graph", "panels", "matrix"] as const;
export type View = (typeof VIEWS)[number];
export const MODES = ["present", "embed", "handout"] as const;
export const ROUTES = ["hour"] as const;
/** The `lesson` under which the Learn view shows an exercise. */
export const EXERCISES = "exercises";
export const FIRST_LESSON = "objective";

/** The settings that belong to one graph. Another graph brings its own. */
export interface GraphSettings {
  /** The k in force, `OpenGraph.k`, is lower on a graph too small for this one. "auto" is replaced by the suggested k. */
  readonly k: number | "auto";
  readonly lambda: Price;
  /** The settings of an answer that stays on screen beside the present one. */
  readonly pin: { readonly k: number; readonly lambda: number } | undefined;
  readonly weights: Scale | undefined;
  /** Lighter edges are dropped. */
  readonly atLeast: number | undefined;
  /** The attribute that names the vertices. */
  readonly label: string | undefined;
  /** The attribute or list that the groups are compared with. */
  readonly known: string | undefined;
}

export interface SettingValues extends GraphSettings {
  readonly algorithm: Algorithm;
  readonly seed: number;
  readonly view: View;
  readonly showsHalos: boolean;
  /** Set in the Learn view, and unset in Explore. The name is well-formed, but may be no lesson's. */
  readonly lesson: string | undefined;
  /** A step's name, or its number in the first release. It may be no step's. */
  readonly step: string | number;
  /** Whether lessons run on their own graphs, on the open one, or on as much of it as they can take. */
  readonly runOn: "example" | "graph" | "part";
  /** Set while the steps of a route through the lessons are followed. */
  readonly route: (typeof ROUTES)[number] | undefined;
  readonly exercise: string;
  readonly exerciseSeed: number;
  /** Set while the page is shown without its header: to a room, in a frame or on paper. */
  readonly mode: (typeof MODES)[number] | undefined;
}

export const GRAPH_DEFAULTS: GraphSettings = {
  k: FIRST_ENTRY.k,
  lambda: "auto",
  pin: undefined,
  weights: undefined,
  atLeast: undefined,
  label: undefined,
  known: undefined,
};

export const DEFAULTS: SettingValues = {
  ...GRAPH_DEFAULTS,
  algorithm: "search",
  seed: 0,
  view: "graph",
  showsHalos: true,
  lesson: undefined,
  step: 0,
  runOn: "example",
  route: undefined,
  exercise: "peel",
  exerciseSeed: 0,
  mode: undefined,
};

/** A signal for each setting, so that a change reaches only those who read that one. */
export type Settings = {
  readonly [Name in keyof SettingValues]: ReadonlySignal<SettingValues[Name]>;
} & {
  set(changes: Partial<SettingValues>): void;
  /** The present values of those that belong to the graph. */
  ofGraph(): GraphSettings;
};

export function createSettings(): Settings {
  const signals: Record<string, Signal<unknown>> = Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, value]) => [name, signal(value)]),
  );
  const set = (changes: Partial<SettingValues>) =>
    batch(() => {
      for (const [name, value] of Object.entries(changes)) {
        if (signals[name]) signals[name].value = value;
      }
    });
  const ofGraph = () =>
    Object.fromEntries(Object.keys(GRAPH_DEFAULTS).map((name) => [name, signals[name]?.peek()]));
  return { ...signals, set, ofGraph } as unknown as Settings;
}
