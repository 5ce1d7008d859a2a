// What a layout's worker serves. It runs the solver's script, so the page fetches the bindings once.
import { finish } from "../ui/steps";
import { type Job, layOut, type Places } from "./layOut";

export const layoutTasks = {
  map: (job: Job, report: (places: Places) => void) => layOut(job, report),
  /** For the lessons, which ask for several small graphs at once: none may drop another. */
  whole: (job: Job) => finish(layOut(job, () => {})).positions,
};

export type LayoutTasks = typeof layoutTasks;
