import { setMaxListeners } from "node:events";
import { expect, test } from "vitest";
import { findEntry } from "../gallery/gallery";
import { graphOf } from "../graph/data";
import { workKey } from "../solver/protocol";
import { messages } from "../ui/messages";
import { App } from "./app";
import { OpenGraph } from "./openGraph";
import { createSettings } from "./settings";
import { newDraft } from "./source";

// Each part of a graph listens for its end, and Node takes more than ten listeners for a leak.
setMaxListeners(30);

/** Workers that do nothing until the test answers for them. */
function heldWorkers() {
  const started = [];
  class Held {
    calls = [];
    isEnded = false;
    postMessage(call) {
      if (call.input.job?.kind === "explore" && !started.includes(this)) started.push(this);
      this.calls.push(call);
    }
    terminate() {
      this.isEnded = true;
    }
    /** Answers a call with one group of these vertices. */
    answer(vertices, call = this.calls.at(-1)) {
      const subgraphs = [{ vertices, leaders: vertices, colour: 0, density: 1 }];
      const outcome = { family: { subgraphs, density: 1, overlap: 0, shared: 0 } };
      const key = workKey(call.input.job.request, 34);
      this.onmessage({ data: { id: call.id, report: { kind: "solved", key, outcome } } });
    }
  }
  return { started, workers: Held };
}

const ASKED = { k: 1, lambda: 2, algorithm: "densest" };
const membersIn = (open) => open.answer.groups.value.map(({ vertices }) => vertices);

function openSideBySide(workers) {
  return ["karate", "lesmis"].map((id) => {
    const settings = createSettings();
    settings.set(ASKED);
    return new OpenGraph(findEntry(id), settings, workers);
  });
}

test("two graphs stand side by side, and a late reply for one never reaches the other", async () => {
  const { started, workers } = heldWorkers();
  const [one, other] = await openSideBySide(workers);
  started[1].answer([5, 6]);
  other.selection.toggleGroup(0);
  expect([membersIn(one), membersIn(other)]).toEqual([[], [[5, 6]]]);
  started[0].answer([1, 2]);
  expect([membersIn(one), membersIn(other)]).toEqual([[[1, 2]], [[5, 6]]]);
  expect([one.selection.group.value, other.selection.group.value]).toEqual([undefined, 0]);

  one.dispose();
  expect(started.map(({ isEnded }) => isEnded)).toEqual([true, false]);
  started[0].answer([3]);
  one.settings.set({ k: 2 });
  expect([started.length, started[0].calls.length]).toEqual([2, 1]);
  expect(membersIn(other)).toEqual([[5, 6]]);
});

test("a sweep's report replaces the last, but cannot undo a finished sweep", async () => {
  const { started, workers } = heldWorkers();
  const [open] = await openSideBySide(workers);
  open.settings.set({ algorithm: "search" });
  const { id, input } = started[0].calls.at(-1);
  function heard(vertices, done) {
    const pieces = [{ from: 0, to: Infinity, subgraphs: [{ vertices }], density: 1, overlap: 0 }];
    const story = { opening: 0, rows: [], chapters: [{ roles: [] }] };
    const report = { kind: "sweep", key: workKey(input.job.request, 34), done, pieces, story };
    started[0].onmessage({ data: { id, report } });
    return open.answer.subgraphs.value;
  }
  const shown = [heard([1], false), heard([1], false), heard([2], true), heard([3], false)];
  expect(shown.map(([{ vertices }]) => vertices)).toEqual([[1], [1], [2], [2]]);
  // Or all that is worked out from the groups would be done again.
  expect(shown[1]).toBe(shown[0]);
});

test("an edit that leaves too few vertices lowers k, and says so", async () => {
  const app = await new App(heldWorkers().workers);
  app.show(findEntry("karate"));
  app.edit({ graph: graphOf("Three", [..."abc"], [0, 1]), draft: newDraft() });
  expect(app.open.value.k.value).toBe(2);
  expect(messages.value.map(({ text }) => text).join()).toContain("k is now 2");
});

test("a reply for the graph before, or for the edges before an edit, is dropped", async () => {
  const { started, workers } = heldWorkers();
  const app = await new App(workers);
  app.show(findEntry("karate"));
  await app.settings.set(ASKED);
  const [before, worker] = started;
  expect(before.isEnded).toBe(true);
  before.answer([1], { ...worker.calls.at(-1), id: before.calls[0].id });
  expect(membersIn(app.open.value)).toEqual([]);

  const [stale, source] = [worker.calls.at(-1), app.source.value];
  app.edit({ ...source, graph: { ...source.graph, edges: source.graph.edges.slice(2) } });
  worker.answer([2], stale);
  expect(membersIn(app.open.value)).toEqual([]);
  worker.answer([3]);
  expect(membersIn(app.open.value)).toEqual([[3]]);
  app.open.value.dispose();
});
