import type { Call, Reply, Tasks } from "./protocol";

export type Input<Task> = Task extends (input: infer Given, report: never) => unknown
  ? Given
  : never;
export type Report<Task> = Task extends (
  input: never,
  report: (sent: infer Sent) => void,
) => unknown
  ? Sent
  : never;
/** A generator that was dropped gives nothing. */
type Result<Task extends Tasks[string]> =
  ReturnType<Task> extends Generator<unknown, infer Last>
    ? Last | undefined
    : Awaited<ReturnType<Task>>;

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onReport?(report: unknown): void;
}

export type WorkerKind = new (options?: { name?: string }) => Worker;

/** What a call fails with when its worker is gone. */
export class WorkerCrash extends Error {}

/** The page's end of a worker that runs `serve`. A call starts the worker if there is none. */
export class WorkerClient<Served extends Tasks> {
  #worker: Worker | undefined;
  readonly #waiting = new Map<number, Waiting>();
  #lastId = 0;

  /** `onCrash` hears of a worker's end even while no call waits on it. Debuggers show `name`. */
  constructor(
    private readonly Kind: WorkerKind,
    private readonly onCrash?: (reason: string) => void,
    private readonly name?: string,
  ) {}

  /** How many calls have not been answered. */
  get unanswered(): number {
    return this.#waiting.size;
  }

  call<Name extends keyof Served & string>(
    name: Name,
    input: Input<Served[Name]>,
    onReport?: (report: Report<Served[Name]>) => void,
  ): Promise<Result<Served[Name]>> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#worker ??= this.#start();
      this.#worker.postMessage({ id, name, input } satisfies Call);
      this.#waiting.set(id, { resolve, reject, onReport });
    });
  }

  /** Ends the worker at once, whatever it is doing. The calls that wait never settle. */
  stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting.clear();
  }

  #start() {
    const worker = new this.Kind({ name: this.name });
    const crash = (reason: string) => {
      if (worker !== this.#worker) return;
      const unanswered = [...this.#waiting.values()];
      this.stop();
      for (const { reject } of unanswered) reject(new WorkerCrash(reason));
      this.onCrash?.(reason);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      crash(event.message || "its code could not be loaded");
    };
    worker.onmessageerror = () => crash("its answer was too large to pass on");
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if ("crash" in reply) crash(reply.crash);
      else if ("lifeline" in reply) {
        const reason = "the browser ended its work, perhaps for lack of memory";
        navigator.locks.request(reply.lifeline, () => crash(reason));
      } else if ("report" in reply) this.#waiting.get(reply.id)?.onReport?.(reply.report);
      else {
        const waiting = this.#waiting.get(reply.id);
        this.#waiting.delete(reply.id);
        if ("result" in reply) waiting?.resolve(reply.result);
        else waiting?.reject(new Error(reply.refusal));
      }
    };
    return worker;
  }
}
