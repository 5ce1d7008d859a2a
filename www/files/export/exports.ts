// The files that the answer on screen can be saved as.
import { type ImageFormat, imageOf, sheetFigure } from "../../draw/export/file";
import { groupColour } from "../../draw/palette";
import { constantOf, netOf } from "../../solver/score";
import type { App } from "../../state/app";
import type { OpenGraph } from "../../state/openGraph";
import { curvesOf } from "../../story/curves";
import { storySheet } from "../../story/sheet";
import { inWorker } from "../client";
import type { Content } from "../files.worker";
import { aboutGraph, answerCaption, answerName, lessonName, sweepName } from "./captions";

export interface Export {
  readonly title: string;
  readonly about: string;
  /** Why it cannot be made now, if it cannot. */
  readonly obstacle: string | undefined;
  make(): Promise<File>;
}

const NO_ANSWER = "There is no answer yet";
const NO_FIGURE = "There is no figure on this page";

function withoutAnswer({ settings, answer }: OpenGraph) {
  if (settings.lesson.value !== undefined) return "In the Explore view";
  if (answer.solution.value) return undefined;
  return answer.phase.value === "solving" ? NO_ANSWER : "There is no answer to these settings";
}

function withoutSweep(open: OpenGraph) {
  const { settings, answer, solving } = open;
  if (settings.lesson.value !== undefined || answer.phase.value === "empty") {
    return withoutAnswer(open);
  }
  if (answer.sweep.value?.done) return undefined;
  if (settings.algorithm.value !== "search") return "Choose the algorithm search to work it out";
  if (solving.halted.value) return "The search was stopped: solve again to finish it";
  return withoutAnswer(open) ?? "Ready when the search has finished";
}

function present<Value>(value: Value | undefined, reason = NO_ANSWER): Value {
  if (value === undefined) throw new Error(reason);
  return value;
}

const named = (blob: Blob, name: string) => new File([blob], name, { type: blob.type });

/** A figure as SVG and as PNG. */
function images(
  { title, about, obstacle }: Omit<Export, "make">,
  make: () => Promise<readonly [name: string, figure: SVGSVGElement]>,
): Export[] {
  const as = (format: ImageFormat) => async () => {
    const [name, figure] = await make();
    return named(await imageOf(figure, format), `${name}.${format}`);
  };
  return [
    { title: `${title} as SVG`, about, obstacle, make: as("svg") },
    { title: `${title} as PNG`, about: "The same, at print resolution", obstacle, make: as("png") },
  ];
}

export function pictureFiles(app: App): Export[] {
  const [open, { lesson, view }] = [app.open.value, app.settings];
  const unanswered = lesson.value === undefined ? withoutAnswer(open) : undefined;
  const obstacle = unanswered ?? (app.figure.value ? undefined : NO_FIGURE);
  const about = "With its legend and caption, for a paper";
  return images({ title: "Picture", about, obstacle }, async () => {
    if (lesson.value === undefined) await open.layout.finished();
    const figure = present(app.figure.value, NO_FIGURE);
    if (lesson.value !== undefined) return [lessonName(app.settings), await figure("")];
    const solution = present(open.answer.solution.value);
    const name = answerName(open, solution) + (view.value === "graph" ? "" : `-${view.value}`);
    return [name, await figure(answerCaption(open, solution))];
  });
}

export function storyFiles(open: OpenGraph): Export[] {
  const { answer, graph, k, settings } = open;
  const entry = { title: "Story", about: "Every community along λ", obstacle: withoutSweep(open) };
  return images(entry, async () => {
    const [sweep, curves] = [present(answer.sweep.value), curvesOf(open.known)];
    const caption = `${aboutGraph(open)} What search finds at each λ, for k = ${k.value} and seed ${settings.seed.value}.`;
    const figure = sheetFigure((measure) =>
      storySheet(sweep, curves, graph.value.labels, answer.lambda.value, caption, measure),
    );
    return [`${sweepName(open)}-story`, figure];
  });
}

async function written({ graph, settings, known }: OpenGraph, name: string, content: Content) {
  const { ids, labels, edges, weights, scale, attributes } = graph.value;
  const uses = { atLeast: settings.atLeast.value, known: known.list.value?.groups };
  const task = { ids, labels, edges, weights, scale, attributes, ...uses, content };
  return named(await inWorker("write", task), name);
}

function current(open: OpenGraph) {
  const solution = present(open.answer.solution.value);
  // The writers add these two to the files, where a subgraph has them.
  const subgraphs = solution.family.subgraphs.map((set, at) => {
    const { title, colour = at } = open.answer.groups.value[at] ?? {};
    return { ...set, pageName: title, pageColour: groupColour(colour) };
  });
  return { ...solution, subgraphs, name: answerName(open, solution) };
}

function answerFile(open: OpenGraph) {
  const { family, subgraphs, k, lambda, name } = current(open);
  const { showsSaved, isUnfinished, upperBound } = open.answer;
  const [algorithm, seed] = [open.settings.algorithm.value, open.settings.seed.value];
  const [{ density, overlap }, net] = [family, netOf(family, lambda)];
  const score = net + constantOf(k, lambda);
  const swept = `${isUnfinished.value ? "un" : ""}finished sweep`;
  const pageSource = showsSaved.value ? "saved" : algorithm === "search" ? swept : undefined;
  const bound = Math.max(net, upperBound.value ?? Number.NaN);
  const answer = { subgraphs, density, overlap, score, net, upperBound: bound, pageSource };
  const settings = { k, lambda, algorithm, seed };
  return written(open, `${name}-answer.json`, { format: "answer", settings, answer });
}

function sweepFile(open: OpenGraph) {
  const intervals = present(open.answer.sweep.value).pieces.map(
    ({ from, to, subgraphs, density, overlap }) => ({
      ...{ from, to, density, overlap },
      subgraphs: [...subgraphs],
    }),
  );
  return written(open, `${sweepName(open)}-sweep.csv`, { format: "sweep", intervals });
}

export function dataFiles(open: OpenGraph): Export[] {
  const obstacle = withoutAnswer(open);
  const ofGroups = (format: "memberships" | "graphml", ending: string) => async () => {
    const { name, subgraphs } = current(open);
    return written(open, name + ending, { format, subgraphs });
  };
  const isUnbounded = open.answer.upperBound.value === undefined;
  return [
    {
      title: "Memberships as CSV",
      about: "A row for each member of each group",
      obstacle,
      make: ofGroups("memberships", "-memberships.csv"),
    },
    {
      title: "Answer as JSON",
      about: "The groups, their score and the settings",
      obstacle: obstacle ?? (isUnbounded ? "Its upper bound is not yet known" : undefined),
      make: async () => answerFile(open),
    },
    {
      title: "Sweep as CSV",
      about: "What search finds for each range of λ",
      obstacle: withoutSweep(open),
      make: async () => sweepFile(open),
    },
    {
      title: "Graph as GraphML",
      about: "With its groups, for Gephi or NetworkX",
      obstacle,
      make: ofGroups("graphml", ".graphml"),
    },
  ];
}
