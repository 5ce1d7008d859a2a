import "./dialog.css";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  /** The name of the button that goes on. */
  action: string;
  ready: boolean;
  children: ComponentChildren;
  onAccept(): void;
  onCancel(): void;
}

/** A modal form, open for as long as it is mounted. */
export function Dialog({ title, action, ready, children, onAccept, onCancel }: Props) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing gives the focus back, which removing would not.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class="card file-dialog" aria-labelledby={id} onCancel={onCancel}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (ready) onAccept();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <div class="file-actions line">
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
          <button type="submit" class="primary" disabled={!ready}>
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}
