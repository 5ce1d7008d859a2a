import "./menu.css";
import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";

interface Props {
  name: string;
  /** Its items, which are mounted only while it is open. */
  children: ComponentChildren;
}

/** A button that drops a list at the window's right edge. */
export function Menu({ name, children }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);

  const [top, setTop] = useState<number>();

  return (
    <>
      <button ref={button} type="button" class="menu-button" popovertarget={id}>
        {name}
      </button>
      <div
        id={id}
        class="card menu"
        popover="auto"
        style={{ "--top": `${top ?? 0}px` }}
        onBeforeToggle={({ newState }) => {
          const bottom = button.current?.getBoundingClientRect().bottom ?? 0;
          setTop(newState === "open" ? bottom + scrollY : undefined);
        }}
      >
        {top !== undefined && children}
      </div>
    </>
  );
}

interface ItemProps {
  title: string;
  about: string;
  /** Why it cannot be chosen now, if it cannot. */
  obstacle?: string;
  act(): void;
}

export function MenuItem({ title, about, obstacle, act }: ItemProps) {
  return (
    <li>
      <button
        type="button"
        class="quiet"
        disabled={obstacle !== undefined}
        onClick={({ currentTarget }) => {
          currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
          act();
        }}
      >
        {title} <small class="fine">{obstacle ?? about}</small>
      </button>
    </li>
  );
}
