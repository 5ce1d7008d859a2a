// Reading a file as a graph, or as an addition to the open one.
import { batch } from "@preact/signals";
import type { TablePreview } from "../../../pkg/topdense";
import { originalOf } from "../../graph/data";
import { knownListsOf } from "../../graph/known";
import type { App } from "../../state/app";
import { newDraft } from "../../state/source";
import { closed, quoted, reasonOf } from "../../ui/format";
import { dismiss, showNote, showProblem } from "../../ui/messages";
import { inWorker } from "../client";
import type { Addition, Upload } from "../files.worker";
import type { Question } from "./question";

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

/** Something else to do with a file that was added. `takeBack` does nothing once the graph has changed. */
interface Alternative {
  readonly label: string;
  run(takeBack: () => void): void;
}

function add(
  app: App,
  file: File,
  { attributes, groups, notes, key }: Addition,
  instead?: Alternative,
) {
  const before = app.settings.ofGraph();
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
  const added = app.source.peek();
  function takeBack() {
    if (app.source.peek() !== added) return;
    app.undo();
    app.settings.set({ known: before.known, label: before.label });
  }
  const by = key === undefined ? "" : `, by ${quoted(key)}`;
  const hint = known ? " The Data tab compares the groups with it." : "";
  const text = `Added ${quoted(file.name)} to the graph${by}. ${notes.join(" ")}${hint}`;
  showNote("file", text, instead && { label: instead.label, run: () => instead.run(takeBack) });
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
  if ("graph" in read) return read;
  signal.throwIfAborted();
  function run(takeBack: () => void) {
    takeBack();
    openAsGraph?.();
  }
  add(app, file, read, { label: "Open as a graph instead", run });
  return undefined;
}

/** Adds a table of vertices or a list of known groups to the open graph, or says why not. */
export async function addFile(
  app: App,
  file: File,
  ask: (question: Question) => void,
  key?: string,
) {
  const beside = names(app);
  dismiss("file");
  try {
    const addition = await inWorker("describe", { file, beside, key });
    if (names(app).ids !== beside.ids) throw new Error("the graph changed while the file was read");
    const { columns, key: chosen } = addition;
    function run(takeBack: () => void) {
      const accept = (key: string) => {
        takeBack();
        addFile(app, file, ask, key);
      };
      const title = `How to match ${quoted(file.name)}`;
      ask({
        title,
        label: "The vertices are in column",
        names: columns,
        chosen: chosen ?? "",
        accept,
      });
    }
    add(app, file, addition, chosen ? { label: "Match by another column…", run } : undefined);
  } catch (error) {
    showProblem("file", `Could not add ${quoted(file.name)}: ${closed(reasonOf(error))}`);
  }
}
