import { batch, signal } from "@preact/signals";
import { showGraph, source } from "../state/graph";
import { dismiss, showProblem } from "../state/messages";
import { closed, quoted } from "../ui/format";
import type { Reading } from "./reader.worker";
import ReaderWorker from "./reader.worker?worker";

/** The file being read, if any. */
export const opening = signal<{ name: string; worker: Worker } | undefined>(undefined);

export function cancelOpening() {
  opening.peek()?.worker.terminate();
  opening.value = undefined;
}

// A graph chosen later wins over a file that is still being read.
source.subscribe(cancelOpening);

/** Shows the graph in a file, or says why not and leaves the present graph as it is. */
export function openFile(file: File) {
  cancelOpening();
  dismiss("file");
  // A worker for each file gives all its memory back afterwards.
  const worker = new ReaderWorker();
  opening.value = { name: file.name, worker };

  const finish = (reading: Reading) =>
    batch(() => {
      if (opening.peek()?.worker !== worker) return;
      cancelOpening();
      if ("graph" in reading) showGraph(reading);
      else showProblem("file", `Could not open ${quoted(file.name)}: ${closed(reading.problem)}`);
    });
  worker.onmessage = ({ data }: MessageEvent<Reading>) => finish(data);
  worker.onerror = (event) => {
    event.preventDefault();
    finish({ problem: event.message || "the reader could not be loaded" });
  };
  worker.postMessage(file);
}
