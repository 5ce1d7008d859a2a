import "./shell.css";
import { useLayoutEffect } from "preact/hooks";
import "./modes.css";
import { useApp } from "../state/app";
import { DropZone } from "./DropZone";
import { Header } from "./Header";
import { Messages } from "./Messages";
import { ModeExit } from "./ModeExit";
import { CurrentView } from "./Views";

export function Page() {
  const { mode } = useApp().settings;
  // The size of type is set on the root. A `:has` there would restyle the page at every change.
  useLayoutEffect(() => {
    document.documentElement.dataset.type = mode.value ?? "";
  }, [mode.value]);
  return (
    <div class="app" data-mode={mode.value}>
      {mode.value ? <ModeExit /> : <Header />}
      <main>
        <Messages />
        <CurrentView />
      </main>
      <DropZone />
    </div>
  );
}
