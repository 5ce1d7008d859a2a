// Runs the newest job a step at a time. Its helpers are copies of it, which run only searches.

import init, { type SearchTask } from "../../pkg/page/engine";
import wasm from "../../pkg/page/engine_bg.wasm?url";
import { layoutTasks } from "../layout/tasks";
import { serve } from "../workers/serve";
import type { Job, Report, Topology } from "./protocol";
import { Session } from "./session";

let session: Session | undefined;

/** Only the single file's workers have this; see scripts/page/single-file.mjs. */
declare const addressOfCopy: (() => string) | undefined;

/** Only the unbuilt sources are modules, which file:// would refuse. */
class Helper extends Worker {
  constructor(options?: WorkerOptions) {
    const address = typeof addressOfCopy === "function" ? addressOfCopy() : location.href;
    super(address, { ...options, type: import.meta.env.DEV ? "module" : "classic" });
  }
}

function open(topology: Topology | undefined) {
  if (!topology) return;
  session?.free();
  session = new Session(topology, Helper, navigator.hardwareConcurrency || 1);
}

function* run(job: Job, send: (report: Report) => void) {
  if (session) yield* session.run(job, send);
  return "finished" as const;
}

const tasks = {
  /** The graph comes only when the worker lacks it. */
  run({ job, topology }: { job: Job; topology?: Topology }, send: (report: Report) => void) {
    open(topology);
    return run(job, send);
  },
  search({ task, topology }: { task: SearchTask; topology?: Topology }) {
    open(topology);
    return session?.search(task);
  },
};

export type SolverTasks = typeof tasks;

serve({ ...tasks, ...layoutTasks }, init({ module_or_path: wasm }));
