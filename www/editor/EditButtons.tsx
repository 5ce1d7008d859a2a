import { type App, useApp } from "../state/app";
import { useWindowEvent } from "../ui/effects";
import { IconButton } from "../ui/IconButton";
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

/** The way into the editor. Undo and Redo join it once there is something to undo. */
export function EditButtons() {
  const [app, editor] = [useApp(), useEditing()];
  useWindowEvent("keydown", (event) => undoByKey(app, event));
  const [editing, canUndo, canRedo] = [editor.isOn.value, app.canUndo.value, app.canRedo.value];
  const [undo, redo] = [() => app.undo(), () => app.redo()];
  return (
    <div class="edit-buttons">
      {(editing || canUndo || canRedo) && (
        <>
          <IconButton icon="undo" label="Undo" keys="Ctrl+Z" isIdle={!canUndo} onClick={undo} />
          <IconButton
            icon="redo"
            label="Redo"
            keys="Ctrl+Shift+Z"
            isIdle={!canRedo}
            onClick={redo}
          />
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
