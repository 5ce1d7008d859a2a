import { Dialog } from "../../ui/Dialog";
import { useOpener } from "./opener";

export function PasteBox() {
  const opener = useOpener();
  const { pasted } = opener;
  return (
    <Dialog
      title="Paste a graph"
      action="Open"
      ready={/\S/.test(pasted.value)}
      onAccept={() => opener.openText(pasted.value)}
      onCancel={() => opener.ask(undefined)}
    >
      <p class="soft">
        One edge a line, cells from a spreadsheet, or the text of any graph file. It never leaves
        your browser.
      </p>
      <textarea
        aria-label="The graph as text"
        rows={10}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        placeholder={"Ann, Ben\nBen, Cy\nCy, Ann"}
        value={pasted.value}
        onInput={({ currentTarget }) => {
          pasted.value = currentTarget.value;
        }}
      />
    </Dialog>
  );
}
