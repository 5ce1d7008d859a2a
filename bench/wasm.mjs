// One measurement of the wasm build, in a process of its own: FILE TASK K [LAMBDA…].
import { readFileSync } from "node:fs";
import * as page from "../pkg/page/engine.js";
import { Graph, initSync } from "../pkg/topdense.js";

const [file = "", task = "", count, ...given] = process.argv.slice(2);
const k = Number(count);
const lambdas = given.map(Number);

/** @param {string} name */
const wasm = (name) => ({ module: readFileSync(new URL(`../pkg/${name}`, import.meta.url)) });
const { memory } = initSync(wasm("topdense_bg.wasm"));

const bytes = readFileSync(file);

/** Work that takes longer than this is not run again: compiling is a small part of it. */
const QUICK_MS = 1000;

/**
 * Does what the task needs beforehand, and returns the task.
 * @param {Graph} graph
 * @returns {() => number[]}
 */
function prepare(graph) {
  if (task === "peel") {
    page.initSync(wasm("page/engine_bg.wasm"));
    const engine = new page.Engine(graph.vertexCount, graph.edges());
    return () => [engine.peeledDensity()];
  }
  if (task === "sweep") {
    return () => {
      const lines = graph.sweep({ k });
      return lambdas.map((at) =>
        Math.max(...lines.map((line) => line.density - at * line.overlap)),
      );
    };
  }
  const algorithm = /** @type {import("../pkg/topdense.js").Algorithm} */ (task);
  return () => [graph.solve({ k, lambda: lambdas[0] ?? graph.defaultLambda(k), algorithm }).net];
}

/** On a newly read graph, so that nothing is cached. */
function measure() {
  const reading = performance.now();
  const graph = Graph.read(bytes, file);
  const work = task === "read" ? () => [graph.edgeCount] : prepare(graph);
  const started = task === "read" ? reading : performance.now();
  const values = work();
  const ms = performance.now() - started;
  graph.free();
  return { ms, bytes: memory.buffer.byteLength, values };
}

const first = measure();
const warmMs = first.ms < QUICK_MS ? measure().ms : undefined;
console.log(JSON.stringify({ ...first, warmMs }));
