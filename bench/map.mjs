// The map's layout in wasm: its speed, its growth, and how well it keeps known groups together.
// Beside it the suggested k, which the page works out at the same moment.
import { readFileSync } from "node:fs";
import { randomLcg } from "d3-random";
import { UndirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import { Graph } from "../pkg/node.js";
import { hasCommunities, LABELLED, labelled } from "./communities.mjs";
import { graphFile, hasPublicGraphs } from "./graphs.mjs";
import { powerLawFile } from "./power-law.mjs";
import { LARGE } from "./solver.mjs";
import { memory, row, table, time } from "./table.mjs";

const NEAREST = 10;
const FORCE_ATLAS_ROUNDS = 500;

/**
 * @template T
 * @param {() => T} work
 */
function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

let instances = 0;

/**
 * On an instance of its own, so that the memory is that of this graph.
 * @param {Graph} graph
 */
async function ownMap(graph) {
  /** @type {typeof import("../pkg/page/engine.js")} */
  const page = await import(`../pkg/page/engine.js?${instances++}`);
  const { memory } = page.initSync({
    module: readFileSync(new URL("../pkg/page/engine_bg.wasm", import.meta.url)),
  });
  const edges = graph.edges();
  const measured = timed(() => {
    const layout = new page.MapLayout(graph.vertexCount, edges);
    while (layout.step() < 1);
    return layout.positions();
  });
  return { ...measured, bytes: memory.buffer.byteLength };
}

/** @param {Graph} graph */
function forceAtlasMap(graph) {
  const [theirs, random, ends] = [new UndirectedGraph(), randomLcg(0.5), graph.edges()];
  for (let v = 0; v < graph.vertexCount; v++)
    theirs.addNode(v, { x: 100 * random(), y: 100 * random() });
  for (let at = 0; at < ends.length; at += 2) theirs.addEdge(ends[at], ends[at + 1]);
  const settings = forceAtlas2.inferSettings(theirs);
  return timed(() => {
    const places = forceAtlas2(theirs, { iterations: FORCE_ATLAS_ROUNDS, settings });
    return Object.values(places).flatMap(({ x, y }) => [x, y]);
  });
}

/**
 * Among the vertices of known groups, the share of each one's nearest that are in a group with it.
 * @param {ArrayLike<number>} positions
 * @param {number[][]} known
 */
function nearestInGroup(positions, known) {
  const points = [...new Set(known.flat())].map((v) => ({
    v,
    x: positions[2 * v] ?? 0,
    y: positions[2 * v + 1] ?? 0,
  }));
  let together = 0;
  for (const { v, x, y } of points) {
    const mates = new Set(known.filter((group) => group.includes(v)).flat());
    const others = points.filter((other) => other.v !== v);
    others.sort((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y));
    together += others.slice(0, NEAREST).filter((other) => mates.has(other.v)).length;
  }
  return together / (NEAREST * points.length);
}

export async function map() {
  const columns = ["graph", "vertices", "edges", "map", "its memory", "suggested k"];
  table("What a new graph waits for, in processor time", ...columns);
  const files = new Map(hasPublicGraphs() ? LARGE.map((name) => [name, graphFile(name)]) : []);
  for (const size of [4000, 40_000, 400_000]) files.set(`power law, ${size}`, powerLawFile(size));
  for (const [name, file] of files) {
    const graph = Graph.read(readFileSync(file), file);
    const own = await ownMap(graph);
    row(
      name,
      graph.vertexCount,
      graph.edgeCount,
      time(own),
      memory(own),
      time(timed(() => graph.suggestedK())),
    );
  }
  if (!hasCommunities()) return;
  const title = `Of a vertex's ${NEAREST} nearest on the map, the share in a known group with it`;
  table(title, "graph", "topdense", "ForceAtlas2");
  for (const name of LABELLED) {
    const { graph, known } = labelled(name);
    const maps = [await ownMap(graph), forceAtlasMap(graph)];
    row(
      name,
      ...maps.map((one) => `${nearestInGroup(one.result, known).toFixed(2)} in ${time(one)}`),
    );
  }
}
