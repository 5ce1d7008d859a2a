import "./shell.css";
import { DropZone } from "./DropZone";
import { Header } from "./Header";
import { Messages } from "./Messages";
import { CurrentView } from "./Views";

export function App() {
  return (
    <div class="app">
      <Header />
      <main>
        <Messages />
        <CurrentView />
      </main>
      <DropZone />
    </div>
  );
}
