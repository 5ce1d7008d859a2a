import { useWindowEvent } from "../../ui/effects";
import { lazy } from "../../ui/lazy";
import { type FileOpener, useOpener } from "./opener";

const PasteBox = lazy(async () => (await import("./PasteBox")).PasteBox);
const TablePicker = lazy(async () => (await import("../table/TablePicker")).TablePicker);

function paste(opener: FileOpener, event: ClipboardEvent) {
  const { target, clipboardData } = event;
  if (target instanceof Element && target.closest("textarea, input:read-write, dialog")) return;
  const text = clipboardData?.getData("text/plain") ?? "";
  const file = clipboardData?.files[0];
  event.preventDefault();
  // Cells from a spreadsheet come with a picture of themselves.
  if (file && !(text && file.type.startsWith("image/"))) opener.open(file);
  else if (/[\n\r{[<]/.test(text.trim())) opener.openText(text);
  else if (text) {
    // A single plain line is more often a slip than a graph, and must not replace one unasked.
    opener.pasted.value = text;
    opener.pasting.value = true;
  }
}

/** The visible way to paste a graph, and the dialogs that opening one may need. */
export function PasteButton() {
  const opener = useOpener();
  const { pasting, picking } = opener;
  useWindowEvent("paste", (event) => paste(opener, event));
  return (
    <>
      <button
        type="button"
        title="Paste or type a graph. Pasting anywhere on the page works too."
        onClick={() => {
          pasting.value = true;
        }}
      >
        Paste…
      </button>
      {pasting.value && <PasteBox />}
      {picking.value && <TablePicker upload={picking.value} />}
    </>
  );
}
