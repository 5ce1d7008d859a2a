import type { LessonName } from "../../../pkg/page/engine";
import type { GraphData } from "../../graph/data";
import type { Classroom } from "../classroom";
import { EXAMPLES } from "../examples";
import type { Chapter, Slide } from "../step";
import { distinct } from "./distinct";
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
  readonly teach: (chapter: Chapter) => Promise<Slide[]>;
}

export const LESSONS: readonly [Lesson, ...Lesson[]] = [
  { name: "objective", title: "The objective", teach: objective },
  { name: "peeling", title: "Peeling", teach: peeling },
  { name: "goldberg", title: "Min cuts", teach: goldberg },
  { name: "distinct", title: "Distinct sets", teach: distinct },
  { name: "two-thirds", title: "Two thirds", teach: twoThirds },
  { name: "half", title: "One half", teach: half },
  { name: "lambda", title: "Following λ", teach: lambda },
  { name: "hardness", title: "Hardness", teach: hardness },
];

/** The lesson's steps on `graph`, or else on its own examples. */
export async function prepare(
  { name, teach }: Lesson,
  graph: GraphData | undefined,
  open: (lesson: LessonName, graph: GraphData) => Promise<Classroom>,
): Promise<Slide[]> {
  const graphs = graph ? [graph] : EXAMPLES[name];
  const chapters = graphs.map(async (graph, at) =>
    teach({
      graph,
      room: await open(name, graph),
      isFirst: at === 0,
      isLast: at === graphs.length - 1,
    }),
  );
  return (await Promise.all(chapters)).flat();
}
