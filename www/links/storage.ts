// The user's small graphs in localStorage, one entry each, so that tabs need not share one.
import { effect, signal, untracked } from "@preact/signals";
import { edgeCount, isEditable } from "../graph/data";
import type { App } from "../state/app";
import { type Draft, newDraft, type Own } from "../state/source";
import { quoted, reasonOf } from "../ui/format";
import { dismiss, showNote, showProblem } from "../ui/messages";
import { checkVersion, graphIn, parseFields, snapshotOf, versionFor } from "./snapshot";

const PREFIX = "topdense.graph.";
/** A graph that was only opened can be opened again, so old ones go. Edited ones never do. */
const UNEDITED_KEPT = 5;

export type Entry = ReturnType<typeof entryOf>;

/** Throws the cause if the entry is unsound. */
function readEntry(text: string, key: string): Own {
  const fields = parseFields(text);
  checkVersion(fields.version);
  return { graph: graphIn(fields), edited: fields.edited === true, draft: { key, text } };
}

/** An entry that is gone, unsound or out of reach gives nothing. `list` tells of unsound ones. */
export function load(key: string): Own | undefined {
  try {
    return readEntry(localStorage.getItem(PREFIX + key) ?? "", key);
  } catch {
    return undefined;
  }
}

function keys(): string[] {
  try {
    const own = Object.keys(localStorage).filter((name) => name.startsWith(PREFIX));
    return own.map((name) => name.slice(PREFIX.length)).sort((a, b) => (a < b ? 1 : -1));
  } catch {
    // Blocked storage is reported once there is something to keep.
    return [];
  }
}

const entryOf = ({ graph, draft, edited = false }: Own) => ({
  key: draft.key,
  name: graph.name,
  vertexCount: graph.ids.length,
  edgeCount: edgeCount(graph),
  edited,
});

/** Whether the entry is as this tab last saw it. */
const isUnchanged = ({ key, text }: Draft) => (localStorage.getItem(PREFIX + key) ?? text) === text;

export class StoredGraphs {
  /** The sound entries, newest first. */
  readonly entries = signal<readonly Entry[]>([]);
  /** The key of the entry that holds the graph on screen just as it is, if one does. */
  readonly key = signal<string | undefined>(undefined);
  /** Without it a browser may clear the storage when space runs short. It may still say no. */
  #hasAskedToPersist = false;
  /** A dismissed warning does not come back with every edit. */
  readonly #hasWarned = new WeakSet<Draft>();

  constructor(private readonly app: App) {}

  /** Lists what is stored, and from now on stores each of the user's graphs as it changes. */
  connect() {
    this.#list((reason) =>
      showNote("stored", `A graph kept in this browser was left unopened, as ${reason}.`),
    );
    addEventListener("storage", () => this.#list());
    effect(() => {
      const current = this.app.source.value;
      const positions = this.app.open.value.layout.finalPositions.value;
      untracked(() => {
        this.key.value =
          "draft" in current && this.#store(current, positions) ? current.draft.key : undefined;
      });
    });
  }

  /** Removes the draft's entry, unless another tab has since put its own work there. */
  forget(draft: Draft) {
    if (keys().includes(draft.key) && isUnchanged(draft)) this.#remove(draft.key);
  }

  #list(onFault?: (reason: string) => void) {
    this.entries.value = keys().flatMap((key) => {
      try {
        return entryOf(readEntry(localStorage.getItem(PREFIX + key) ?? "", key));
      } catch (error) {
        onFault?.(reasonOf(error));
        return [];
      }
    });
  }

  #remove(key: string) {
    localStorage.removeItem(PREFIX + key);
    this.entries.value = this.entries.peek().filter((entry) => entry.key !== key);
  }

  #write(own: Own, positions: Float32Array | undefined) {
    const { graph, draft, edited = false } = own;
    const snapshot = snapshotOf(graph, positions);
    const text = JSON.stringify({ version: versionFor(snapshot), edited, ...snapshot });
    if (!isUnchanged(draft)) {
      Object.assign(draft, newDraft());
      showNote("tabs", `Another tab has changed ${quoted(graph.name)}. Both versions are kept.`);
    }
    localStorage.setItem(PREFIX + draft.key, text);
    draft.text = text;

    const others = this.entries.peek().filter(({ key }) => key !== draft.key);
    this.entries.value = [entryOf(own), ...others].sort((a, b) => (a.key < b.key ? 1 : -1));
    if (edited) return;
    const content = JSON.stringify(snapshot.graph);
    let kept = 1;
    for (const { key } of others.filter((entry) => !entry.edited)) {
      // Another tab may have edited one since it was listed.
      const other = load(key);
      if (other?.edited !== false) continue;
      const isTwin = JSON.stringify(snapshotOf(other.graph).graph) === content;
      if (isTwin || ++kept > UNEDITED_KEPT) this.#remove(key);
    }
  }

  /** Says whether the graph is now stored. */
  #store(own: Own, positions: Float32Array | undefined): boolean {
    if (!isEditable(own.graph) || (!own.edited && own.graph.ids.length === 0)) return false;
    try {
      this.#write(own, positions);
      if (!this.#hasAskedToPersist) navigator.storage?.persist?.().catch(() => {});
      this.#hasAskedToPersist = true;
      this.#hasWarned.delete(own.draft);
      dismiss("storage");
      return true;
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      const text = `This graph is not being kept, as the browser's storage is ${isFull ? "full" : "blocked"}. Copy a link or save a file to keep it.`;
      if (!this.#hasWarned.has(own.draft)) (own.edited ? showProblem : showNote)("storage", text);
      if (own.edited) this.#hasWarned.add(own.draft);
      return false;
    }
  }
}
