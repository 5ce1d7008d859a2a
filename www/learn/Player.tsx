import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Editing, useEditing } from "../editor/editing";
import { useWindowEvent } from "../ui/effects";
import { IconButton } from "../ui/IconButton";
import { type Course, useCourse } from "./course";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];
/** At speed 1, a step stays for a look at its figure, and for reading at 200 words a minute. */
const [LOOK_MILLISECONDS, WORD_MILLISECONDS] = [2000, 300];

/** Page Up and Page Down are what a presenter's remote control sends. */
const KEYS: Record<string, (course: Course) => void> = {
  ArrowLeft: (course) => course.go(-1),
  ArrowRight: (course) => course.go(1),
  PageUp: (course) => course.go(-1),
  PageDown: (course) => course.go(1),
  Home: (course) => course.goTo(0),
  End: (course) => course.goTo(Number.POSITIVE_INFINITY),
};

/** What has a use of its own for the key. The remote control works whatever was touched last. */
function ownersOf(key: string, { isOn, usesKeys }: Editing) {
  if (!key.startsWith("Page")) return "input, select, textarea, dialog";
  const typing = 'input:not([type="range"]), textarea, dialog';
  return isOn.peek() && usesKeys.peek() ? `${typing}, .picture-pane` : typing;
}

function useKeys(togglePlay: () => void) {
  const [course, editing] = [useCourse(), useEditing()];
  function onKeyDown(event: KeyboardEvent) {
    const { key, target } = event;
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.defaultPrevented || isModified || !(target instanceof Element)) return;
    if (target.closest(ownersOf(key, editing))) return;
    const act = key === " " && !target.closest("button, a, summary") ? togglePlay : KEYS[key];
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act(course);
  }
  // The Page keys are taken before the picture can have them, and the others only after.
  const onPageKey = (event: KeyboardEvent) => event.key.startsWith("Page") && onKeyDown(event);
  useWindowEvent("keydown", onPageKey, { capture: true });
  useWindowEvent("keydown", onKeyDown);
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
  const course = useCourse();
  const [at, count] = [course.position.value, course.slides.value.length];
  const place = `${at + 1} of ${count}`;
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
        onInput={(event) => course.goTo(event.currentTarget.valueAsNumber)}
      />
      <span class="learn-place">
        {course.settings.mode.value && course.prepared.value?.lesson.title} {count > 0 && place}
      </span>
    </>
  );
}

export function Player() {
  const course = useCourse();
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);

  function togglePlay() {
    if (!isPlaying && !course.canGo(1)) course.goTo(0);
    setPlaying(!isPlaying);
  }
  useKeys(togglePlay);
  const player = useFocusHandover();

  useEffect(() => setPlaying(false), [course.prepared.value]);
  useEffect(() => {
    if (!isPlaying) return;
    const words = document.querySelector(".learn-explanation")?.textContent?.split(" ").length ?? 0;
    function advance() {
      course.go(1);
      const awaitsAnswer = course.step.peek()?.question && course.answer.peek() === undefined;
      if (awaitsAnswer || !course.canGo(1)) setPlaying(false);
    }
    const timer = setTimeout(advance, (LOOK_MILLISECONDS + WORD_MILLISECONDS * words) / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, speed, course.position.value]);

  return (
    <fieldset class="learn-player" aria-label="Player" ref={player}>
      <IconButton
        icon="previous"
        label="Previous step"
        disabled={!course.canGo(-1)}
        onClick={() => course.go(-1)}
      />
      <IconButton
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
        disabled={!course.step.value}
        onClick={togglePlay}
      />
      <IconButton
        icon="next"
        label="Next step"
        disabled={!course.canGo(1)}
        onClick={() => course.go(1)}
      />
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
