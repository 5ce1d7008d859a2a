// Runs the newest job a step at a time, and reads its messages between the steps.
import "../workers/lifeline";
import init from "../../pkg/page/engine";
import wasm from "../../pkg/page/engine_bg.wasm?url";
import { reasonOf } from "../ui/format";
import type { Reply, Request } from "./protocol";
import { Session } from "./session";

const reply = (message: Reply) => postMessage(message);
const crash = (error: unknown) => reply({ kind: "crashed", reason: reasonOf(error) });

let session: Session | undefined;
let running: { id: number; steps: Generator<void> } | undefined;

// A message to ourselves queues behind the page's, without the 4 ms that a timer waits.
const turns = new MessageChannel();
const takeTurn = () => turns.port2.postMessage(null);

function step() {
  if (!running) return;
  try {
    if (!running.steps.next().done) return takeTurn();
    reply({ kind: "finished", id: running.id });
  } catch (error) {
    crash(error);
  }
  running = undefined;
}

// Turns wait in the channel until it has a listener.
init({ module_or_path: wasm }).then(() => {
  turns.port1.onmessage = step;
}, crash);

addEventListener("message", ({ data: { id, job, topology } }: MessageEvent<Request>) => {
  reply({ kind: "heard", id });
  if (topology) {
    session?.free();
    session = new Session(topology);
  }
  if (!running) takeTurn();
  const steps = session?.run(job, (report) => reply({ kind: "report", id, report }));
  running = steps && { id, steps };
});
