// Keeps a solver at work on the newest request, and collects what it finds.
import { batch, computed, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { carrySets } from "../graph/carry";
import { baseOf, type GraphData } from "../graph/data";
import type { Group } from "../graph/group";
import { SolverClient } from "../solver/client";
import { type Job, type Report, type Request, sweepKey, workKey } from "../solver/protocol";
import { type Lenders, pieceAt, type Sweep, sweepOf } from "../solver/sweep";
import { effectsUntil } from "../ui/effects";
import { dismiss, showNote, showProblem } from "../ui/messages";
import type { WorkerKind } from "../workers/client";
import { NO_WASM } from "../workers/protocol";
import { type ShownGraph, type ValidWhile, validWhile } from "./shown";

/** The latest report of each kind. Each says which request it holds for. */
type Findings = { readonly [R in Exclude<Report, { kind: "sweep" }> as R["kind"]]?: R };

export type SavedGroup = Pick<Group, "vertices" | "title" | "colour">;

/** The least recent sweeps are let go once their sets have this many members together: 80 MB. */
const MOST_MEMBERS_KEPT = 10_000_000;

/** The values of k to prepare while idle, as steps from the present one. */
const NEIGHBOURS = [1, -1, 2, -2];
/** On a larger graph a second sweep could cost the memory that the first needs. */
const MOST_EDGES_TO_PREPARE = 1_000_000;

export class Solving {
  readonly findings: ValidWhile<Findings>;
  /** By their keys, the most recent last. Going back to an earlier k is then a look-up. */
  readonly sweeps: ValidWhile<ReadonlyMap<string, Sweep>>;
  /** The groups of a saved file. They stand in for the answer until a setting moves. */
  readonly savedGroups: ValidWhile<readonly SavedGroup[] | undefined>;
  /** Why the solver is not working on the request, if it is not. */
  readonly halted = signal<"cancelled" | "failed" | undefined>(undefined);

  readonly key = computed(() => workKey(this.request.value, this.on.topology.value.vertexCount));
  /** The lender's finished sweep for this request, if it has one. */
  readonly borrowed = computed(() => {
    const sweep = this.lender?.sweeps.value.get(sweepKey(this.request.value));
    return sweep?.done && this.request.value.algorithm === "search" ? sweep : undefined;
  });
  readonly sweep: ReadonlySignal<Sweep | undefined> = computed(
    () => this.borrowed.value ?? this.sweeps.value.get(sweepKey(this.request.value)),
  );

  readonly #client: SolverClient;
  /** A second crash before the same work is finished would only be followed by a third. */
  readonly #crashedOn: ValidWhile<string | undefined>;
  /** The last finished sweep, whose colours pass to the sweep of an edit. */
  #finished: { graph: GraphData; sweep: Sweep } | undefined;

  /** `task` says what the worker is for just now. A pause lets it finish what it has begun. */
  constructor(
    private readonly on: ShownGraph,
    readonly request: ReadonlySignal<Request>,
    private readonly task: ReadonlySignal<"explore" | "suggest" | "pause" | "stop">,
    Worker: WorkerKind,
    lifetime: AbortSignal,
    private readonly lender?: Solving,
  ) {
    const question = computed(() => [on.topology.value, request.value]);
    this.findings = validWhile(on.topology, {});
    this.sweeps = validWhile<ReadonlyMap<string, Sweep>>(on.topology, new Map());
    this.savedGroups = validWhile<readonly SavedGroup[] | undefined>(question, undefined);
    this.#crashedOn = validWhile<string | undefined>(on.topology, undefined);
    this.#client = new SolverClient(
      Worker,
      {
        finished: () => this.#crashedOn.set(undefined),
        crashed: (reason) => this.#recover(reason),
      },
      lender ? "pinned answer" : "answer",
    );
    lifetime.addEventListener("abort", () => this.#client.stop());
    // What is prepared ahead depends on whether the tab is shown.
    const askAgain = () => {
      const isSearching = task.peek() === "explore" && request.peek().algorithm === "search";
      if (isSearching && !this.halted.peek()) this.#ask();
    };
    globalThis.document?.addEventListener("visibilitychange", askAgain, { signal: lifetime });
    // A graph is opened before its settings are, and only the last of such changes is worth asking.
    queueMicrotask(() =>
      effectsUntil(lifetime, () => {
        if (task.value === "stop") this.#client.stop();
        else if (task.value !== "pause" && [question.value, this.savedGroups.value]) this.resume();
      }),
    );
  }

  showSaved(groups: readonly SavedGroup[] | undefined) {
    batch(() => {
      this.findings.set({ ...this.findings.peek(), saved: undefined });
      this.savedGroups.set(groups);
    });
  }

  cancel() {
    this.#client.stop();
    this.halted.value = "cancelled";
  }

  resume() {
    untracked(() => {
      if (this.halted.value === "failed") dismiss("solver");
      this.halted.value = undefined;
      this.#ask();
    });
  }

  #ask() {
    const { kLimit, weightFault, topology } = this.on;
    if (kLimit.peek() === 0 || weightFault.peek()) return this.#client.stop();
    const [asked, request] = [topology.peek(), this.request.peek()];
    const saved = this.savedGroups.peek()?.map(({ vertices }) => vertices);
    this.#noteFinished();
    const [hasSweep, ahead] = [this.sweep.peek()?.done, this.#neighboursToPrepare()];
    const isSuggesting = this.task.peek() === "suggest";
    const job: Job = isSuggesting
      ? { kind: "suggest" }
      : { kind: "explore", request, saved, hasSweep, ahead };
    this.#client.ask(asked, job, (report) => {
      if (asked !== topology.peek()) return;
      if (report.kind === "sweep") this.#grow(report);
      else this.findings.set({ ...this.findings.peek(), [report.kind]: report });
    });
  }

  #neighboursToPrepare() {
    const request = this.request.peek();
    const fits = this.on.topology.peek().edges.length / 2 <= MOST_EDGES_TO_PREPARE;
    const isWorthIt = fits && request.algorithm === "search" && !this.#crashedOn.peek();
    if (!isWorthIt || this.lender || globalThis.document?.hidden) return [];
    const isMissing = (k: number) => !this.sweeps.peek().get(sweepKey({ ...request, k }))?.done;
    const neighbours = NEIGHBOURS.map((step) => request.k + step);
    return neighbours.filter((k) => k >= 1 && k <= this.on.kLimit.peek() && isMissing(k));
  }

  #noteFinished() {
    const sweep = this.sweep.peek();
    if (sweep?.done) this.#finished = { graph: this.on.graph.peek(), sweep };
  }

  #grow(report: Report & { kind: "sweep" }) {
    const sweeps = new Map(this.sweeps.peek());
    const before = sweeps.get(report.key);
    // A restarted worker can only arrive at the same result again.
    if (before?.done) return;
    const sweep = sweepOf(report, this.#lenders(), before);
    sweeps.delete(report.key);
    let members = 0;
    for (const [key, kept] of [...sweeps].reverse()) {
      members += kept.members;
      if (members > MOST_MEMBERS_KEPT && kept !== this.sweep.peek()) sweeps.delete(key);
    }
    this.sweeps.set(sweeps.set(report.key, sweep));
    this.#noteFinished();
  }

  /** After an edit, the groups that were on screen before it lend their colours. */
  #lenders(): Lenders {
    const [finished, graph] = [this.#finished, this.on.graph.peek()];
    if (finished && baseOf(finished.graph).edges !== baseOf(graph).edges) {
      const { pieces, story } = finished.sweep;
      const chosen = this.request.peek().lambda;
      const lambda = typeof chosen === "number" ? chosen : story.scale.suggested;
      const firstOfRows = pieceAt(pieces, lambda)?.subgraphs.filter(({ lane }) => lane === 0) ?? [];
      return { references: carrySets(firstOfRows, finished.graph, graph), lambda };
    }
    return { references: this.findings.peek().suggestion?.references ?? [] };
  }

  #recover(reason: string) {
    const again = this.#crashedOn.peek() === this.key.peek();
    this.#crashedOn.set(this.key.peek());
    if (reason === NO_WASM) {
      this.halted.value = "failed";
      showProblem("solver", `Nothing can be solved: ${NO_WASM}.`);
    } else if (again) {
      this.halted.value = "failed";
      const advice = /load|fetch|network|WebAssembly/i.test(reason)
        ? "Check the connection, and reload the page."
        : "If it ran out of memory, try a lower k or another algorithm.";
      showProblem("solver", `The solver stopped again (${reason}). ${advice}`);
    } else {
      this.#ask();
      showNote("solver", `The solver stopped (${reason}) and was started again.`);
    }
  }
}
