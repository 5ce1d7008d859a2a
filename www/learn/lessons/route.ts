import type { LessonName } from "../../../pkg/page/lessons";

/** Where a step is. */
export interface Place {
  readonly lesson: LessonName;
  readonly step: string;
}

const stepsOf = (lesson: LessonName, ...steps: string[]) => steps.map((step) => ({ lesson, step }));

export const ROUTE_TITLE = "The paper in one hour";

/** The steps of a one-hour lecture. None of them relies on a step that is left out. */
export const ROUTE: readonly Place[] = [
  ...stepsOf("objective", "groups", "overview", "density", "distance", "score"),
  ...stepsOf("distinct", "new-set", "choice", "two-sets"),
  ...stepsOf("two-thirds", "densest", "singletons", "optimum", "all-density", "all-distance"),
  ...stepsOf("two-thirds", "mix", "result"),
  ...stepsOf("half", "large-k", "chain", "add", "drop", "enough", "density", "half"),
  ...stepsOf("hardness", "cliques", "partition", "sharing", "missing-edge", "open"),
  ...stepsOf("lambda", "race"),
];

/** −1 for a step that is not on the route. */
export const positionOnRoute = (lesson: LessonName, step: string | undefined) =>
  ROUTE.findIndex((place) => place.lesson === lesson && place.step === step);
