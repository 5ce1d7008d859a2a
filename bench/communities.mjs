// The public graphs that come with known groups.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Graph } from "../pkg/node.js";
import { sharedFolder } from "../scripts/lib/run.mjs";

export const LABELLED = [
  ...["karate", "football", "polbooks", "email-eu-core", "facebook-414", "facebook-1684"],
  ...["newsgroups", "yeast-collins", "primary-school", "workplace"],
];

/** @param {string} name */
const communityFile = (name) => path.join(sharedFolder, "communities", name);

/** @param {string} name */
export function cellsOf(name) {
  const lines = readFileSync(communityFile(name), "utf8").trimEnd().split("\n");
  return lines.map((line) => line.split("\t"));
}

/** @param {string} name */
export function community(name) {
  const lines = cellsOf(`${name}.txt`);
  const ends = lines.flatMap((line) => line.slice(0, 2));
  const ids = [...new Set(ends)];
  const positions = new Map(ids.map((id, at) => [id, at]));
  /** @param {string[]} names */
  const found = (names) => names.flatMap((id) => positions.get(id) ?? []);
  const given = lines[0]?.length === 3 ? lines.map((line) => Number(line[2])) : undefined;
  return { graph: Graph.fromEdges(ids, found(ends), undefined, given), found };
}

/** @param {string} name */
export function labelled(name) {
  const { graph, found } = community(name);
  return { graph, known: cellsOf(`${name}.groups.txt`).map(found) };
}

export function hasCommunities() {
  const found = existsSync(communityFile("weighted.tsv"));
  if (!found) console.log(`\nSkipped: no communities in ${sharedFolder} (set TOPDENSE_SHARED).`);
  return found;
}
