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
let started = performance.now();
const graph = Graph.read(bytes, file);

function measure() {
  if (task === "read") return [graph.edgeCount];
  if (task === "peel") {
    page.initSync(wasm("page/engine_bg.wasm"));
    const engine = new page.Engine(graph.vertexCount, graph.edges());
    started = performance.now();
    return [engine.peeledDensity()];
  }
  started = performance.now();
  if (task === "sweep") {
    const lines = graph.sweep({ k });
    return lambdas.map((at) => Math.max(...lines.map((line) => line.density - at * line.overlap)));
  }
  const algorithm = /** @type {import("../pkg/topdense.js").Algorithm} */ (task);
  return [graph.solve({ k, lambda: lambdas[0] ?? graph.defaultLambda(k), algorithm }).net];
}

const values = measure();
const ms = performance.now() - started;
console.log(JSON.stringify({ ms, bytes: memory.buffer.byteLength, values }));
