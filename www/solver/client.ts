import { watched } from "../workers/watched";
import {
  type Job,
  type Reply,
  type Report,
  type Request,
  type Topology,
  workKey,
} from "./protocol";
import SolverWorker from "./solver.worker?worker";

/** How long a worker may go on with work that nobody wants before it is replaced. */
const PATIENCE_MILLISECONDS = 600;

export interface Listener {
  /** A finding about the graph last asked of. It may belong to an earlier job: check its key. */
  report(report: Report, forLatestJob: boolean): void;
  finished?(): void;
  /** The worker is gone. The next `ask` starts another. */
  crashed(reason: string): void;
}

/** The page's end of a solver worker, which it starts, and replaces, as it needs to. */
export class SolverClient {
  readonly #listener: Listener;
  #worker: Worker | undefined;
  #latest: { id: number; job: Job; topology: Topology } | undefined;
  /** The request that gave the worker its graph. */
  #firstId = 0;
  #lastId = 0;
  #busy = false;
  #impatience: ReturnType<typeof setTimeout> | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  ask(topology: Topology, job: Job) {
    const before = this.#latest;
    const id = ++this.#lastId;
    const sameGraph = before?.topology === topology;
    if (!sameGraph) this.#firstId = id;
    this.#latest = { id, job, topology };

    if (before && this.#busy && !(sameGraph && isSameWork(before.job, job, topology))) {
      this.#impatience ??= setTimeout(() => this.#restart(), PATIENCE_MILLISECONDS);
    }
    this.#worker ??= this.#start();
    const request: Request = { id, job, topology: sameGraph ? undefined : topology };
    this.#worker.postMessage(request);
  }

  /** Ends the worker at once, whatever it is doing. */
  stop() {
    this.#worker?.terminate();
    this.#worker = this.#latest = undefined;
    this.#busy = false;
    this.#relax();
  }

  #relax() {
    clearTimeout(this.#impatience);
    this.#impatience = undefined;
  }

  #restart() {
    const latest = this.#latest;
    this.stop();
    if (latest) this.ask(latest.topology, latest.job);
  }

  #start() {
    const worker = watched(new SolverWorker());
    const crash = (reason: string) => {
      if (worker !== this.#worker) return;
      this.stop();
      this.#listener.crashed(reason);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      crash(event.message || "it could not be loaded");
    };
    worker.onmessageerror = () => crash("its answer was too large to pass on");
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      if (reply.kind === "crashed") crash(reply.reason);
      else if (reply.kind === "report") {
        if (reply.id >= this.#firstId)
          this.#listener.report(reply.report, reply.id === this.#lastId);
      } else {
        this.#busy = reply.kind === "heard";
        if (reply.id === this.#lastId) this.#relax();
        if (reply.kind === "finished") this.#listener.finished?.();
      }
    };
    return worker;
  }
}

function isSameWork(one: Job, other: Job, { vertexCount }: Topology) {
  if (one.kind !== "explore" || other.kind !== "explore") return false;
  return workKey(one.settings, vertexCount) === workKey(other.settings, vertexCount);
}
