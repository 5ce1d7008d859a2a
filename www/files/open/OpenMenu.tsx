import { useWindowEvent } from "../../ui/effects";
import { lazy } from "../../ui/lazy";
import { Menu, MenuItem } from "../../ui/Menu";
import { useFileInput } from "../../ui/useFileInput";
import { type FileOpener, useOpener } from "./opener";

const PasteBox = lazy(async () => (await import("./PasteBox")).PasteBox);
const ChoiceDialog = lazy(async () => (await import("./ChoiceDialog")).ChoiceDialog);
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
    opener.ask("paste");
  }
}

/** The ways to open a graph, and the dialogs that opening one may need. */
export function OpenMenu() {
  const opener = useOpener();
  const dialog = opener.dialog.value;
  const [input, browse] = useFileInput((file) => opener.open(file));
  const [secondInput, browseSecond] = useFileInput((file) => opener.add(file));
  useWindowEvent("paste", (event) => paste(opener, event));

  return (
    <>
      <Menu name="Open">
        <ul class="rows">
          <MenuItem
            title="Open a file…"
            about="Or drop one on the page. It never leaves your browser."
            act={browse}
          />
          <MenuItem
            title="Paste…"
            about="A list of edges, or cells of a spreadsheet"
            act={() => opener.ask("paste")}
          />
          <MenuItem
            title="Add to this graph…"
            about="Groups that you know, or a table of the vertices"
            act={browseSecond}
          />
        </ul>
      </Menu>
      {input}
      {secondInput}
      {dialog === "paste" && <PasteBox />}
      {typeof dialog === "object" &&
        ("table" in dialog ? <TablePicker upload={dialog} /> : <ChoiceDialog {...dialog} />)}
    </>
  );
}
