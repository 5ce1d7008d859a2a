// Groups planted in a power-law graph, for the benchmarks of scale.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { randomLcg } from "d3-random";
import { root } from "../scripts/lib/run.mjs";

const GROUPS = 10;
const GROUP_SIZE = 120;
const SHARED = 20;
const EDGE_CHANCE = 0.5;

/**
 * Writes an edge list with five edges a vertex, once, and returns its path.
 *
 * Ends are drawn as in Chung and Lu's model, with degree exponent 2.5. Ten groups of 120 random
 * vertices, each sharing 20 with the next, then get half of their possible edges.
 * @param {number} vertices
 */
export function powerLawFile(vertices) {
  const file = path.join(root, `target/bench/power-law-${vertices}.txt`);
  if (existsSync(file)) return file;
  const random = randomLcg(0.5);
  const anyVertex = () => Math.floor(vertices * random());
  // Every vertex gets one edge, so that the graph has all of them; the other ends favour low numbers.
  const hub = () => Math.floor(vertices * random() ** 3);
  const lines = Array.from({ length: vertices }, (_, v) => `${v} ${hub()}`);

  const planted = Array.from({ length: GROUPS * GROUP_SIZE }, anyVertex);
  for (let group = 0; group < GROUPS; group++) {
    const members = planted.slice(group * (GROUP_SIZE - SHARED)).slice(0, GROUP_SIZE);
    for (const [at, u] of members.entries()) {
      for (const v of members.slice(0, at)) if (random() < EDGE_CHANCE) lines.push(`${u} ${v}`);
    }
  }
  while (lines.length < 5 * vertices) lines.push(`${hub()} ${hub()}`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join("\n")}\n`);
  return file;
}
