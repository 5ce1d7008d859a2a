import { useLayoutEffect, useRef } from "preact/hooks";
import { type Editing, useEditing } from "../../editor/editing";
import { useWindowEvent } from "../../ui/effects";
import { IconButton } from "../../ui/IconButton";
import { type Course, useCourse } from "../course";

/** Page Up and Page Down are what a presenter's remote control sends. */
const KEYS: Record<string, (course: Course) => void> = {
  ArrowLeft: (course) => course.go(-1),
  ArrowRight: (course) => course.go(1),
  PageUp: (course) => course.go(-1),
  PageDown: (course) => course.advance(),
  " ": (course) => course.advance(),
  Home: (course) => course.goTo(0),
  End: (course) => course.goTo(Number.POSITIVE_INFINITY),
};

/** What has a use of its own for the key. The remote control works whatever was touched last. */
function ownersOf(key: string, { isOn, usesKeys }: Editing) {
  if (key === " ") return "button, a, summary, input, select, textarea, dialog";
  if (!key.startsWith("Page")) return "input, select, textarea, dialog";
  const typing = 'input:not([type="range"]), textarea, dialog';
  return isOn.peek() && usesKeys.peek() ? `${typing}, .picture-pane` : typing;
}

function useKeys() {
  const [course, editing] = [useCourse(), useEditing()];
  function onKeyDown(event: KeyboardEvent) {
    const { key, target } = event;
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.defaultPrevented || isModified || !(target instanceof Element)) return;
    if (target.closest(ownersOf(key, editing))) return;
    const act = KEYS[key];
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
  const [at, count] = [course.position.value, course.places.value.length];
  const lesson = course.settings.mode.value && course.prepared.value?.lesson.title;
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
      <span class="learn-place soft">
        {course.isOnRoute.value ? "Route:" : lesson} {count > 0 && place}
      </span>
    </>
  );
}

export function Player() {
  const course = useCourse();
  const player = useFocusHandover();
  useKeys();
  return (
    <fieldset class="learn-player line" aria-label="Player" ref={player}>
      <IconButton
        icon="previous"
        label="Previous step"
        disabled={!course.canGo(-1)}
        onClick={() => course.go(-1)}
      />
      <IconButton
        icon="next"
        label="Next step"
        disabled={!course.canGo(1)}
        onClick={() => course.go(1)}
      />
      <Scrubber />
    </fieldset>
  );
}
