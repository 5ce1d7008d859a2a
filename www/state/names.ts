// The names that the user has given to groups.
import { computed, signal } from "@preact/signals";
import { carrySets } from "../graph/carry";
import type { GraphData } from "../graph/data";
import { type GivenName, namer } from "../graph/group";
import type { ShownGraph } from "./shown";

const NONE: readonly GivenName[] = [];

export class GroupNames {
  readonly #kept = signal<{ graph: GraphData; names: readonly GivenName[] } | undefined>(undefined);
  readonly #labels = computed(() => this.on.graph.value.labels);

  /** They last through edits of the graph. */
  readonly given = computed(() => {
    const kept = this.#kept.value;
    return kept ? carrySets(kept.names, kept.graph, this.on.graph.value) : NONE;
  });
  readonly namer = computed(() => namer(this.#labels.value, this.given.value));

  constructor(private readonly on: ShownGraph) {}

  set(names: readonly GivenName[]) {
    this.#kept.value = { graph: this.on.graph.peek(), names };
  }

  /** An empty title gives the group its own name back. */
  rename(vertices: readonly number[], title: string) {
    const old = this.namer.peek().givenTo(vertices);
    const others = this.given.peek().filter((name) => name !== old);
    this.set(title ? [...others, { vertices, title }] : others);
  }
}
