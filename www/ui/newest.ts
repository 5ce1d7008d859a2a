// "The newest request wins", for actions and for components.
import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "./format";

type Job<Result> = (signal: AbortSignal) => Promise<Result>;

/** Runs one job at a time: each aborts the one before. */
export class Newest {
  #running: AbortController | undefined;

  /** Aborts the job before, and gives the signal of the next. */
  start(): AbortSignal {
    this.abort();
    this.#running = new AbortController();
    return this.#running.signal;
  }

  /** The promise of an aborted job never settles, so what awaits it needs no check of its own. */
  run<Result>(job: Job<Result>): Promise<Result> {
    const signal = this.start();
    return new Promise((resolve, reject) => {
      job(signal).then(
        (result) => signal.aborted || resolve(result),
        (error) => signal.aborted || reject(error),
      );
    });
  }

  abort() {
    this.#running?.abort();
  }
}

/** What the job last gave. That stays, with `isBusy` set, while it runs again for new `inputs`. */
export function useNewest<Value>(job: Job<Value>, inputs: readonly unknown[]) {
  const [last, setLast] = useState<{ inputs: typeof inputs; value?: Value; problem?: string }>();
  useEffect(() => {
    const newest = new Newest();
    newest.run(job).then(
      (value) => setLast({ inputs, value }),
      (error) => setLast({ inputs, problem: reasonOf(error) }),
    );
    return () => newest.abort();
  }, inputs);
  const isBusy = !last || inputs.some((input, at) => input !== last.inputs[at]);
  return { value: last?.value, problem: last?.problem, isBusy };
}
