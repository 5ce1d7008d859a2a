// Taking the view away as a link or a file, and opening such a file again.
import type { App } from "../state/app";
import { readHash } from "../state/parameters";

import { newDraft } from "../state/source";
import { copyText } from "../ui/clipboard";
import { download, stemOf } from "../ui/download";
import { dismiss, post } from "../ui/messages";
import { provided } from "../ui/provided";
import { Address } from "./address";
import { follow } from "./follow";
import { groupsIn, namesIn, readSaved, writeSaved } from "./saved";
import { graphIn, snapshotOf } from "./snapshot";
import { StoredGraphs } from "./storage";

export class Links {
  readonly address: Address;
  readonly stored: StoredGraphs;

  constructor(private readonly app: App) {
    this.address = new Address(app);
    this.stored = new StoredGraphs(app);
  }

  /** Copies a link to the view; else shows it to be copied by hand, or offers a file in its place. */
  copy() {
    if (!this.address.fitsInLink.peek()) {
      const text = "This graph is too large for a link. A saved file reopens to the same view.";
      const action = { label: "Save a file", run: () => this.saveFile() };
      return post({ kind: "offer", topic: "copy", text, action });
    }
    const link = new URL(this.address.hash(), location.href).href;
    const isOwn = "draft" in this.app.source.peek();
    return copyText(link, `Link copied.${isOwn ? " It holds the whole graph." : ""}`);
  }

  async saveFile() {
    dismiss("copy");
    const { source, entry, answer, settings, layout, names } = this.app.open.peek();
    await layout.finished();
    const { graph } = source.peek();
    const snapshot = snapshotOf(entry.peek() ? undefined : graph, layout.finalPositions.peek());
    const hasAnswer = answer.solution.peek() && settings.lesson.peek() === undefined;
    const groups = answer.groups
      .peek()
      .map(({ vertices, title, colour }) => ({ vertices, title, colour }));
    const spelt = this.address.hash({ data: undefined }).slice(1);
    const text = writeSaved(spelt, snapshot, hasAnswer ? groups : undefined, names.given.peek());
    download(`${stemOf(graph.name)}.topdense.json`, new Blob([text], { type: "application/json" }));
  }

  /** Shows the view in a saved file, or throws the cause and changes nothing. */
  async openSaved(text: string) {
    const { settings, snapshot } = readSaved(text);
    const { values } = readHash(settings);
    await this.address.withEntry(values.graph, (entry) => {
      const graph = graphIn(snapshot, entry?.graph);
      const groups = groupsIn(snapshot.groups, values.k, graph.ids.length);
      const names = namesIn(snapshot.names ?? [], graph.ids.length);
      const source = entry ? { ...entry, graph, moved: true } : { graph, draft: newDraft() };
      follow(this.address, settings, () => source);
      this.app.open.peek().names.set(names);
      this.app.open.peek().solving.showSaved(groups);
    });
  }
}

export const [LinksProvider, useLinks] = provided<Links>();
