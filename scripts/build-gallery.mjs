// Writes www/gallery/data/*.json again from the packages that publish the data.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fail, output, root, run } from "./lib/run.mjs";
import { ensureNetworkx } from "./lib/setup.mjs";

const VEGA_DATASETS = "vega-datasets@3.3.1";

/**
 * Stores each undirected edge once, as positions in `ids`.
 * @param {string} name
 * @param {string[]} ids
 * @param {string[][]} pairs
 */
function write(name, ids, pairs) {
  const ordered = pairs.map((pair) => pair.map((id) => ids.indexOf(id)).sort((u, v) => u - v));
  const edges = [...new Map(ordered.map((pair) => [String(pair), pair])).values()];
  const file = path.join(root, `www/gallery/data/${name}.json`);
  writeFileSync(file, `${JSON.stringify({ ids, edges: edges.flat() })}\n`);
  console.log(`${name}: ${ids.length} vertices, ${edges.length} edges`);
}

/**
 * @param {string} name
 * @param {string} expression Python for the graph
 */
function fromNetworkx(name, expression) {
  const program = `import json, networkx as nx
g = nx.relabel_nodes(${expression}, str)
print(json.dumps([list(g), list(g.edges)]))`;
  const printed = output(ensureNetworkx(), ["-c", program]) ?? fail(`Failed: ${expression}`);
  const [ids, pairs] = JSON.parse(printed);
  write(name, ids, pairs);
}

function airports() {
  const cwd = mkdtempSync(path.join(tmpdir(), "topdense-"));
  const table = "package/data/flights-airport.csv";
  const archive = output("npm", ["pack", VEGA_DATASETS], { cwd }) ?? fail("Failed: npm pack");
  run("tar", ["-xzf", archive, table], { cwd });
  const rows = readFileSync(path.join(cwd, table), "utf8").trim().split("\n").slice(1);
  rmSync(cwd, { recursive: true });
  const pairs = rows.map((row) => row.split(",").slice(0, 2)).filter(([from, to]) => from !== to);
  write("airports", [...new Set(pairs.flat())].sort(), pairs);
}

// Zachary numbers the members from 1, and networkx from 0.
fromNetworkx("karate", "nx.convert_node_labels_to_integers(nx.karate_club_graph(), 1)");
fromNetworkx("lesmis", "nx.les_miserables_graph()");
fromNetworkx("florentine", "nx.florentine_families_graph()");
airports();
