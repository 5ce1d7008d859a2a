// The files that the answer on screen can be saved as.

import { type ImageFormat, imageOf } from "../../draw/export/file";
import { type FigureOptions, USUAL_FIGURE } from "../../draw/export/options";
import { constantOf, netOf } from "../../solver/score";
import type { App } from "../../state/app";
import type { OpenGraph } from "../../state/openGraph";
import { curvesOf } from "../../story/curves";
import { storyFigure } from "../../story/figure";
import { groupColour } from "../../ui/colours";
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

/** What the user chooses of a figure. Its caption is written for them. */
export type FigureChoices = Omit<FigureOptions, "caption"> & { readonly hasCaption: boolean };
export const USUAL_CHOICES: FigureChoices = { ...USUAL_FIGURE, hasCaption: true };

/** The figure on screen, and what its file is called. */
export async function pictureOf(app: App, choices: FigureChoices) {
  const [open, { lesson, view, pin }] = [app.open.value, app.settings];
  if (lesson.value !== undefined) {
    return [
      lessonName(app.settings),
      await present(app.figure.value, NO_FIGURE)(USUAL_FIGURE),
    ] as const;
  }
  await open.layout.finished();
  const solution = present(open.answer.solution.value);
  const kind = view.value !== "graph" ? `-${view.value}` : pin.value ? "-pinned" : "";
  const caption = choices.hasCaption ? answerCaption(open, solution) : "";
  const figure = await present(app.figure.value, NO_FIGURE)({ ...choices, caption });
  return [answerName(open, solution) + kind, figure] as const;
}

export function pictureFiles(app: App, choices = USUAL_CHOICES): Export[] {
  const isLesson = app.settings.lesson.value !== undefined;
  const unanswered = isLesson ? undefined : withoutAnswer(app.open.value);
  const obstacle = unanswered ?? (app.figure.value ? undefined : NO_FIGURE);
  const about = "For a paper or a slide; its text stays text";
  return images({ title: "Picture", about, obstacle }, () => pictureOf(app, choices));
}

export function storyFiles(open: OpenGraph, choices: FigureChoices): Export[] {
  const { answer, k, settings } = open;
  const entry = { title: "Story", about: "The groups at every λ", obstacle: withoutSweep(open) };
  return images(entry, async () => {
    const [sweep, curves] = [present(answer.sweep.value), curvesOf(open.surroundings)];
    const caption = `${aboutGraph(open)} What search finds at each λ, for k = ${k.value} and seed ${settings.seed.value}.`;
    const options = { ...choices, caption: choices.hasCaption ? caption : "" };
    const figure = storyFigure(sweep, curves, open.names.namer.value, answer.lambda.value, options);
    return [`${sweepName(open)}-story`, figure];
  });
}

async function written(
  { graph, settings, surroundings }: OpenGraph,
  name: string,
  content: Content,
) {
  const { ids, labels, edges, weights, scale, attributes } = graph.value;
  const uses = { atLeast: settings.atLeast.value, known: surroundings.known.value?.groups };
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
  const ofGroups = (format: "vertices" | "memberships" | "graphml", ending: string) => async () => {
    const { name, subgraphs } = current(open);
    return written(open, name + ending, { format, subgraphs });
  };
  const isUnbounded = open.answer.upperBound.value === undefined;
  return [
    {
      title: "Vertices as CSV",
      about: "A row for every vertex, with its groups and halos",
      obstacle,
      make: ofGroups("vertices", "-vertices.csv"),
    },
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
      about: "With its groups and halos, for Gephi or NetworkX",
      obstacle,
      make: ofGroups("graphml", ".graphml"),
    },
  ];
}
