import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { GraphData } from "../graph/data";
import type { Topology } from "../solver/protocol";

/** What the parts of an `OpenGraph` read of it. */
export interface ShownGraph {
  readonly graph: ReadonlySignal<GraphData>;
  readonly topology: ReadonlySignal<Topology>;
  readonly kLimit: ReadonlySignal<number>;
  readonly weightFault: ReadonlySignal<string | undefined>;
}

/** A value that holds only as long as `basis` stays what it was when the value was set. */
export function validWhile<Value>(basis: ReadonlySignal<unknown>, otherwise: Value) {
  const kept = signal<{ basis: unknown; value: Value } | undefined>(undefined);
  const current = computed(() =>
    kept.value && kept.value.basis === basis.value ? kept.value.value : otherwise,
  );
  const set = (value: Value) => {
    kept.value = { basis: basis.peek(), value };
  };
  return Object.assign(current, { set });
}

export type ValidWhile<Value> = ReturnType<typeof validWhile<Value>>;
