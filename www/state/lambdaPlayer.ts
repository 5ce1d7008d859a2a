// The ways to move λ: directly, from one change of the answer to the next, and by playing.
import { computed, signal } from "@preact/signals";
import { axisOf, POSITIONS } from "../solver/axis";
import type { Price } from "../solver/protocol";
import { nextChange, pieceAt } from "../solver/sweep";
import { effectsUntil } from "../ui/effects";
import { dismiss } from "../ui/messages";
import type { Answer } from "./answer";
import type { Settings } from "./settings";
import type { ShownGraph } from "./shown";

const PLAY_MILLISECONDS = 12_000;
const FRESH_MILLISECONDS = 2200;

export class LambdaPlayer {
  readonly isPlaying = signal(false);
  /** Whether the last change of the answer was only just made. */
  readonly isFresh = signal(false);
  readonly #move = signal<{ from: number; to: number } | undefined>(undefined);

  readonly axis = computed(() => {
    const scale = this.answer.lambdaScale.value;
    return scale && axisOf(scale);
  });

  /** What the controls show: the last λ stands in while a new default is on its way. */
  readonly lambda = computed(() => this.answer.lambda.value ?? this.answer.shown.value?.lambda);

  readonly position = computed(() => {
    const [axis, at] = [this.axis.value, this.lambda.value];
    return axis && at !== undefined ? Math.round(axis.share(at) * POSITIONS) : POSITIONS / 2;
  });

  readonly #sweep = computed(() =>
    this.settings.algorithm.value === "search" ? this.answer.sweep.value : undefined,
  );

  /** The last move that changed the answer. It is looked up again as the sweep improves. */
  readonly #crossing = computed(() => {
    const [pieces, move] = [this.#sweep.value?.pieces, this.#move.value];
    if (!pieces || !move) return undefined;
    const [before, after] = [pieceAt(pieces, move.from), pieceAt(pieces, move.to)];
    return before && after && before !== after ? { pieces, before, after } : undefined;
  });

  /** That move, while the answer that it led to is on screen. */
  readonly lastChange = computed(() =>
    this.#crossing.value?.after === this.answer.searched.value ? this.#crossing.value : undefined,
  );

  constructor(
    private readonly on: ShownGraph,
    private readonly answer: Answer,
    private readonly settings: Settings,
    lifetime: AbortSignal,
  ) {
    const sweepKey = computed(() => this.#sweep.value?.key);
    effectsUntil(
      lifetime,
      () => this.#watchMoves([on.topology.value, sweepKey.value]),
      () => (this.isPlaying.value ? this.#play() : undefined),
    );
  }

  set(lambda: Price) {
    if (lambda === undefined) return;
    this.isPlaying.value = false;
    this.settings.set({ lambda });
    dismiss("lambda");
  }

  togglePlaying() {
    this.isPlaying.value = !this.isPlaying.peek();
  }

  /** A λ in the sweep's previous (−1) or next (1) answer. */
  neighbour(way: -1 | 1) {
    const { sweep, lambda } = this.answer;
    if (!sweep.value || lambda.value === undefined) return undefined;
    return nextChange(sweep.value.pieces, sweep.value.story.scale, lambda.value, way);
  }

  /** Each sweep has a story of its own, so the watch starts afresh for each. */
  #watchMoves(_sweep: unknown) {
    this.#move.value = undefined;
    let from = this.answer.lambda.peek();
    let fading: ReturnType<typeof setTimeout> | undefined;
    return this.answer.lambda.subscribe((to) => {
      const all = this.#sweep.peek()?.pieces ?? [];
      if (from !== undefined && to !== undefined && pieceAt(all, from) !== pieceAt(all, to)) {
        [this.#move.value, this.isFresh.value] = [{ from, to }, true];
        clearTimeout(fading);
        fading = setTimeout(() => {
          this.isFresh.value = false;
        }, FRESH_MILLISECONDS);
      }
      from = to;
    });
  }

  #play() {
    const { settings, position, on } = this;
    const [graph, view] = [on.topology.peek(), settings.lesson.peek()];
    // The opening λ is mid-range, and the story starts at the left.
    const goesOn = position.peek() < POSITIONS && typeof settings.lambda.peek() === "number";
    let next = goesOn ? position.peek() + 1 : 0;
    const timer = setInterval(() => {
      if (next > POSITIONS || on.topology.peek() !== graph || settings.lesson.peek() !== view) {
        this.isPlaying.value = false;
      } else if (this.answer.phase.peek() !== "solving") {
        settings.set({ lambda: this.axis.peek()?.lambdaAt(next++) });
      }
    }, PLAY_MILLISECONDS / POSITIONS);
    return () => clearInterval(timer);
  }
}
