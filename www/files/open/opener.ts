// What a file becomes: a graph of its own, a saved view, or an addition to the open graph.
import { batch, computed, signal } from "@preact/signals";
import type { ReadOptions, TablePreview } from "../../../pkg/topdense";
import type { Links } from "../../links/links";
import { isSaved } from "../../links/saved";
import type { App } from "../../state/app";
import { newDraft } from "../../state/source";
import { closed, quoted, reasonOf } from "../../ui/format";
import { dismiss, showProblem } from "../../ui/messages";
import { Newest } from "../../ui/newest";
import { provided } from "../../ui/provided";
import type { Upload } from "../files.worker";
import type { Question } from "./question";

/** The reader's own limit, checked here before the bytes are loaded. */
const MAX_BYTES = 512 * 2 ** 20;

/** A file that is a table, and how it was read. */
export interface TableUpload extends Upload {
  readonly table: TablePreview;
  readonly isUnreadable?: boolean;
}

export const refusalOf = (file: File, reason: string) =>
  `Could not open ${quoted(file.name)}: ${closed(reason)}`;

export class FileOpener {
  /** The name of the file being read, if any. */
  readonly reading = signal<string | undefined>(undefined);
  /** The dialog that is open: a table's columns, one choice, or the box for pasted text. */
  readonly dialog = signal<TableUpload | Question | "paste" | undefined>(undefined);
  /** The text last pasted, kept so that a fault in it can be mended. */
  readonly pasted = signal("");

  readonly #newest = new Newest();
  /** Pasted texts, which no file holds. */
  readonly #texts = new WeakSet<File>();
  readonly #choices = new WeakMap<Uint32Array, TableUpload | Question>();
  /** The graph's table, or else the choice of its weights if it has one, until its edges are edited. */
  readonly choices = computed(() => this.#choices.get(this.app.source.value.graph.edges));

  constructor(
    private readonly app: App,
    private readonly links: Links,
  ) {
    // A graph chosen later wins over a file that is still being read.
    app.source.subscribe(() => this.cancel());
  }

  /** Opens a dialog, or with nothing closes it. */
  readonly ask = (dialog: FileOpener["dialog"]["value"]) => {
    this.dialog.value = dialog;
  };

  cancel() {
    this.#newest.abort();
    this.reading.value = undefined;
  }

  /**
   * Shows the graph in a file, or says why not and leaves the present graph as it is. `options` are
   * given once the user has seen the table. Unless it `isGraph`, a file about the present graph's
   * vertices is added to that graph.
   */
  async open(file: File, options?: ReadOptions, isGraph = options !== undefined) {
    batch(() => {
      this.cancel();
      dismiss("file");
      this.ask(undefined);
    });
    if (file.size > MAX_BYTES) {
      return showProblem("file", refusalOf(file, "it is larger than the limit of 512 MiB"));
    }
    this.reading.value = file.name;

    const upload = { file, options: options ?? {} };
    let found: TableUpload | undefined;
    const onTable = (table: TablePreview) => {
      found = { ...upload, table: { ...table, guessed: table.guessed && !options } };
    };
    const asGraph = isGraph ? undefined : () => this.open(file, options, true);
    try {
      const read = await this.#newest.run(async (signal) => {
        if (await isSaved(file)) return file.text();
        const { readOrAdd } = await import("./reading");
        return readOrAdd(this.app, upload, onTable, signal, asGraph);
      });
      if (typeof read === "string") return await this.links.openSaved(read);
      if (!read) return;
      const { graph, numbers } = read;
      const isUnused = numbers.length > 1 || (!graph.weights && numbers.join() !== "weight");
      if (found) this.#choices.set(graph.edges, found);
      else if (numbers[0] !== undefined && isUnused) {
        this.#choices.set(graph.edges, {
          title: `The weights in ${quoted(file.name)}`,
          label: "Weights in attribute",
          names: numbers,
          chosen: String(options?.weight ?? numbers[0]),
          accept: (weight) => this.open(file, { ...options, weight }),
        });
      }
      this.app.show({ graph, draft: newDraft(), edited: this.#texts.has(file) });
      if (!options && found?.table.rivals.length) this.ask(found);
    } catch (error) {
      this.cancel();
      if (found?.table.rows.length) this.ask({ ...found, isUnreadable: true });
      else showProblem("file", refusalOf(file, reasonOf(error)));
    }
  }

  /** Adds a table of vertices or a list of known groups to the open graph. */
  async add(file: File) {
    const { addFile } = await import("./reading");
    return addFile(this.app, file, this.ask);
  }

  openText(text: string) {
    this.pasted.value = text;
    const file = new File([text], "Pasted text");
    this.#texts.add(file);
    return this.open(file);
  }
}

export const [OpenerProvider, useOpener] = provided<FileOpener>();
