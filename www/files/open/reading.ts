// Reading a file as a graph, or as an addition to the open one.
import { batch } from "@preact/signals";
import type { TablePreview } from "../../../pkg/topdense";
import { originalOf } from "../../graph/data";
import { knownListsOf } from "../../graph/known";
import type { App } from "../../state/app";
import { newDraft } from "../../state/source";
import { closed, quoted, reasonOf } from "../../ui/format";
import { type Action, dismiss, showNote, showProblem } from "../../ui/messages";
import { inWorker } from "../client";
import type { Addition, Upload } from "../files.worker";

/** A file far larger than this for each vertex is no table of them, and is read only once. */
const BYTES_PER_VERTEX = 2000;
const SMALL_FILE = 2 ** 20;

function names(app: App) {
  const { ids, labels } = app.source.peek().graph;
  return { ids, labels };
}

/** What is fresh takes the place of anything of the same name. */
function merged<Item extends { name: string }>(old: readonly Item[] = [], fresh: readonly Item[]) {
  const all = [...old.filter(({ name }) => !fresh.some((item) => item.name === name)), ...fresh];
  return all.length > 0 ? all : undefined;
}

function add(app: App, file: File, { attributes, groups, notes }: Addition, action?: Action) {
  const lists = groups.length > 0 ? [{ name: file.name, groups }] : [];
  const { ids, labels } = names(app);
  const label = ids.every((id, vertex) => id === labels[vertex])
    ? attributes.find(({ name }) => /^(label|name)$/i.test(name))
    : undefined;
  const [known] = knownListsOf({ attributes, lists });
  const current = app.source.peek();
  const graph = {
    ...current.graph,
    attributes: merged(current.graph.attributes, attributes),
    lists: merged(current.graph.lists, lists),
    original: originalOf(current.graph),
  };
  batch(() => {
    app.edit({ graph, draft: "draft" in current ? current.draft : newDraft(), edited: true });
    app.settings.set({ ...(known && { known: known.name }), ...(label && { label: label.name }) });
  });
  const hint = known ? " The Data tab compares the groups with it." : "";
  showNote("file", `Added ${quoted(file.name)} to the graph. ${notes.join(" ")}${hint}`, action);
}

/**
 * The graph in a file. Given `openAsGraph`, a file that clearly describes the open graph's vertices
 * is added to that graph instead, with that way back.
 */
export async function readOrAdd(
  app: App,
  upload: Upload,
  onTable: (table: TablePreview) => void,
  signal: AbortSignal,
  openAsGraph?: () => void,
) {
  const { file } = upload;
  const isSmall = file.size <= Math.max(SMALL_FILE, BYTES_PER_VERTEX * names(app).ids.length);
  const beside =
    openAsGraph && isSmall && app.settings.lesson.peek() === undefined ? names(app) : undefined;
  const read = await inWorker("read", { ...upload, beside }, onTable, signal);
  if ("edges" in read) return read;
  signal.throwIfAborted();
  const { known, label } = app.settings.ofGraph();
  function run() {
    if (app.source.peek() === added) {
      app.undo();
      app.settings.set({ known, label });
    }
    openAsGraph?.();
  }
  add(app, file, read, { label: "Open as a graph instead", run });
  const added = app.source.peek();
  return undefined;
}

/** Adds a table of vertices or a list of known groups to the open graph, or says why not. */
export async function addFile(app: App, file: File) {
  const beside = names(app);
  dismiss("file");
  try {
    const addition = await inWorker("describe", { file, beside });
    if (names(app).ids !== beside.ids) throw new Error("the graph changed while the file was read");
    add(app, file, addition);
  } catch (error) {
    showProblem("file", `Could not add ${quoted(file.name)}: ${closed(reasonOf(error))}`);
  }
}
