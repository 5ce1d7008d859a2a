import "../ui/tabs.css";
import { useRef } from "preact/hooks";
import { ExportMenu, PasteButton } from "../files/FileActions";
import { openFile } from "../files/open";
import { GraphPicker } from "./GraphPicker";
import { ThemeSwitch } from "./ThemeSwitch";
import { ViewTabs } from "./Views";

export function Header() {
  return (
    <header class="masthead">
      <h1>topdense</h1>
      <p class="idea">
        The <var>k</var> densest groups in a graph, when overlap has a price <var>λ</var>
      </p>
      <ViewTabs />
      <div class="masthead-actions">
        <GraphPicker />
        <OpenButton />
        <PasteButton />
        <ExportMenu />
      </div>
      <ThemeSwitch />
    </header>
  );
}

function OpenButton() {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        title="Open a graph file, or drop one on the page. It never leaves your browser."
        onClick={() => input.current?.click()}
      >
        Open…
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) openFile(file);
          // So that the same file, once mended, can be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
