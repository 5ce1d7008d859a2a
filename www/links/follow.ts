// Sets the state from a URL hash.
import { batch } from "@preact/signals";
import type { GalleryEntry } from "../gallery/gallery";
import type { GraphData } from "../graph/data";
import { knownListsOf } from "../graph/known";
import { OWN_GRAPH, readHash, type Values } from "../state/parameters";
import {
  DEFAULTS,
  EXERCISES,
  FIRST_LESSON,
  GRAPH_DEFAULTS,
  type SettingValues,
} from "../state/settings";
import { newDraft, type Source } from "../state/source";
import { quoted, reasonOf } from "../ui/format";
import { dismiss, showProblem } from "../ui/messages";
import type { Address } from "./address";
import { unpack } from "./pack";
import { load } from "./storage";

const PROBLEMS_SHOWN = 3;

/** The graph that a link asks for, or a sentence on why it cannot be had. `base` is the gallery's. */
export function sourceIn(
  address: Address,
  given: Values,
  base: GalleryEntry | undefined,
  key: string | undefined,
): Source | string {
  const { app, graphId, data } = address;
  const [current, own] = [app.source.peek(), app.ownGraph.peek()];
  const id = given.graph ?? (given.data === undefined ? undefined : OWN_GRAPH);
  if (id === undefined) return current;
  // Storage may be ahead of the address, which is rewritten only now and then.
  const stored = key !== undefined && (key === own?.draft.key ? own : load(key));
  if (stored && id === OWN_GRAPH) return stored;
  if (id === graphId.peek() && given.data === data.peek()) return current;

  const instead = `this is ${current.graph.name}`;
  if (!base && id !== OWN_GRAPH) return `Its graph could not be fetched; ${instead}.`;
  if (given.data === undefined) {
    return base ?? own ?? `It was made for a file, which must be opened again; ${instead}.`;
  }
  try {
    const graph = unpack(given.data, base?.graph);
    return base ? { ...base, graph, moved: true } : { graph, draft: newDraft() };
  } catch (error) {
    return `Its graph could not be opened, as ${reasonOf(error)}; ${instead}.`;
  }
}

/** Takes out the settings that need weights or attributes which the graph lacks, and says so. */
function dropUnusable(given: Values, graph: GraphData): string[] {
  const isUsable = {
    weights: graph.weights,
    atLeast: graph.weights,
    label: graph.attributes?.some(({ name }) => name === given.label),
    known: given.known && knownListsOf(graph).some(({ name }) => name === given.known),
  };
  return (["weights", "atLeast", "label", "known"] as const).flatMap((name) => {
    const wanted = given[name];
    if (wanted === undefined || isUsable[name]) return [];
    given[name] = undefined;
    return `The graph has ${name === "label" || name === "known" ? `no ${quoted(String(wanted))}` : "no weights"} for ${name}.`;
  });
}

/** The settings that a link's values stand for. `k` is the one to keep if it gives none. */
function settingsOf(
  values: Values,
  k: SettingValues["k"],
  isExercise: boolean,
): Partial<SettingValues> {
  const { pin, weights, atLeast, label, known, mode, route } = values;
  // The first release wrote k and the algorithm, and left out a λ of ρ/(k−1).
  const meansDefault = values.k !== "auto" && (values.k ?? values.algorithm) !== undefined;
  const lesson = isExercise ? EXERCISES : (values.lesson ?? (route && FIRST_LESSON));
  return {
    ...{ pin, weights, atLeast, label, known, mode, route, lesson },
    k: values.k ?? k,
    lambda: values.lambda ?? (meansDefault ? undefined : "auto"),
    showsHalos: values.halos !== "off",
    view: values.view ?? DEFAULTS.view,
    algorithm: values.algorithm ?? DEFAULTS.algorithm,
    exercise: values.exercise ?? DEFAULTS.exercise,
    step: values.step ?? DEFAULTS.step,
    [lesson === EXERCISES ? "exerciseSeed" : "seed"]: values.seed ?? 0,
    ...(lesson !== undefined && { runOn: values.on ?? "example" }),
  };
}

/** What a sound hash leaves out takes its default; what a mangled one leaves out stays as it is. */
export function follow(address: Address, hash: string, find: (given: Values) => Source | string) {
  const { app } = address;
  const { values: given, problems } = readHash(hash);
  const found = find(given);
  batch(() => {
    if (typeof found === "string") {
      problems.unshift(found);
      for (const name of Object.keys(GRAPH_DEFAULTS)) Object.assign(given, { [name]: undefined });
    } else if (found !== app.source.peek()) app.show(found);
    const open = app.open.peek();
    problems.push(...dropUnusable(given, open.source.peek().graph));
    for (const [name, k] of [
      ["k", given.k],
      ["pin", given.pin?.k],
    ] as const) {
      const tooHigh = typeof k === "number" && open.kLimit.peek() > 0 && open.whyNotK(k);
      if (!tooHigh) continue;
      problems.push(tooHigh);
      given[name] = undefined;
    }
    const next = problems.length > 0 ? definedOver(address.values.peek(), given) : given;
    // A handout of no lesson is the sheet of exercises.
    const isSheet = !next.lesson && !next.route && (next.exercise || next.mode === "handout");
    const k = open.entry.peek()?.k ?? app.settings.k.peek();
    app.settings.set(settingsOf(next, k, Boolean(given.exercise || isSheet)));
  });

  if (problems.length === 0) return dismiss("link");
  const causes = problems.slice(0, PROBLEMS_SHOWN).join(" ");
  showProblem("link", `Part of this link was ignored. ${causes}`);
}

function definedOver(base: Values, changes: Values): Values {
  const defined = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(defined) };
}
