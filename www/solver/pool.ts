// Workers that run a sweep's searches beside the solver's own. The sweep is the same without them.
import type { Engine, SearchTask } from "../../pkg/page/engine";
import { WorkerClient, type WorkerKind } from "../workers/client";
import type { Request, Sets, Topology } from "./protocol";

/** Where a worker can end without a word, its search is taken back after this long a wait. */
const PATIENCE_MILLISECONDS = 3000;

export type HelperTasks = {
  /** The graph comes only when the worker lacks it. */
  search(input: { task: SearchTask; topology?: Topology }): Generator<void, Sets | undefined>;
};

interface Helper {
  readonly client: WorkerClient<HelperTasks>;
  hasGraph?: boolean;
  /** The search that it is running. */
  busyWith?: { readonly k: number; readonly seed: number; readonly number: number };
}

export class SearchPool {
  /** How many searches helpers have finished. */
  finished = 0;
  #helpers: Helper[] = [];
  #wake = () => {};

  /** `cores` counts the solver's own worker too. */
  constructor(
    private readonly engine: Engine,
    private readonly topology: Topology,
    private readonly Worker: WorkerKind,
    private cores: number,
  ) {}

  /** Gives a search to each helper that has none of this sweep, and starts helpers as needed. */
  handOut({ k, seed }: Request, focus: number, mostWorkers: number) {
    const size = Math.min(this.cores, mostWorkers) - 1;
    for (const spare of this.#helpers.slice(size)) this.#dismiss(spare);
    for (let at = 0; at < size; at++) {
      const busyWith = this.#helpers[at]?.busyWith;
      if (busyWith?.k === k && busyWith.seed === seed) continue;
      const task = this.engine.takeSearch(k, seed, focus);
      if (!task) return;
      const helper = this.#helpers[at] ?? this.#start();
      this.#takeBack(helper);
      const given = { k, seed, number: task.number };
      const topology = helper.hasGraph ? undefined : this.topology;
      [helper.busyWith, helper.hasGraph] = [given, true];
      helper.client.call("search", { task, topology }).then(
        (sets) => helper.busyWith === given && this.#takeBack(helper, sets),
        () => this.#lose(helper),
      );
    }
  }

  /** Settles when the solver's own worker may have something to do again. */
  nextResult() {
    return new Promise<void>((resolve) => {
      const timer = setTimeout(() => {
        for (const { busyWith: late } of this.#helpers) {
          if (late) this.engine.returnSearch(late.k, late.seed, late.number);
        }
        resolve();
      }, PATIENCE_MILLISECONDS);
      this.#wake();
      this.#wake = () => resolve(clearTimeout(timer));
    });
  }

  stop() {
    for (const helper of this.#helpers) this.#dismiss(helper);
  }

  #start() {
    const client = new WorkerClient<HelperTasks>(this.Worker, () => this.#lose(helper), "helper");
    const helper: Helper = { client };
    this.#helpers.push(helper);
    return helper;
  }

  /** Without `sets`, the search is left for another worker. */
  #takeBack(helper: Helper, sets?: Sets) {
    const { busyWith } = helper;
    helper.busyWith = undefined;
    if (sets) this.finished++;
    if (busyWith) this.engine.returnSearch(busyWith.k, busyWith.seed, busyWith.number, sets);
    this.#wake();
  }

  /** It may have run out of memory, or could not start at all, so none takes its place. */
  #lose(helper: Helper) {
    if (!this.#helpers.includes(helper)) return;
    this.cores = this.#helpers.length;
    this.#dismiss(helper);
  }

  #dismiss(helper: Helper) {
    this.#helpers = this.#helpers.filter((other) => other !== helper);
    helper.client.stop();
    this.#takeBack(helper);
  }
}
