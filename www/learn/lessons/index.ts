import type { ExerciseName, LessonName } from "../../../pkg/page/lessons";
import type { GraphData } from "../../graph/data";
import { type Example, nth, type Slide, type Slides } from "../parts/step";
import { distinct } from "./distinct";
import { EXAMPLES } from "./examples";
import { goldberg } from "./goldberg";
import { half } from "./half";
import { hardness } from "./hardness";
import { lambda } from "./lambda";
import { objective } from "./objective";
import { peeling } from "./peeling";
import { twoThirds } from "./twoThirds";

export interface Lesson {
  readonly name: LessonName;
  readonly title: string;
  readonly teach: (first: Example, second: Example, third: Example) => Promise<Slides>;
  readonly exercise: ExerciseName;
}

export const LESSONS: readonly [Lesson, ...Lesson[]] = [
  { name: "objective", title: "The objective", teach: objective, exercise: "crossing" },
  { name: "peeling", title: "Peeling", teach: peeling, exercise: "peel" },
  { name: "goldberg", title: "Min cuts", teach: goldberg, exercise: "cut" },
  { name: "distinct", title: "Distinct sets", teach: distinct, exercise: "distinct" },
  { name: "two-thirds", title: "Two thirds", teach: twoThirds, exercise: "mix" },
  { name: "half", title: "One half", teach: half, exercise: "chain" },
  { name: "lambda", title: "Following λ", teach: lambda, exercise: "break-point" },
  { name: "hardness", title: "Hardness", teach: hardness, exercise: "cliques" },
];

export type NamedSlide = readonly [name: string, slide: Slide];

/** The lesson's steps on `graph`, or else on its own examples. */
export async function prepare(
  { name, teach }: Lesson,
  graph: GraphData | undefined,
  open: (lesson: LessonName, graph: GraphData) => Promise<Example>,
): Promise<NamedSlide[]> {
  const examples = await Promise.all(
    (graph ? [graph] : EXAMPLES[name]).map((graph) => open(name, graph)),
  );
  const example = (at: number) => examples[at] ?? nth(examples, -1);
  return Object.entries(await teach(example(0), example(1), example(2)));
}
