import { type App, useApp } from "../state/app";
import { useWindowEvent } from "../ui/effects";
import { useEditing } from "./editing";

/** Where the same keys undo typing. */
const TEXT_FIELDS = "textarea, input:not([type=range], [type=checkbox], [type=radio]), dialog";

function undoByKey(app: App, event: KeyboardEvent) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.closest(TEXT_FIELDS)) return;
  const key = event.key.toLowerCase();
  if (key === "z") app[event.shiftKey ? "redo" : "undo"]();
  else if (key === "y" && event.ctrlKey) app.redo();
  else return;
  event.preventDefault();
}

const UNDO_ICON = "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7";
const REDO_ICON = "m10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3";

function Step({ back }: { back: boolean }) {
  const app = useApp();
  const [name, keys] = back ? ["Undo", "Ctrl+Z"] : ["Redo", "Ctrl+Shift+Z"];
  // Not `disabled`, which would drop the focus on the last step.
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={name}
      title={`${name} (${keys})`}
      aria-disabled={!(back ? app.canUndo : app.canRedo).value}
      onClick={() => (back ? app.undo() : app.redo())}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={back ? UNDO_ICON : REDO_ICON} />
      </svg>
    </button>
  );
}

/** The way into the editor. Undo and Redo join it once there is something to undo. */
export function EditButtons() {
  const [app, editor] = [useApp(), useEditing()];
  useWindowEvent("keydown", (event) => undoByKey(app, event));
  const editing = editor.isOn.value;
  return (
    <div class="edit-buttons">
      {(editing || app.canUndo.value || app.canRedo.value) && (
        <>
          <Step back />
          <Step back={false} />
        </>
      )}
      <button
        type="button"
        class={editing ? "primary" : undefined}
        onClick={({ detail: clicks }) => {
          editor.turn(!editing);
          editor.usesKeys.value = clicks === 0;
          if (!editing && clicks === 0) editor.picture.current?.focus();
        }}
      >
        {editing ? "Done" : "Edit"}
      </button>
    </div>
  );
}
