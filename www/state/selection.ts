// Which groups and vertices the user has singled out.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { carrySets } from "../graph/carry";
import type { GraphData } from "../graph/data";
import { type Group, likest } from "../graph/group";
import { type ShownGraph, type ValidWhile, validWhile } from "./shown";

type Vertices = readonly number[];

/** A position in `groups`. It is held by its members, so it passes to its like as λ moves. */
function heldGroup({ graph }: ShownGraph, groups: ReadonlySignal<readonly Group[]>) {
  const held = signal<{ graph: GraphData; vertices: Vertices } | undefined>(undefined);
  const position = computed(() => {
    const [set] = held.value ? carrySets([held.value], held.value.graph, graph.value) : [];
    return set && likest(groups.value, set.vertices);
  });
  function set(at: number | undefined) {
    const group = groups.peek()[at ?? -1];
    held.value = group && { graph: graph.peek(), vertices: group.vertices };
  }
  return Object.assign(position, { set });
}

export class Selection {
  readonly group: ReturnType<typeof heldGroup>;
  readonly pointedGroup: ReturnType<typeof heldGroup>;
  /** The vertex that was clicked or found. It and a selected group exclude each other. */
  readonly vertex: ValidWhile<number | undefined>;
  readonly #lights = signal<readonly { vertices: Vertices }[]>([]);

  /** Vertices that stand out while the rest recede. */
  readonly lit = computed(() => this.#lights.value.at(-1)?.vertices);
  /** The group to show alone. */
  readonly solo = computed(() =>
    this.lit.value ? undefined : (this.pointedGroup.value ?? this.group.value),
  );

  constructor(on: ShownGraph, groups: ReadonlySignal<readonly Group[]>) {
    this.group = heldGroup(on, groups);
    this.pointedGroup = heldGroup(on, groups);
    this.vertex = validWhile<number | undefined>(on.topology, undefined);
  }

  chooseVertex(vertex: number | undefined) {
    if (vertex !== undefined) this.group.set(undefined);
    this.vertex.set(vertex);
  }

  toggleGroup(at: number | undefined) {
    this.vertex.set(undefined);
    this.group.set(at === this.group.peek() ? undefined : at);
  }

  /** Lights vertices until the result is called. Those that were lit before then come back. */
  light(vertices: Vertices): () => void {
    const light = { vertices };
    this.#lights.value = [...this.#lights.peek(), light];
    return () => {
      this.#lights.value = this.#lights.peek().filter((other) => other !== light);
    };
  }
}
