// Which lesson is being given on which graph, and how far it has got.
import { batch, computed, signal, untracked } from "@preact/signals";
import { clamp } from "../draw/geometry";
import type { GraphData } from "../graph/data";
import type { App } from "../state/app";
import { EXERCISES, type SettingValues } from "../state/settings";
import { effectsUntil } from "../ui/effects";
import { quoted, reasonOf } from "../ui/format";
import { dismiss, showProblem } from "../ui/messages";
import { Newest } from "../ui/newest";
import { provided } from "../ui/provided";
import { LessonClient } from "./engine/client";
import { LESSONS, type Lesson, type NamedSlide, prepare } from "./lessons";
import { nameOfReleased } from "./lessons/released";
import { type Place, positionOnRoute, ROUTE } from "./lessons/route";
import type { Slide } from "./parts/step";

interface Request {
  readonly lesson: Lesson;
  /** The user's graph, which only a lesson that runs on its examples leaves aside. */
  readonly graph: GraphData;
  readonly runOn: SettingValues["runOn"];
}

export interface Prepared extends Request {
  /** How many of the graph's vertices are on offer, if it has too many for the lesson. */
  readonly partSize?: number;
  /** None when there is a `refusal`. */
  readonly slides: readonly NamedSlide[];
  readonly refusal?: string;
}

/** The values of `lesson` under which the Learn view lists the paper's results, and all steps. */
export const [PAPER, CONTENTS] = ["paper", "contents"];
/** Stands for any lesson's last step, until its name is known. */
const LAST = "last";

/** Where the step that the address names is; −1 if the lesson has no such step. */
function find({ lesson, slides }: Prepared, wanted: string | number) {
  const name = nameOfReleased(lesson.name, wanted);
  return name === LAST ? slides.length - 1 : slides.findIndex(([each]) => each === name);
}

/** Tells of a name in the address that is not among `known`, until the result is called. */
export function warnOf(kind: string, name: string, known: readonly string[]) {
  const text = `There is no ${kind} named ${quoted(name)}; the ${kind}s are ${known.join(", ")}.`;
  untracked(() => showProblem(kind, text));
  return () => dismiss(kind);
}

/** The state of the Learn view. It is made when the view opens, and ends with `lifetime`. */
export class Course {
  readonly client: LessonClient;
  /** The last lesson to be ready. It stays on show while the next is prepared. */
  readonly prepared = signal<Prepared | undefined>(undefined);
  /** The position that the step on show had when the next lesson was asked for. */
  readonly #lastPosition = signal(0);
  readonly #answers = signal<ReadonlyMap<Slide | undefined, number>>(new Map());

  readonly isLesson = computed(() => {
    const name = this.settings.lesson.value;
    return name !== undefined && ![EXERCISES, PAPER, CONTENTS].includes(name);
  });
  readonly lesson = computed(
    () => LESSONS.find(({ name }) => name === this.settings.lesson.value) ?? LESSONS[0],
  );
  readonly request = computed(() => ({
    lesson: this.lesson.value,
    graph: this.app.open.value.graph.value,
    runOn: this.settings.runOn.value,
  }));
  readonly isPreparing = computed(() => {
    const [shown, { lesson, graph, runOn }] = [this.prepared.value, this.request.value];
    return shown?.lesson !== lesson || shown.graph !== graph || shown.runOn !== runOn;
  });

  readonly slides = computed(() => this.prepared.value?.slides ?? []);
  /** The step on show. While another lesson is prepared, the setting already belongs to that one. */
  readonly #inLesson = computed(() => {
    const shown = this.prepared.value;
    if (!shown || this.isPreparing.value) return this.#lastPosition.value;
    return Math.max(0, find(shown, this.settings.step.value));
  });
  readonly stepName = computed(() => this.slides.value[this.#inLesson.value]?.[0]);
  readonly #slide = computed(() => this.slides.value[this.#inLesson.value]?.[1]);
  readonly step = computed(() => this.#slide.value?.());
  /** What was last answered to the step's question. */
  readonly answer = computed(() => this.#answers.value.get(this.#slide.value));

  readonly #onRoute = computed(() => {
    const [{ route, step }, { name }] = [this.settings, this.lesson.value];
    return route.value ? positionOnRoute(name, nameOfReleased(name, step.value)) : -1;
  });
  readonly isOnRoute = computed(() => this.#onRoute.value >= 0);
  /** The steps that the player goes through: the route's, or else the lesson's. */
  readonly places = computed<readonly Place[]>(() => {
    const lesson = this.lesson.value.name;
    return this.isOnRoute.value ? ROUTE : this.slides.value.map(([step]) => ({ lesson, step }));
  });
  readonly position = computed(() => (this.isOnRoute.value ? this.#onRoute : this.#inLesson).value);

  constructor(private readonly app: App) {
    this.client = new LessonClient(app.Worker);
  }

  get settings() {
    return this.app.settings;
  }

  /** Follows the settings and the open graph. */
  connect(lifetime: AbortSignal) {
    const { settings, isLesson } = this;
    const newest = new Newest();
    lifetime.addEventListener("abort", () => this.client.stop());
    effectsUntil(
      lifetime,
      () => {
        if (!isLesson.value) return;
        const { lesson } = this.request.value;
        newest.run(() => this.prepare(lesson)).then((prepared) => this.#show(prepared));
        return () => {
          newest.abort();
          if (this.client.unanswered > 0) this.client.stop();
        };
      },
      () => this.#nameStep(),
      // Whoever goes to a step or a page that is not on the route has left it.
      () => {
        if (!isLesson.value || !this.isOnRoute.value) settings.set({ route: undefined });
      },
      // Only a lesson can run on the user's graph, so elsewhere Explore shows it.
      () => {
        if (isLesson.value) return;
        this.prepared.value = undefined;
        if (settings.runOn.value === "graph") settings.set({ lesson: undefined });
      },
      () => {
        const name = settings.lesson.value ?? "";
        const known = LESSONS.map((each): string => each.name);
        if (isLesson.value && !known.includes(name)) return warnOf("lesson", name, known);
      },
    );
  }

  canGo(by: 1 | -1) {
    return this.places.value[this.position.value + by] !== undefined || !!this.#beyond(by);
  }

  goTo(next: number) {
    const place = this.places.peek()[clamp(next, 0, this.places.peek().length - 1)];
    if (place && (this.isOnRoute.peek() || !this.isPreparing.peek())) this.settings.set(place);
  }

  go(by: 1 | -1) {
    const next = this.#beyond(by);
    if (next) this.openLesson(next, by > 0 ? 0 : LAST);
    else this.goTo(this.position.peek() + by);
  }

  /** What a remote control does: runs the animation or ends it, answers the question, or moves on. */
  advance() {
    if (this.isPreparing.peek()) return;
    const { animation, question } = this.step.peek() ?? {};
    if (animation && animation.cursor.at < animation.last) {
      animation.cursor.set(animation.isRunning.peek() ? animation.last : animation.cursor.at + 1);
      animation.isRunning.value = animation.cursor.at < animation.last;
    } else if (question && this.answer.peek() !== question.right) this.giveAnswer(question.right);
    else this.go(1);
  }

  giveAnswer(given: number) {
    this.#answers.value = new Map(this.#answers.peek()).set(this.#slide.peek(), given);
  }

  openLesson({ name }: { name: string }, step: string | number = 0) {
    this.settings.set({ lesson: name, step, route: undefined });
  }

  /** Opens a part of the Learn view that is no lesson, and so runs on no graph of the user's. */
  openPage(lesson: string) {
    this.settings.set({ lesson, step: 0, runOn: "example" });
  }

  openExercise(exercise: string) {
    this.settings.set({ lesson: EXERCISES, exercise, step: 0, runOn: "example" });
  }

  /** The lesson's steps, made anew on the graph that the settings ask for. */
  async prepare(lesson: Lesson): Promise<Prepared> {
    const request = { ...this.request.peek(), lesson };
    const [{ graph, runOn }, { client }] = [request, this];
    let partSize: number | undefined;
    try {
      partSize = await client.call("partSize", { lesson: lesson.name, vertices: graph.ids.length });
      const own = runOn === "part" && partSize ? await client.partOf(graph, partSize) : graph;
      const given = runOn === "example" ? undefined : own;
      return { ...request, partSize, slides: await prepare(lesson, given, client.openExample) };
    } catch (error) {
      return { ...request, partSize, slides: [], refusal: reasonOf(error) };
    }
  }

  /** The lesson that a step off either end leads to. Only a presentation runs on by itself. */
  #beyond(by: number) {
    const isAtEnd = this.slides.value[this.position.value + by] === undefined;
    const runsOn = isAtEnd && this.settings.mode.value === "present" && !this.isPreparing.value;
    return runsOn && !this.isOnRoute.value
      ? LESSONS[LESSONS.indexOf(this.lesson.value) + by]
      : undefined;
  }

  #show(prepared: Prepared) {
    batch(() => {
      this.prepared.value = prepared;
      this.#answers.value = new Map();
    });
  }

  /** Puts the step's name in the address in place of a number, or tells of an unknown one. */
  #nameStep() {
    const shown = this.prepared.value;
    const step = this.stepName.value;
    const wanted = this.settings.step.value;
    if (!shown || !step || this.isPreparing.value) return undefined;
    this.#lastPosition.value = this.#inLesson.value;
    if (find(shown, wanted) >= 0) return this.settings.set({ step });
    const names = shown.slides.map(([name]) => name);
    return warnOf("step", `${wanted}`, names);
  }
}

export const [CourseProvider, useCourse] = provided<Course>();
