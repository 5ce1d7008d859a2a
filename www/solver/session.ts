// The worker's jobs on one graph. Each is a generator that yields wherever it may be dropped.

import { compare, Engine, type SearchTask } from "../../pkg/page/engine";
import { membersOf } from "../graph/group";
import type { WorkerKind } from "../workers/client";
import { isRefusal } from "../workers/protocol";
import { referencesOf, rowColours } from "./colouring";
import { SearchPool } from "./pool";
import {
  type Context,
  type Family,
  type Job,
  named,
  type Outcome,
  type Report,
  type Request,
  type Sets,
  sweepKey,
  type Topology,
  workKey,
} from "./protocol";

type Send = (report: Report) => void;
type Steps = Generator<undefined | Promise<unknown>>;

const PROGRESS_MILLISECONDS = 120;
/** Each report of a sweep has the page draw again, on a core that the searches could use. */
const REPORT_MILLISECONDS = 2000;
/** For this long, no groups are better than a sweep's unfinished ones. */
const FIRST_REPORT_MILLISECONDS = 200;
/** On two cores, helpers leave the page this long to draw a sweep's first groups. */
const DRAWING_MILLISECONDS = 150;
/** Past this many edges, listing, peeling and the eigenvalues keep the user waiting. */
const LARGE_EDGES = 12_000;
/** The page counts as idle once it has asked nothing for this long. */
const IDLE_MILLISECONDS = 500;
/** Past this many edges times k, the sweep is too dear to run only for the chart's sake. */
const SMALL_WORK = 200_000;
/** Enough for the eigenvalues of a small graph. A larger one's wait until the sweep is done. */
const EARLY_BOUND_STEPS = 20;

function refusalOf(error: unknown): Outcome {
  if (isRefusal(error)) return { refusal: error.message };
  throw error;
}

export class Session {
  #built: Engine | undefined;
  #suggested: (Report & { kind: "suggestion" }) | undefined;
  /** The sets that were peeled for the suggestion. */
  #peeled: Sets = [];
  #pool: SearchPool | undefined;
  #boundIsFinal = false;
  /** The work whose outcome the page already has. */
  #solved: string | undefined;
  /** `reported` is its checksum at its last report. */
  #sweep: { key: string; over?: boolean; reported?: number; drawnAt: number } = {
    key: "",
    drawnAt: 0,
  };
  #progressSentAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly topology: Topology,
    private readonly Helper: WorkerKind,
    private readonly cores: number,
  ) {}

  get #engine() {
    this.#built ??= new Engine(
      this.topology.vertexCount,
      this.topology.edges,
      this.topology.weighting,
    );
    return this.#built;
  }

  get #suggestion() {
    if (!this.#suggested) {
      const { sets, ...rest } = this.#engine.suggestedK();
      const { subgraphs } = this.#engine.describe(sets);
      this.#peeled = sets;
      this.#suggested = { kind: "suggestion", ...rest, references: referencesOf(subgraphs) };
    }
    return this.#suggested;
  }

  #contextOf(sets: Sets, known: Sets | undefined): Context {
    const context = this.#engine.context(sets);
    if (!known) return context;
    const grown = sets.map((set, at) =>
      [...set, ...(context.halos[at] ?? [])].sort((u, v) => u - v),
    );
    return { ...context, recovery: compare(sets, known), f1WithHalos: compare(grown, known).f1 };
  }

  free() {
    this.#pool?.stop();
    this.#built?.free();
  }

  /** One search of another worker's sweep. */
  *search(task: SearchTask) {
    this.#engine.startSearch(task);
    for (;;) {
      const sets = this.#engine.stepSearch();
      if (sets) return sets;
      yield;
    }
  }

  *run(job: Job, send: Send): Steps {
    if (job.kind === "explore") yield* this.#explore(job, send);
    else if (job.kind === "compare") {
      for (const algorithm of job.algorithms) {
        this.#solve({ ...job.request, algorithm }, send);
        yield;
      }
    } else if (job.kind === "suggest") send(this.#suggestion);
    else if (job.kind === "context") {
      for (const [family, sets] of job.families.entries()) {
        send({ kind: "context", family, context: this.#contextOf(sets, job.known) });
        yield;
      }
    } else if (job.kind === "memberships") {
      send({ kind: "memberships", memberships: this.#engine.memberships(job.sets, job.vertex) });
    } else send({ kind: "overlaps", matrix: this.#engine.overlaps(job.sets) });
  }

  /** In the order that the user needs them: the answer, its bound, the rest of the chart. */
  *#explore(job: Job & { kind: "explore" }, send: Send): Steps {
    const { request, saved, hasSweep, ahead = [] } = job;
    const { k, algorithm } = request;
    const [scale, byDefault] = [this.#engine.lambdaScale(k), this.#engine.defaultLambda(k)];
    const lambda = this.#lambdaOf(request);
    // Every answer takes its colours from the suggestion, which must therefore come first.
    if (!this.#suggested) send(this.#suggestion);
    send({ kind: "scale", k, scale, byDefault });
    if (saved) send({ kind: "saved", family: this.#describe(saved) });

    const key = workKey(request, this.topology.vertexCount);
    if (this.#sweep.key !== sweepKey(request) || (this.#sweep.over && !hasSweep)) {
      this.#sweep = { key: sweepKey(request), drawnAt: Infinity };
      if (!hasSweep && this.#hasStandIn(request)) {
        const family = this.#describe(this.#peeled.slice(0, k));
        send({ kind: "solved", algorithm, key, outcome: { family } });
        [this.#solved, this.#sweep.drawnAt] = [undefined, 0];
        yield;
      }
    }
    this.#sweep.over ||= hasSweep === true;

    if (algorithm === "search") yield* this.#sweepUntil("settled", request, lambda, send);
    else if (key !== this.#solved) {
      this.#solve(request, send);
      this.#solved = key;
      yield;
    }

    yield* this.#bound(k, lambda, this.#edges > LARGE_EDGES ? 0 : EARLY_BOUND_STEPS, send);
    if (algorithm === "search") yield* this.#sweepUntil("done", request, lambda, send);
    if (!this.#boundIsFinal) yield* this.#bound(k, lambda, Number.POSITIVE_INFINITY, send);
    if (this.#edges * k <= SMALL_WORK) yield* this.#sweepUntil("done", request, lambda, send);
    yield new Promise((resolve) => setTimeout(resolve, ahead.length && IDLE_MILLISECONDS));
    for (const k of ahead) yield* this.#prepare({ ...request, k }, lambda, send);
  }

  /** A sweep that nobody waits for takes only this worker's core, and is sent only when done. */
  *#prepare(request: Request, focus: number, send: Send): Steps {
    try {
      for (;;) {
        const step = this.#engine.sweepStep(request.k, request.seed, focus);
        if (step.done) return send(this.#report(request, true));
        yield step.waiting ? this.#pool?.nextResult() : undefined;
      }
    } catch (error) {
      refusalOf(error);
    }
  }

  *#bound(k: number, lambda: number, mostSteps: number, send: Send) {
    const report = () => {
      const net = this.#engine.upperBound(k, lambda);
      send({ kind: "bound", k, lambda, net, final: this.#boundIsFinal });
    };
    if (!this.#boundIsFinal) report();
    for (let step = 0; step < mostSteps && !this.#boundIsFinal; step++) {
      yield;
      this.#boundIsFinal = this.#engine.refineBound();
    }
    if (this.#boundIsFinal) report();
    yield;
  }

  #lambdaOf({ k, lambda }: Request) {
    if (lambda === "auto") return this.#engine.lambdaScale(k).suggested;
    return lambda ?? this.#engine.defaultLambda(k);
  }

  #describe(sets: Sets): Family {
    const { story, subgraphs, density, overlap } = this.#engine.describe(sets);
    const [chapter = { roles: [], shared: 0 }] = story.chapters;
    return {
      subgraphs: named(
        subgraphs,
        rowColours(story, () => subgraphs, this.#suggestion.references),
        chapter,
      ),
      shared: chapter.shared,
      density,
      overlap,
    };
  }

  #solve(request: Request, send: Send) {
    const key = workKey(request, this.topology.vertexCount);
    const lambda = this.#lambdaOf(request);
    let outcome: Outcome;
    try {
      const progress = (fraction: number) => this.#progress(key, fraction, send);
      const { subgraphs } = this.#engine.solve({ ...request, lambda }, progress);
      outcome = { family: this.#describe(membersOf(subgraphs)) };
    } catch (error) {
      outcome = refusalOf(error);
    }
    send({ kind: "solved", algorithm: request.algorithm, key, outcome });
  }

  *#sweepUntil(goal: "settled" | "done", request: Request, focus: number, send: Send): Steps {
    const [sweep, key] = [this.#sweep, sweepKey(request)];
    const pause = sweep.reported === undefined ? FIRST_REPORT_MILLISECONDS : REPORT_MILLISECONDS;
    let due = performance.now() + pause;
    this.#pool ??= new SearchPool(this.#engine, this.topology, this.Helper, this.cores);
    try {
      for (let workers = 0; !sweep.over; ) {
        const isCoreFree = this.cores > 2 || performance.now() > sweep.drawnAt;
        if (workers > 0 && isCoreFree) this.#pool.handOut(request, focus, workers);
        const step = this.#engine.sweepStep(request.k, request.seed, focus);
        const reached = step.done || step[goal];
        // Unfinished peeling is worse than the stand-in.
        const isQuiet = step.peeling && this.#hasStandIn(request);
        const isDue = reached || (!isQuiet && performance.now() > due);
        if (step.done || (isDue && step.checksum !== sweep.reported)) {
          send(this.#report(request, step.done));
          sweep.reported = step.checksum;
          due = performance.now() + REPORT_MILLISECONDS;
          sweep.drawnAt = Math.min(sweep.drawnAt, performance.now() + DRAWING_MILLISECONDS);
        } else this.#progress(key, step.progress, send);
        sweep.over = step.done;
        if (reached) return;
        workers = step.workers;
        yield step.waiting ? this.#pool.nextResult() : undefined;
      }
    } catch (error) {
      if (request.algorithm !== "search") return void refusalOf(error);
      send({ kind: "solved", algorithm: request.algorithm, key, outcome: refusalOf(error) });
      this.#solved = undefined;
    }
  }

  #report(request: Request, done: boolean): Report {
    const found = this.#engine.sweepSoFar(request.k, request.seed);
    return { kind: "sweep", key: sweepKey(request), helped: this.#pool?.finished, done, ...found };
  }

  get #edges() {
    return this.topology.edges.length / 2;
  }

  /** Whether the first k sets that were peeled for the suggestion are shown until there are better. */
  #hasStandIn({ algorithm, k }: Request) {
    return algorithm === "search" && this.#edges > LARGE_EDGES && k <= this.#peeled.length;
  }

  #progress(key: string, fraction: number, send: Send) {
    if (performance.now() - this.#progressSentAt < PROGRESS_MILLISECONDS) return;
    this.#progressSentAt = performance.now();
    send({ kind: "progress", key, fraction });
  }
}
