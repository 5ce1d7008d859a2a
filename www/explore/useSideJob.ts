import { useEffect, useMemo } from "preact/hooks";
import { SolverClient } from "../solver/client";
import type { Job, Report } from "../solver/protocol";
import { useOpenGraph } from "../state/app";
import { showProblem } from "../ui/messages";

const crashed = (reason: string) =>
  showProblem("solver", `This panel's solver stopped (${reason}). Open it again to retry.`);

/**
 * Runs a job in a worker of the component's own, where it cannot hold up the picture. It runs again
 * whenever it is a new object, and `onReport` hears only from the job of its own render.
 */
export function useSideJob(job: Job | undefined, onReport: (report: Report) => void) {
  const { topology, weightFault, Worker } = useOpenGraph();
  const client = useMemo(() => new SolverClient(Worker, { crashed }), []);
  useEffect(() => () => client.stop(), []);
  useEffect(() => {
    if (job && !weightFault.peek()) client.ask(topology.peek(), job, onReport);
  }, [topology.value, job]);
}
