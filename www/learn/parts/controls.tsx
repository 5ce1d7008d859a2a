// What a student moves.
import { type Signal, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../../draw/geometry";

/** A position among `count`, from 0. */
export interface Cursor {
  readonly at: number;
  readonly count: number;
  /** It may return a promise, which settles when the figures show the position. */
  set(at: number): unknown;
}

/** `show` hears of each move. */
export function cursor(count: number, start = 0, show?: (at: number) => unknown): Cursor {
  const within = (at: number) => clamp(at, 0, count - 1);
  const at = signal(within(start));
  return {
    get at() {
      return at.value;
    },
    count,
    set(next) {
      at.value = within(next);
      return show?.(at.peek());
    },
  };
}

/** Moves a cursor on by itself, up to the position `last`. */
export interface Animation {
  readonly cursor: Cursor;
  readonly last: number;
  /** What its button says. */
  readonly label: string;
  readonly isRunning: Signal<boolean>;
}

export function animate(cursor: Cursor, last = cursor.count - 1): Animation {
  return { cursor, last, label: "Run through", isRunning: signal(false) };
}

/** An animation of one move, which puts in the answer to a step's task. */
export function reveal(show: () => unknown): Animation {
  return { ...animate(cursor(2, 0, show)), label: "Show an answer" };
}

/** A run lasts about this long, unless its positions would then stay too long or too briefly. */
const RUN_MILLISECONDS = 9000;

/** Starts and stops an animation, which runs only while this is on screen. */
export function RunButton({ cursor, last, label, isRunning }: Animation) {
  const run = (isOn: boolean) => {
    isRunning.value = isOn && cursor.at < last;
  };
  useEffect(() => () => run(false), [cursor]);
  useEffect(() => {
    run(isRunning.value);
    if (!isRunning.value) return;
    const timer = setTimeout(
      () => cursor.set(cursor.at + 1),
      clamp(RUN_MILLISECONDS / last, 20, 1400),
    );
    return () => clearTimeout(timer);
  }, [isRunning.value, cursor.at]);
  function toggle() {
    if (!isRunning.value) cursor.set(cursor.at < last ? cursor.at + 1 : 0);
    run(!isRunning.value && last > 1);
  }
  return (
    <button type="button" class="learn-run" onClick={toggle}>
      {isRunning.value ? "Stop" : label}
    </button>
  );
}

interface SliderProps {
  name: string;
  cursor: Cursor;
  /** The value in words. */
  text: string;
  /** Written at its two ends in place of `text`, where something else shows the value. */
  ends?: readonly [string, string];
}

export function Slider({ name, cursor, text, ends }: SliderProps) {
  return (
    <span class="learn-slider line">
      <span aria-hidden="true">{name}</span>
      {ends && <span aria-hidden="true">{ends[0]}</span>}
      <input
        type="range"
        aria-label={name}
        aria-valuetext={text}
        max={cursor.count - 1}
        value={cursor.at}
        onInput={(event) => cursor.set(event.currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true">{ends?.[1] ?? text}</span>
    </span>
  );
}

/** A typed number, which is NaN while the field holds none. */
export function Field(props: { name: string; value?: number; set(value: number): void }) {
  const { name, value = Number.NaN, set } = props;
  const field = useRef<HTMLInputElement>(null);
  // Writing back what was just typed would turn "0.0" into "0" on the way to "0.05".
  useLayoutEffect(() => {
    if (field.current && !Object.is(field.current.valueAsNumber, value))
      field.current.valueAsNumber = value;
  }, [value]);
  return (
    <input
      ref={field}
      type="number"
      aria-label={name}
      min={0}
      step="any"
      onInput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
    />
  );
}

/** One button for each position of the cursor. */
export function Switch(props: {
  name: string;
  cursor: Cursor;
  options: readonly ComponentChildren[];
}) {
  const { name, cursor, options } = props;
  return (
    <fieldset class="learn-switch" aria-label={name}>
      {options.map((option, at) => (
        <button
          key={at}
          type="button"
          aria-pressed={cursor.at === at}
          onClick={() => cursor.set(at)}
        >
          {option}
        </button>
      ))}
    </fieldset>
  );
}

export function Action({ act, children }: { act(): void; children: string }) {
  return (
    <button type="button" onClick={act}>
      {children}
    </button>
  );
}
