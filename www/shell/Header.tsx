import "../ui/tabs.css";
import { ExportMenu } from "../files/export/ExportMenu";
import { OpenMenu } from "../files/open/OpenMenu";
import { GraphPicker } from "./GraphPicker";
import { ThemeSwitch } from "./ThemeSwitch";
import { ViewTabs } from "./Views";

export function Header() {
  return (
    <header class="masthead line">
      <h1>topdense</h1>
      <p class="idea">
        The <var>k</var> densest groups in a graph, when sharing a vertex has a price <var>λ</var>
      </p>
      <ViewTabs />
      <div class="masthead-actions line">
        <GraphPicker />
        <OpenMenu />
        <ExportMenu />
      </div>
      <ThemeSwitch />
    </header>
  );
}
