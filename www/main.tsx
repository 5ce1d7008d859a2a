import "./styles/base.css";
import { render } from "preact";
import { App } from "./shell/App";
import { connectAddress } from "./state/address";
import { connectSolver } from "./state/solving";

connectAddress();
connectSolver();
document.getElementById("how-to-start")?.remove();
render(<App />, document.getElementById("app") ?? document.body);
