import "../ui/tabs.css";
import { ExportMenu } from "../files/export/ExportMenu";
import { useOpener } from "../files/open/opener";
import { PasteButton } from "../files/open/Paste";
import { FileButton } from "../ui/FileButton";
import { GraphPicker } from "./GraphPicker";
import { ThemeSwitch } from "./ThemeSwitch";
import { ViewTabs } from "./Views";

export function Header() {
  const opener = useOpener();
  return (
    <header class="masthead">
      <h1>topdense</h1>
      <p class="idea">
        The <var>k</var> densest groups in a graph, when overlap has a price <var>λ</var>
      </p>
      <ViewTabs />
      <div class="masthead-actions">
        <GraphPicker />
        <FileButton
          label="Open…"
          title="Open a graph file, or drop one on the page. It never leaves your browser."
          onChoose={(file) => opener.open(file)}
        />
        <PasteButton />
        <ExportMenu />
      </div>
      <ThemeSwitch />
    </header>
  );
}
