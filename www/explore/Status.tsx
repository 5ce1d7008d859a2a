import type { Phase } from "../state/answer";
import { useOpenGraph } from "../state/app";
import { DEFAULTS } from "../state/settings";
import { closed } from "../ui/format";
import { NO_WASM } from "../workers/protocol";

const WORK: Partial<Record<Phase, string>> = {
  solving: "Solving…",
  improving: "Still improving…",
};

/** Work in progress, with a way to stop it; or stopped work, with a way to start it again. */
export function Status() {
  return (
    <div class="statuses">
      <SolverStatus />
      <LayoutStatus />
    </div>
  );
}

function LayoutStatus() {
  const { layout } = useOpenGraph();
  const [failure, progress] = [layout.failure.value, layout.progress.value];
  // The solver has said so already, and another try cannot help.
  if (failure === NO_WASM) return null;
  if (failure !== undefined) {
    return (
      <div class="hint line status" role="alert">
        The graph could not be laid out: {closed(failure)}
        <button type="button" onClick={() => layout.retry()}>
          Lay out again
        </button>
      </div>
    );
  }
  return progress === 1 ? null : (
    <div class="hint line status working">
      Drawing the map…
      <progress aria-label="Layout" value={progress} />
    </div>
  );
}

function SolverStatus() {
  const { answer, solving, settings } = useOpenGraph();
  const { phase, progress, showsSaved, solution } = answer;
  const work = WORK[phase.value];
  const stopped = phase.value === "cancelled" || phase.value === "failed";
  if (phase.value === "settled" && showsSaved.value) {
    return (
      <div class="hint line status">
        These are the groups as saved. {settings.algorithm.value} now finds others.
        <button type="button" onClick={() => solving.showSaved(undefined)}>
          Show those
        </button>
      </div>
    );
  }
  if (!work && !stopped) return null;
  const ending = solution.value ? "best so far" : "no answer yet";
  return (
    <div class={work ? "hint line status working" : "hint line status"}>
      {work ?? `${phase.value === "cancelled" ? "Cancelled" : "Stopped"}: ${ending}`}
      {work && (
        <progress key={progress.value === undefined} aria-label="Progress" value={progress.value} />
      )}
      <button type="button" onClick={() => (work ? solving.cancel() : solving.resume())}>
        {work ? "Cancel" : "Solve again"}
      </button>
    </div>
  );
}

/** Why the picture has no groups, where that is for the user to mend. */
export function NoAnswer() {
  const { answer, settings, weightFault } = useOpenGraph();
  const { phase, refusal } = answer;
  if (phase.value === "empty") {
    return (
      <p class="card line no-answer" role="status">
        There is nothing to solve yet: a graph needs at least two vertices.
      </p>
    );
  }
  if (refusal.value === undefined) return null;
  return (
    <div class="card line no-answer">
      <p role="alert">No answer: {closed(refusal.value)}</p>
      {settings.algorithm.value !== DEFAULTS.algorithm && !weightFault.value && (
        <button type="button" onClick={() => settings.set({ algorithm: DEFAULTS.algorithm })}>
          Use {DEFAULTS.algorithm}
        </button>
      )}
    </div>
  );
}
