// Builds the page's state, and connects it to the workers, the browser and the screen.
import "./styles/base.css";
import { render } from "preact";
import { Editing, EditingProvider } from "./editor/editing";
import { FileOpener, OpenerProvider } from "./files/open/opener";
import { connectHistory } from "./links/history";
import { Links, LinksProvider } from "./links/links";
import { Page } from "./shell/Page";
import { restoreTheme } from "./shell/ThemeSwitch";
import EngineWorker from "./solver/solver.worker?worker";
import { App, AppProvider } from "./state/app";

// The settings and the open graph. The rest only read them, or change them as a user would.
const app = new App(EngineWorker);
const links = new Links(app);
const editing = new Editing(app);
const opener = new FileOpener(app, links);

restoreTheme();
links.stored.connect();
connectHistory(links).then(() => {
  document.getElementById("how-to-start")?.remove();
  render(
    <AppProvider value={app}>
      <LinksProvider value={links}>
        <EditingProvider value={editing}>
          <OpenerProvider value={opener}>
            <Page />
          </OpenerProvider>
        </EditingProvider>
      </LinksProvider>
    </AppProvider>,
    document.getElementById("app") ?? document.body,
  );
});
