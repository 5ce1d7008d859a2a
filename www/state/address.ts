// Keeps the URL hash and the state alike, in both directions.
import { batch, computed, effect } from "@preact/signals";
import { findExhibit } from "../gallery/gallery";
import { exhibit, graph, k, kLimit, ownGraph, showGraph, whyNotK } from "./graph";
import { dismiss, showProblem } from "./messages";
import { OWN_GRAPH, readHash, type Values, writeHash } from "./parameters";
import {
  algorithm,
  chosenLambda,
  DEFAULT_ALGORITHM,
  lesson,
  seed,
  step,
  wantedK,
} from "./settings";

/** Browsers refuse a page that rewrites its address more than about three times a second. */
const REWRITE_MILLISECONDS = 350;
const PROBLEMS_SHOWN = 3;

export const graphId = computed(() => exhibit.value?.id ?? OWN_GRAPH);

const values = computed<Values>(() => ({
  graph: graphId.value,
  k: k.value,
  lambda: chosenLambda.value,
  algorithm: algorithm.value,
  seed: seed.value || undefined,
  lesson: lesson.value,
  step: lesson.value === undefined ? undefined : step.value,
}));

/** Shows the graph that has this id in a link, and says whether there is one. */
export function showGraphById(id: string): boolean {
  if (id === graphId.peek()) return true;
  const own = ownGraph.peek();
  const next = id === OWN_GRAPH ? own && { graph: own } : findExhibit(id);
  if (next) showGraph(next);
  return next !== undefined;
}

/** What a sound hash leaves out takes its default; what a mangled one leaves out stays as it is. */
function follow(hash: string) {
  const { values: given, problems } = readHash(hash);
  if (given.graph !== undefined && !showGraphById(given.graph)) {
    const name = graph.peek().name;
    problems.push(`It was made for a file, which must be opened again; this is ${name}.`);
    given.k = given.lambda = undefined;
  }
  const tooHigh = given.k !== undefined && kLimit.peek() > 0 && whyNotK(given.k);
  if (tooHigh) {
    problems.push(tooHigh);
    given.k = undefined;
  }

  const next = problems.length > 0 ? definedOver(values.peek(), given) : given;
  wantedK.value = next.k ?? exhibit.peek()?.k ?? wantedK.peek();
  chosenLambda.value = next.lambda;
  algorithm.value = next.algorithm ?? DEFAULT_ALGORITHM;
  seed.value = next.seed ?? 0;
  lesson.value = next.lesson;
  step.value = next.step ?? 0;

  if (problems.length === 0) return dismiss("link");
  showProblem(
    "link",
    `Part of this link was ignored. ${problems.slice(0, PROBLEMS_SHOWN).join(" ")}`,
  );
}

function definedOver(base: Values, changes: Values): Values {
  const defined = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(defined) };
}

/** Another graph or lesson is a new entry in the history; any other change rewrites the entry. */
export function connectAddress() {
  let latest: Values = {};
  let resting: ReturnType<typeof setTimeout> | undefined;

  function rewrite() {
    clearTimeout(resting);
    resting = undefined;
    if (location.hash === writeHash(latest)) return;
    history.replaceState(null, "", writeHash(latest));
    resting = setTimeout(rewrite, REWRITE_MILLISECONDS);
  }

  function read() {
    batch(() => {
      follow(location.hash);
      latest = values.peek();
    });
    rewrite();
  }

  read();
  // Unlike hashchange, popstate comes with the change, before a waiting rewrite could undo it.
  addEventListener("popstate", read);
  effect(() => {
    const next = values.value;
    if (next.graph !== latest.graph || next.lesson !== latest.lesson) {
      rewrite();
      history.pushState(null, "", writeHash(next));
    }
    latest = next;
    if (resting === undefined) rewrite();
  });
}
