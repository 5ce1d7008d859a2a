import "./tabs.css";
import type { Signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { useId } from "preact/hooks";

export interface Tab {
  readonly title: string;
  /** Mounted only while its tab is open. */
  readonly Panel: ComponentType;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

interface Props {
  label: string;
  tabs: readonly Tab[];
  /** The title of the open one. */
  chosen: Signal<string>;
}

export function Tabs({ label, tabs, chosen }: Props) {
  const id = useId();
  const open = tabs.findIndex(({ title }) => title === chosen.value);
  const setOpen = (at: number) => {
    chosen.value = tabs[at]?.title ?? chosen.value;
  };
  const Panel = tabs[open]?.Panel;

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step) return;
    const next = (open + step + tabs.length) % tabs.length;
    setOpen(next);
    document.getElementById(`${id}-${next}`)?.focus();
  }

  return (
    <div class="tabs">
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ title }, at) => (
          <button
            key={title}
            type="button"
            role="tab"
            class="tab"
            id={`${id}-${at}`}
            aria-selected={at === open}
            aria-controls={id}
            tabIndex={at === open ? 0 : -1}
            onClick={() => setOpen(at)}
          >
            {title}
          </button>
        ))}
      </div>
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${open}`}>
        {Panel && <Panel />}
      </div>
    </div>
  );
}
