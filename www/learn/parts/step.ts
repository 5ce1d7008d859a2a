import type { ComponentChildren } from "preact";
import type { Scene } from "../../draw/scene";
import { type GraphData, originalOf } from "../../graph/data";
import type { Engine } from "../engine/client";
import type { Animation } from "./controls";

/** Pseudocode. A line may hold `$TeX$`, and is indented by its leading spaces. */
export interface Code {
  readonly title: string;
  readonly lines: readonly string[];
  /** The running time of these very lines, on n vertices and m edges. */
  readonly time?: string;
  /** Where the paper has it or cites it, or `OURS`. */
  readonly source: string;
}

/** The one mark for all that the lessons add to the paper. */
export const OURS = "Ours, not in the paper";

/** A result, said twice. The words may hold `$TeX$`. */
export type Statement = readonly [source: string, words: string, tex: string];

export interface Question {
  readonly prompt: ComponentChildren;
  /** What can be answered, and what is then said. */
  readonly options: readonly (readonly [answer: string, reply: ComponentChildren])[];
  /** The position of the right one. */
  readonly right: number;
}

/** What a step or an exercise shows. */
export interface Content {
  readonly title: string;
  /** The claim or the task, which stays as it is while the student moves things. */
  readonly say: ComponentChildren;
  /** What to do on a screen. Paper leaves it out. */
  readonly invite?: ComponentChildren;
  readonly tools?: ComponentChildren;
  /** What the figures show just now. */
  readonly reading?: ComponentChildren;
  readonly scene?: Scene;
  /** Each is one `Drawing`. */
  readonly figures?: ComponentChildren;
  /** They take the place of the picture and the figures. */
  readonly statements?: readonly Statement[];
  readonly onVertex?: (vertex: number) => void;
}

export interface Step extends Content {
  /** The lesson's own, unless it is given. */
  readonly code?: Code;
  /** The positions of the lines to highlight. */
  readonly lines?: readonly number[];
  readonly question?: Question;
  /** Page Down runs it before it moves on, and a handout prints its end. */
  readonly animation?: Animation;
  /** The paper neither makes this step's claim nor cites it. */
  readonly isOurs?: boolean;
  /** No later step needs it. */
  readonly isOptional?: boolean;
}

/** A step, made only when it is shown, and made again when a signal that it read changes. */
export type Slide = () => Step;

/** A lesson's steps by their names, which links keep. They are the same on every graph. */
export type Slides = Readonly<Record<string, Slide>>;

/** A graph that a lesson runs on. A lesson may take several, which can all be the user's. */
export interface Example {
  readonly graph: GraphData;
  readonly engine: Engine;
}

/** The words that open a step whose graph is not that of the step before. */
export const newGraph = (before: Example, now: Example) =>
  originalOf(before.graph) === originalOf(now.graph) ? "" : "Here is a new graph. ";

/** An item that a trace is known to have. */
export function nth<Item>(items: readonly Item[], at: number): Item {
  const item = items.at(at);
  if (item === undefined) throw new RangeError(`the trace has no item ${at} of ${items.length}`);
  return item;
}

/** Whether two of a run's numbers differ by no more than rounding. */
export const ties = (a: number, b: number) => Math.abs(a - b) < 1e-9;
