import type { ExerciseName, LessonName } from "../../../pkg/page/lessons";
import type { GraphData } from "../../graph/data";
import { type Code, type Example, nth, type Slides, type Step } from "../parts/step";
import * as distinct from "./distinct";
import { EXAMPLES } from "./examples";
import * as goldberg from "./goldberg";
import * as half from "./half";
import * as hardness from "./hardness";
import * as lambda from "./lambda";
import * as objective from "./objective";
import * as peeling from "./peeling";
import * as twoThirds from "./twoThirds";

export interface Lesson {
  readonly name: LessonName;
  readonly title: string;
  readonly code: Code;
  readonly teach: (first: Example, second: Example, third: Example) => Promise<Slides>;
  readonly exercise: ExerciseName;
}

export const LESSONS: readonly [Lesson, ...Lesson[]] = [
  { name: "objective", title: "The objective", ...objective, exercise: "crossing" },
  { name: "peeling", title: "Peeling", ...peeling, exercise: "peel" },
  { name: "goldberg", title: "Min cuts", ...goldberg, exercise: "cut" },
  { name: "distinct", title: "Distinct sets", ...distinct, exercise: "distinct" },
  { name: "two-thirds", title: "Two thirds", ...twoThirds, exercise: "mix" },
  { name: "half", title: "One half", ...half, exercise: "chain" },
  { name: "lambda", title: "Following λ", ...lambda, exercise: "break-point" },
  { name: "hardness", title: "Hardness", ...hardness, exercise: "cliques" },
];

export type NamedSlide = readonly [name: string, slide: () => Step & { readonly code: Code }];

/** The lesson's steps on `graph`, or else on its own examples. */
export async function prepare(
  { name, code, teach }: Lesson,
  graph: GraphData | undefined,
  open: (lesson: LessonName, graph: GraphData) => Promise<Example>,
): Promise<NamedSlide[]> {
  const examples = await Promise.all(
    (graph ? [graph] : EXAMPLES[name]).map((graph) => open(name, graph)),
  );
  const example = (at: number) => examples[at] ?? nth(examples, -1);
  const slides = Object.entries(await teach(example(0), example(1), example(2)));
  return slides.map(([step, slide]) => [step, () => ({ code, ...slide() })]);
}
