import type { ComponentChildren } from "preact";
import type { Scene } from "../draw/scene";
import type { GraphData } from "../graph/data";
import type { Classroom } from "./classroom";

/** Pseudocode. A line may hold `$TeX$`, and is indented by its leading spaces. */
export interface Code {
  readonly title: string;
  readonly lines: readonly string[];
}

export interface Verdict {
  readonly right: boolean;
  readonly why: ComponentChildren;
}

export interface Question {
  readonly prompt: ComponentChildren;
  /** What can be answered: these phrases by their position, or one of these vertices. */
  readonly among:
    | { readonly phrases: readonly string[] }
    | { readonly vertices: readonly number[] };
  judge(answer: number): Verdict;
}

/** All that the view shows at one moment. */
export interface Step {
  readonly title: string;
  readonly say: ComponentChildren;
  readonly scene: Scene;
  readonly code: Code;
  /** The positions of the lines to highlight. */
  readonly lines: readonly number[];
  readonly figure: ComponentChildren;
  readonly question?: Question;
  /** Controls that go with clicks in the picture, and so must stay near it. */
  readonly tools?: ComponentChildren;
  /** The steps that this one sums up. */
  readonly folded?: readonly Slide[];
  readonly onVertex?: (vertex: number) => void;
}

/** A step, made only when it is shown, and made again when a signal that it read changes. */
export type Slide = () => Step;

/** A lesson's run on one graph. It may have several in a row, each on its own example. */
export interface Chapter {
  readonly graph: GraphData;
  readonly room: Classroom;
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** A fold of fewer steps would save nothing. */
const SHORTEST_FOLD = 2;

/**
 * A slide for each of `count` events that stands out, and one for each run of the others, from
 * `first` to `last`, which can be opened.
 */
export function fold(
  count: number,
  standsOut: (at: number) => boolean,
  show: (at: number) => Step,
  sumUp: (first: number, last: number) => Step,
  /** Slides to put before an event. Such an event always stands out. */
  before: ReadonlyMap<number, Slide> = new Map(),
): Slide[] {
  const slides: Slide[] = [];
  let run: Slide[] = [];
  const endRun = (end: number) => {
    const folded = run;
    if (folded.length < SHORTEST_FOLD) slides.push(...folded);
    else slides.push(() => ({ ...sumUp(end - folded.length, end - 1), folded }));
    run = [];
  };
  for (let at = 0; at < count; at++) {
    const lead = before.get(at);
    if (lead || standsOut(at)) {
      endRun(at);
      if (lead) slides.push(lead);
      slides.push(() => show(at));
    } else run.push(() => show(at));
  }
  endRun(count);
  return slides;
}

/** An item that a trace is known to have. */
export function nth<Item>(items: readonly Item[], at: number): Item {
  const item = items.at(at);
  if (item === undefined) throw new RangeError(`the trace has no item ${at} of ${items.length}`);
  return item;
}

export function yesOrNo(
  prompt: ComponentChildren,
  isYes: boolean,
  why: ComponentChildren,
): Question {
  return {
    prompt,
    among: { phrases: ["Yes", "No"] },
    judge: (answer) => ({ right: (answer === 0) === isYes, why }),
  };
}

/** Whether two of a run's numbers differ by no more than rounding. */
export const ties = (a: number, b: number) => Math.abs(a - b) < 1e-9;
