import { useState } from "preact/hooks";
import { useOpener } from "../files/open/opener";
import { useWindowEvent } from "../ui/effects";
import { quoted } from "../ui/format";
import { showNote } from "../ui/messages";

/** Opens a file dropped anywhere on the page. */
export function DropZone() {
  const opener = useOpener();
  // Entering a child comes before leaving its parent, so the count is 0 only outside the window.
  const [depth, setDepth] = useState(0);

  const withFiles = (act?: (files: File[]) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    act?.([...event.dataTransfer.files]);
  };
  const enter = withFiles(() => setDepth((count) => count + 1));
  const leave = withFiles(() => setDepth((count) => Math.max(0, count - 1)));
  const drop = withFiles(([file, ...others]) => {
    setDepth(0);
    if (!file) return;
    opener.open(file);
    if (others.length > 0)
      showNote("drop", `One file at a time: only ${quoted(file.name)} is read.`);
  });
  useWindowEvent("dragenter", enter);
  useWindowEvent("dragleave", leave);
  useWindowEvent("dragover", withFiles());
  useWindowEvent("drop", drop);
  return depth > 0 ? (
    <div class="drop-zone">
      <strong>Drop a graph file to open it</strong>
      It is read here, and never leaves your browser.
    </div>
  ) : null;
}
