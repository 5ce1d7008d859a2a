import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { whole } from "../ui/format";
import { IconButton } from "../ui/IconButton";
import {
  answer,
  canGoBack,
  canGoOn,
  course,
  foldLength,
  foldPosition,
  goBack,
  goInFold,
  goOn,
  goTo,
  position,
  shownStep,
} from "./course";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];
/** How long a step stays at speed 1. */
const STEP_MILLISECONDS = 3000;

/** Page Up and Page Down are what a presenter's remote control sends. */
const KEYS: Record<string, () => void> = {
  ArrowLeft: goBack,
  ArrowRight: goOn,
  PageUp: goBack,
  PageDown: goOn,
  Home: () => goTo(0),
  End: () => goTo(Number.POSITIVE_INFINITY),
};

function useKeys(togglePlay: () => void) {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const { key, target } = event;
      const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (event.defaultPrevented || isModified || !(target instanceof Element)) return;
      // The remote control must go on working after a slider or a list has been touched.
      const owners = key.startsWith("Page")
        ? 'input:not([type="range"]), textarea, dialog'
        : "input, select, textarea, dialog";
      if (target.closest(owners)) return;
      const act = key === " " && !target.closest("button, a, summary") ? togglePlay : KEYS[key];
      if (!act) return;
      event.preventDefault();
      act();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [togglePlay]);
}

/** A step button that is disabled at an end would lose the focus, so the other one takes it. */
function useFocusHandover() {
  const player = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    const buttons = [...(player.current?.querySelectorAll("button") ?? [])];
    const at = buttons.findIndex((button) => button.disabled && button === document.activeElement);
    if (at >= 0) buttons.at(-1 - at)?.focus();
  });
  return player;
}

function Scrubber() {
  const inFold = foldPosition.value !== undefined;
  const at = foldPosition.value ?? position.value;
  const count = inFold ? foldLength.value : (course.value?.slides.length ?? 0);
  const place = `${whole(at + 1)} of ${whole(count)}${inFold ? " folded" : ""}`;
  return (
    <>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={place}
        min={0}
        max={Math.max(0, count - 1)}
        value={at}
        disabled={count === 0}
        onInput={(event) => (inFold ? goInFold : goTo)(event.currentTarget.valueAsNumber)}
      />
      <span class="learn-place">{count > 0 && place}</span>
    </>
  );
}

export function Player() {
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);

  function togglePlay() {
    if (!isPlaying && !canGoOn.peek()) goTo(0);
    setPlaying(!isPlaying);
  }
  useKeys(togglePlay);
  const player = useFocusHandover();

  useEffect(() => setPlaying(false), [course.value]);
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => {
      goOn();
      const awaitsAnswer = shownStep.peek()?.question && answer.peek() === undefined;
      if (awaitsAnswer || !canGoOn.peek()) {
        clearInterval(timer);
        setPlaying(false);
      }
    }, STEP_MILLISECONDS / speed);
    return () => clearInterval(timer);
  }, [isPlaying, speed]);

  return (
    <fieldset class="learn-player" aria-label="Player" ref={player}>
      <IconButton
        icon="previous"
        label="Previous step"
        disabled={!canGoBack.value}
        onClick={goBack}
      />
      <IconButton
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
        disabled={!shownStep.value}
        onClick={togglePlay}
      />
      <IconButton icon="next" label="Next step" disabled={!canGoOn.value} onClick={goOn} />
      <Scrubber />
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => setSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    </fieldset>
  );
}
