import init from "../../pkg/page/engine";
import wasm from "../../pkg/page/engine_bg.wasm?url";
import { finish } from "../ui/steps";
import { serve } from "../workers/serve";
import { type Job, layOut, type Places } from "./layOut";

const tasks = {
  map: (job: Job, report: (places: Places) => void) => layOut(job, report),
  /** For the lessons, which ask for several small graphs at once: none may drop another. */
  whole: (job: Job) => finish(layOut(job, () => {})).positions,
};

export type LayoutTasks = typeof tasks;

serve(tasks, init({ module_or_path: wasm }));
