import type { TablePreview } from "../../pkg/topdense";
import { watched } from "../workers/watched";
import FilesWorker from "./files.worker?worker";
import type { Reply, Results, Tasks } from "./protocol";

interface Watch {
  /** Ends the work, and the promise then never settles. */
  readonly signal?: AbortSignal;
  /** Hears early of a file that is a table, even if it then cannot be read. */
  onTable?(table: TablePreview): void;
}

/** Runs a task in a worker of its own, which gives all its memory back afterwards. */
export function inWorker<Kind extends keyof Tasks>(
  kind: Kind,
  task: Tasks[Kind],
  { signal, onTable }: Watch = {},
): Promise<Results[Kind]> {
  if (signal?.aborted) return new Promise(() => {});
  const worker = watched(new FilesWorker());
  signal?.addEventListener("abort", () => worker.terminate());
  return new Promise<Results[Kind]>((resolve, reject) => {
    const hear = (reply: Reply<Results[Kind]>) => {
      if (signal?.aborted) return;
      if ("table" in reply) onTable?.(reply.table);
      else if ("result" in reply) resolve(reply.result);
      else reject(new Error(reply.problem));
    };
    worker.onmessage = ({ data }) => hear(data);
    worker.onmessageerror = () => hear({ problem: "the browser ran out of memory" });
    worker.onerror = (event) => {
      event.preventDefault();
      hear({ problem: event.message || "the code for files could not be loaded" });
    };
    worker.postMessage({ kind, task });
  }).finally(() => worker.terminate());
}
