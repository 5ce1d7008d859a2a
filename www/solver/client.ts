import { WorkerClient, WorkerCrash, type WorkerKind } from "../workers/client";
import { type Job, type Report, type Topology, workKey } from "./protocol";
import type { SolverTasks } from "./solver.worker";

/** How long a worker may go on with work that nobody wants before it is replaced. */
const PATIENCE_MILLISECONDS = 600;

export interface Listener {
  finished?(): void;
  /** The worker is gone. The next `ask` starts another. */
  crashed(reason: string): void;
}

type Asked = readonly [topology: Topology, job: Job, hear: (report: Report) => void];

/** Keeps a solver worker on the newest job, and replaces it if it is slow to drop an older one. */
export class SolverClient {
  readonly #worker: WorkerClient<SolverTasks>;
  #latest: Asked | undefined;
  /** The last job that the worker must drop before it comes to wanted work. */
  #unwanted: Asked | undefined;
  #impatience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    Worker: WorkerKind,
    private readonly listener: Listener,
    name?: string,
  ) {
    this.#worker = new WorkerClient(Worker, (reason) => this.#crash(reason), name);
  }

  /** `hear` gets this job's reports, also those that were on their way when a newer job came. */
  ask(...asked: Asked) {
    const [[topology, job, hear], before] = [asked, this.#latest];
    const sameGraph = before?.[0] === topology;
    this.#latest = asked;

    if (this.#worker.unanswered > 0 && !(sameGraph && isSameWork(before[1], job, topology))) {
      this.#unwanted = before;
      this.#impatience ??= setTimeout(() => this.#restart(), PATIENCE_MILLISECONDS);
    }
    this.#worker.call("run", sameGraph ? { job } : { job, topology }, hear).then(
      (ending) => {
        if (asked === this.#unwanted) this.#relax();
        if (ending) this.listener.finished?.();
      },
      (error: Error) => error instanceof WorkerCrash || this.#crash(error.message),
    );
  }

  /** Ends the worker at once, whatever it is doing. */
  stop() {
    this.#worker.stop();
    this.#latest = undefined;
    this.#relax();
  }

  #relax() {
    clearTimeout(this.#impatience);
    this.#impatience = undefined;
  }

  #restart() {
    const latest = this.#latest;
    this.stop();
    if (latest) this.ask(...latest);
  }

  #crash(reason: string) {
    this.stop();
    this.listener.crashed(reason);
  }
}

function isSameWork(one: Job, other: Job, { vertexCount }: Topology) {
  // Both start by building the graph, which a new worker would have to do again.
  if (one.kind === "suggest" || one.kind === "context") return true;
  if (one.kind !== "explore" || other.kind !== "explore") return false;
  return workKey(one.request, vertexCount) === workKey(other.request, vertexCount);
}
