import "./menu.css";
import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";

/** What a menu's items can do with it. */
export interface MenuHandle {
  close(): void;
  /** Shows a dialog, which outlasts the list. Without one, it takes the dialog away. */
  showDialog(dialog?: ComponentChildren): void;
}

interface Props {
  name: string;
  /** Its items, which are made only while it is open. */
  children(menu: MenuHandle): ComponentChildren;
}

/** A button that drops a list at the window's right edge. */
export function Menu({ name, children }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState<number>();
  const [dialog, showDialog] = useState<ComponentChildren>();
  return (
    <>
      <button ref={button} type="button" class="menu-button" popovertarget={id}>
        {name}
      </button>
      <div
        ref={menu}
        id={id}
        class="card menu"
        popover="auto"
        style={{ "--top": `${top ?? 0}px` }}
        onBeforeToggle={({ newState }) => {
          const bottom = button.current?.getBoundingClientRect().bottom ?? 0;
          setTop(newState === "open" ? bottom + scrollY : undefined);
        }}
      >
        {top !== undefined && children({ close: () => menu.current?.hidePopover(), showDialog })}
      </div>
      {dialog}
    </>
  );
}

interface ItemProps {
  menu: MenuHandle;
  title: string;
  about: string;
  /** Why it cannot be chosen now, if it cannot. */
  obstacle?: string;
  act(): void;
}

export function MenuItem({ menu, title, about, obstacle, act }: ItemProps) {
  return (
    <li>
      <button
        type="button"
        class="quiet"
        disabled={obstacle !== undefined}
        onClick={() => {
          menu.close();
          act();
        }}
      >
        {title} <small class="fine">{obstacle ?? about}</small>
      </button>
    </li>
  );
}
