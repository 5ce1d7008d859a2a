// A worker's end of `WorkerClient`.
import { reasonOf } from "../ui/format";
import { type Call, isRefusal, NO_WASM, type Reply, type Tasks } from "./protocol";

const reply = (message: Reply) => postMessage(message);

const fail = (id: number, error: unknown) =>
  reply(isRefusal(error) ? { id, refusal: error.message } : { crash: reasonOf(error) });

/** A module that declares one function type with an `externref`, the newest feature that ours use. */
const PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 111, 0);

const hasWasm = () => typeof WebAssembly !== "undefined" && WebAssembly.validate(PROBE);

const isGenerator = (value: unknown): value is Generator =>
  Object.prototype.toString.call(value) === "[object Generator]";

/** Starts each call, in the order of their coming, once `ready` has settled. */
export function serve(tasks: Tasks, ready: Promise<unknown> = Promise.resolve()) {
  let running: { id: number; steps: Generator } | undefined;
  // A message to ourselves queues behind the page's, without the 4 ms that a timer waits.
  const turns = new MessageChannel();

  turns.port1.onmessage = ({ data: id }: MessageEvent<number>) => {
    if (running?.id !== id) return;
    try {
      const { done, value } = running.steps.next();
      const resume = () => turns.port2.postMessage(id);
      if (!done) return value instanceof Promise ? void value.then(resume) : resume();
      reply({ id, result: value });
    } catch (error) {
      fail(id, error);
    }
    running = undefined;
  };

  async function start({ id, name, input }: Call) {
    if (running) reply({ id: running.id, result: undefined });
    running = undefined;
    try {
      const report = (report: unknown) => reply({ id, report });
      const work = tasks[name]?.(input as never, report as never);
      if (!isGenerator(work)) return reply({ id, result: await work });
      running = { id, steps: work };
      turns.port2.postMessage(id);
    } catch (error) {
      fail(id, error);
    }
  }

  const crash = (error: unknown) => reply({ crash: hasWasm() ? reasonOf(error) : NO_WASM });
  ready.catch(crash);
  addEventListener("message", ({ data }: MessageEvent<Call>) => {
    ready.then(() => start(data), crash);
  });

  // A worker that the browser ends sends no event, but its lock is freed. Not every origin has locks.
  const lifeline = `topdense-${Math.random()}`;
  navigator.locks?.request(lifeline, () => new Promise(() => reply({ lifeline }))).catch(() => {});
}
