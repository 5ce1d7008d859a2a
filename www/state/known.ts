// The known groups that the answer is set against, and how well it recovers them.
import { computed, type ReadonlySignal } from "@preact/signals";
import { knownListsOf } from "../graph/known";
import { SolverClient } from "../solver/client";
import type { Comparison, Family } from "../solver/protocol";
import { effectsUntil } from "../ui/effects";
import { showProblem } from "../ui/messages";
import type { WorkerKind } from "../workers/client";
import type { Answer } from "./answer";
import { type ShownGraph, validWhile } from "./shown";

type Sets = Family["subgraphs"];

const NO_GRAPH = { vertexCount: 0, edges: new Uint32Array() };

const plain = (sets: readonly { vertices: readonly number[] }[]) =>
  sets.map(({ vertices }) => vertices);

export class KnownGroups {
  readonly #attributes = computed(() => this.on.graph.value.attributes);
  readonly #given = computed(() => this.on.graph.value.lists);

  readonly lists = computed(() =>
    knownListsOf({ attributes: this.#attributes.value, lists: this.#given.value }),
  );
  readonly list = computed(() => this.lists.value.find(({ name }) => name === this.name.value));

  /** By the very sets compared, so that nothing can be shown against another answer. */
  readonly comparisons = validWhile(this.list, new Map<Sets, Comparison>());

  /** Compares the answer and every piece of the sweep, in a worker of its own. */
  constructor(
    private readonly on: ShownGraph,
    { solution, sweep }: Answer,
    private readonly name: ReadonlySignal<string | undefined>,
    Worker: WorkerKind,
    lifetime: AbortSignal,
  ) {
    const client = new SolverClient(Worker, {
      crashed: (reason) =>
        showProblem("solver", `The comparison with the known groups stopped (${reason}).`),
    });
    lifetime.addEventListener("abort", () => client.stop());
    effectsUntil(lifetime, () => {
      const [list, found] = [this.list.value, this.comparisons];
      if (!list) return client.stop();
      const families = [solution.value?.family, ...(sweep.value?.pieces ?? [])];
      const all = new Set(families.flatMap((family) => (family ? [family.subgraphs] : [])));
      const fresh = [...all].filter((sets) => !found.peek().has(sets));
      if (fresh.length === 0) return;
      const job = { families: fresh.map(plain), known: plain(list.groups) };
      client.ask(NO_GRAPH, { kind: "recovery", ...job }, (report) => {
        if (report.kind !== "recovery" || list !== this.list.peek()) return;
        const next = new Map([...found.peek()].filter(([sets]) => all.has(sets)));
        for (const [at, result] of report.comparisons.entries()) next.set(fresh[at] ?? [], result);
        found.set(next);
      });
    });
  }
}
