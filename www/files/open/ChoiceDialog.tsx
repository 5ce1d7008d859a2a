import { useState } from "preact/hooks";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { useOpener } from "./opener";
import type { Question } from "./question";

export function ChoiceDialog({ title, label, names, chosen, accept }: Question) {
  const { ask } = useOpener();
  const [name, setName] = useState(chosen);
  const close = () => ask(undefined);
  function onAccept() {
    close();
    accept(name);
  }
  return (
    <Dialog title={title} action="Use it" ready onAccept={onAccept} onCancel={close}>
      <div class="table-choices">
        <Choice
          label={label}
          value={name}
          entries={names.map((one) => [one, one])}
          onChoose={setName}
        />
      </div>
    </Dialog>
  );
}
