import type { ComponentChildren } from "preact";
import type { Scene } from "../draw/scene";
import type { GraphData } from "../graph/data";
import type { Classroom } from "./classroom";

/** Pseudocode. A line may hold `$TeX$`, and is indented by its leading spaces. */
export interface Code {
  readonly title: string;
  readonly lines: readonly string[];
}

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
  readonly figures: ComponentChildren;
  /** Stands in for them on paper and in a file, if they are not all of that kind. */
  readonly printed?: ComponentChildren;
  readonly onVertex?: (vertex: number) => void;
}

export interface Step extends Content {
  readonly code: Code;
  /** The positions of the lines to highlight. */
  readonly lines: readonly number[];
  readonly question?: Question;
}

/** A step, made only when it is shown, and made again when a signal that it read changes. */
export type Slide = () => Step;

/** A lesson's steps by their names, which links keep. They are the same on every graph. */
export type Slides = Readonly<Record<string, Slide>>;

/** A graph that a lesson runs on. A lesson may take several, which can all be the user's. */
export interface Chapter {
  readonly graph: GraphData;
  readonly room: Classroom;
}

/** The words that open a step whose graph is not that of the step before. */
export const newGraph = (before: Chapter, now: Chapter) =>
  before.graph === now.graph ? "" : "A new graph. ";

/** An item that a trace is known to have. */
export function nth<Item>(items: readonly Item[], at: number): Item {
  const item = items.at(at);
  if (item === undefined) throw new RangeError(`the trace has no item ${at} of ${items.length}`);
  return item;
}

/** Whether two of a run's numbers differ by no more than rounding. */
export const ties = (a: number, b: number) => Math.abs(a - b) < 1e-9;
