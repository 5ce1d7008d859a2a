// The answer to a request, worked out from what the solver has found so far.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { carrySets } from "../graph/carry";
import type { GraphData } from "../graph/data";
import { type Group, type Namer, sameSets } from "../graph/group";
import type { Family } from "../solver/protocol";
import { netOf } from "../solver/score";
import { pieceAt } from "../solver/sweep";
import { effectsUntil } from "../ui/effects";
import type { ShownGraph } from "./shown";
import type { Solving } from "./solving";

export interface Solution {
  readonly family: Family;
  readonly k: number;
  readonly lambda: number;
}

export type Phase =
  "empty" | "solving" | "improving" | "proving" | "settled" | "refused" | "cancelled" | "failed";

export class Answer {
  readonly #k = computed(() => this.solving.request.value.k);
  readonly #algorithm = computed(() => this.solving.request.value.algorithm);
  readonly #scaleReport = computed(() => this.solving.findings.value.scale);

  /** The λ in force; unknown until the solver has named the one that is meant. */
  readonly lambda = computed(() => {
    const [chosen, report] = [this.solving.request.value.lambda, this.#scaleReport.value];
    if (chosen === "auto") return report?.scale.suggested;
    return chosen ?? (report?.k === this.#k.value ? report.byDefault : undefined);
  });

  readonly sweep = computed(() => this.solving.sweep.value);

  /** The λ slider's range. Just after k changes it is still the last k's. */
  readonly lambdaScale = computed(
    () => this.sweep.value?.story.scale ?? this.#scaleReport.value?.scale,
  );

  readonly #solved = computed(() => {
    const found = this.solving.findings.value.solved;
    return found?.key === this.solving.key.value ? found.outcome : undefined;
  });

  /** Why the chosen algorithm gives no answer here. */
  readonly refusal = computed(() => {
    const solved = this.#solved.value;
    return solved && "refusal" in solved ? solved.refusal : this.on.weightFault.value;
  });

  /** The sweep's best at the λ in force, whichever algorithm is chosen. */
  readonly searched = computed<Family | undefined>(() => {
    const [sweep, lambda] = [this.sweep.value, this.lambda.value];
    return sweep && lambda !== undefined ? pieceAt(sweep.pieces, lambda) : undefined;
  });

  readonly #ownFamily = computed(() => {
    if (this.#algorithm.value === "search" && this.sweep.value) return this.searched.value;
    const solved = this.#solved.value;
    return solved && "family" in solved ? solved.family : undefined;
  });

  readonly #isImproving = computed(
    () => this.#algorithm.value === "search" && !this.sweep.value?.done,
  );

  /** Whether the groups are a saved file's, and the algorithm has not arrived at the same. */
  readonly showsSaved = computed(() => {
    const [saved, own] = [this.solving.savedGroups.value, this.#ownFamily.value];
    if (!saved) return false;
    return !own || this.#isImproving.value || !sameSets(saved, own.subgraphs);
  });

  readonly #family = computed(() =>
    this.showsSaved.value ? this.solving.findings.value.saved?.family : this.#ownFamily.value,
  );

  /** The answer to the request, and never to an earlier one. */
  readonly solution = computed<Solution | undefined>(() => {
    const [family, lambda] = [this.#family.value, this.lambda.value];
    return family && lambda !== undefined ? { family, k: this.#k.value, lambda } : undefined;
  });

  /** Whether it is only the best so far, so that its settings may not give it again. */
  readonly isUnfinished = computed(
    () => this.solution.value !== undefined && !this.showsSaved.value && this.#isImproving.value,
  );

  readonly #boundReport = computed(() => {
    const found = this.solving.findings.value.bound;
    return found?.k === this.#k.value && found.lambda === this.lambda.value ? found : undefined;
  });

  /** No family has a higher net at the k and λ in force. */
  readonly upperBound = computed(() => {
    const [own, lambda] = [this.#ownFamily.value, this.lambda.value];
    const isOptimal = this.#algorithm.value === "exact" && own && lambda !== undefined;
    return isOptimal ? netOf(own, lambda) : this.#boundReport.value?.net;
  });

  readonly phase = computed<Phase>(() => {
    const halted = this.solving.halted.value;
    if (this.on.kLimit.value === 0) return "empty";
    if (this.refusal.value !== undefined) return "refused";
    if (!this.solution.value) return halted ?? "solving";
    if (this.#isImproving.value) return halted ?? "improving";
    return this.#boundReport.value?.final ? "settled" : (halted ?? "proving");
  });

  /** How far the work has come, from 0 to 1, where that is known. */
  readonly progress = computed(() => {
    const found = this.solving.findings.value.progress;
    return found?.key === this.solving.key.value ? found.fraction : undefined;
  });

  readonly #last = signal<{ graph: GraphData; solution?: Solution } | undefined>(undefined);

  /** What is on screen: the solution or, greyed while the next is on its way, the one before. */
  readonly shown = computed(() => {
    if (this.phase.value !== "solving") return this.solution.value;
    const last = this.#last.value;
    return last?.solution && carried(last.solution, last.graph, this.on.graph.value);
  });

  readonly subgraphs = computed(() => this.shown.value?.family.subgraphs);

  /** The sets on screen, with their names and colours. */
  readonly groups = computed<readonly Group[]>(() => {
    const saved = this.solving.savedGroups.value;
    const { givenTo, titleOf } = this.namer.value;
    const asSaved = new Map(saved?.map((group) => [group.vertices.join(), group]));
    return (this.subgraphs.value ?? []).map((set, at) => {
      const { colour, title } = (saved && asSaved.get(set.vertices.join())) ?? {};
      const given = givenTo(set.vertices);
      return {
        isRenamed: given !== undefined,
        vertices: set.vertices,
        name: String(at + 1),
        density: set.density,
        title: given?.title ?? title ?? titleOf(set),
        colour: colour ?? set.colour,
      };
    });
  });

  constructor(
    private readonly on: ShownGraph,
    private readonly solving: Solving,
    private readonly namer: ReadonlySignal<Namer>,
    lifetime: AbortSignal,
  ) {
    effectsUntil(lifetime, () => {
      if (this.phase.value === "solving") return;
      this.#last.value = { graph: on.graph.value, solution: this.solution.value };
    });
  }
}

/** A solution as it stands in an edit of its graph. */
function carried(solution: Solution, from: GraphData, to: GraphData): Solution | undefined {
  if (from === to) return solution;
  const subgraphs = carrySets(solution.family.subgraphs, from, to).map((set) => {
    const [leaders] = carrySets([{ vertices: set.leaders }], from, to);
    return { ...set, leaders: leaders?.vertices ?? set.vertices.slice(0, 1) };
  });
  if (subgraphs.length === 0) return undefined;
  return { ...solution, family: { ...solution.family, subgraphs } };
}
