import "../ui/tabs.css";
import { useRef } from "preact/hooks";
import { ExportMenu, PasteButton } from "../files/FileActions";
import { openFile } from "../files/open";
import { GALLERY } from "../gallery/gallery";
import { graphId, showGraphById } from "../state/address";
import { exhibit, ownGraph } from "../state/graph";
import { OWN_GRAPH } from "../state/parameters";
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

function GraphPicker() {
  // A generated graph stands in for the gallery's entry of the same name.
  const current = exhibit.value;
  const exhibits = GALLERY.map((entry) =>
    entry.graph.name === current?.graph.name ? current : entry,
  );
  return (
    <select
      aria-label="Graph"
      value={graphId.value}
      onChange={(event) => showGraphById(event.currentTarget.value)}
    >
      {exhibits.map(({ id, graph }) => (
        <option key={graph.name} value={id}>
          {graph.name}
        </option>
      ))}
      {ownGraph.value && <option value={OWN_GRAPH}>{ownGraph.value.name}</option>}
    </select>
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
