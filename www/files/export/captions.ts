// What an exported file is called, and what its caption says.
import { edgeCount } from "../../graph/data";
import { totalsInWords } from "../../solver/score";
import type { Solution } from "../../state/answer";
import type { OpenGraph } from "../../state/openGraph";
import { EXERCISES, type Settings } from "../../state/settings";
import { stemOf } from "../../ui/download";
import { counted, significant, vertexCount } from "../../ui/format";

/** "karate-k3-lambda0.5-search". */
export function answerName({ graph, settings }: OpenGraph, { k, lambda }: Solution) {
  const price = `lambda${significant(lambda, 4)}`.replace("+", "");
  return `${stemOf(graph.value.name)}-k${k}-${price}-${settings.algorithm.value}`;
}

export const sweepName = ({ graph, k, settings }: OpenGraph) =>
  `${stemOf(graph.value.name)}-k${k.value}-seed${settings.seed.value}`;

export const lessonName = ({ lesson, step, exercise, exerciseSeed }: Settings) =>
  lesson.value === EXERCISES
    ? `${exercise.value}-seed${exerciseSeed.value}`
    : `${lesson.value}-${step.value}`;

export function aboutGraph({ graph, settings, entry }: OpenGraph) {
  const { name, ids } = graph.value;
  const size = `${vertexCount(ids.length)}, ${counted(edgeCount(graph.value), "edge")}`;
  const [weights, atLeast] = [settings.weights.value, settings.atLeast.value];
  const cut = atLeast === undefined ? "" : ` of weight ${atLeast} or more`;
  const unweighted = graph.value.weights ? ", weights ignored" : "";
  const scale = weights
    ? `, weighted ${weights === "log" ? "by ln(1 + w)" : "as given"}`
    : unweighted;
  return `${name}: ${size}${cut}${scale}. ${entry.value?.about ?? ""}`.trim();
}

export function answerCaption(open: OpenGraph, { family, k, lambda }: Solution) {
  const { answer, selection, settings } = open;
  const algorithm = settings.algorithm.value;
  const lit = selection.lit.value;
  const solo = selection.solo.value;
  const details = [
    algorithm === "search" && `seed ${settings.seed.value}`,
    answer.showsSaved.value ? "as saved" : answer.isUnfinished.value && "unfinished",
  ].filter(Boolean);
  return [
    aboutGraph(open),
    settings.pin.value && settings.view.value === "graph" && "On the right:",
    `k = ${k}, λ = ${lambda}, algorithm “${algorithm}”${details.length ? ` (${details.join(", ")})` : ""}.`,
    totalsInWords(family, lambda),
    solo !== undefined && `Group ${solo + 1} is singled out.`,
    lit?.length && `Highlighted: ${vertexCount(lit.length)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
