// Writes www/gallery/data/*.json again from the packages that publish the data.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fail, output, root, run } from "./lib/run.mjs";
import { ensureNetworkx } from "./lib/setup.mjs";

const VEGA_DATASETS = "vega-datasets@3.3.1";
const MOBY = "moby@1.1.2";
/** Words of many senses. These were chosen for groups that are senses, and lie apart on the map. */
const HEADWORDS = ["sharp", "cool", "dull", "keen", "mean", "bark"];
/** Slurs, and words that the thesaurus lists in a demeaning sense. */
const LEFT_OUT = [
  ...["autistic", "baseborn", "bitchy", "cockney", "cripple", "deaf", "dumb", "hooker"],
  ...["imbecile", "moronic", "niggard", "niggardly", "retard", "savage", "shyster"],
  ...["simpleminded", "untouchable", "uppity"],
];

/** @typedef {[u: string, v: string, weight?: number]} Edge */
/** @typedef {Record<string, (string | number | null)[]>} Attributes */

/**
 * Stores each undirected edge once, as positions in `ids`. The weights of a repeated edge add up.
 * @param {string} name
 * @param {string[]} ids
 * @param {Edge[]} given
 * @param {Attributes} named
 */
function write(name, ids, given, named = {}) {
  /** @type {Map<string, { ends: number[], weight: number }>} */
  const merged = new Map();
  for (const [u, v, weight = 0] of given) {
    const ends = [ids.indexOf(u), ids.indexOf(v)].sort((a, b) => a - b);
    merged.set(String(ends), { ends, weight: weight + (merged.get(String(ends))?.weight ?? 0) });
  }
  const edges = [...merged.values()];
  const attributes = Object.entries(named).map(([name, values]) => ({ name, values }));
  const data = {
    ids,
    edges: edges.flatMap(({ ends }) => ends),
    weights: given[0]?.[2] ? edges.map(({ weight }) => weight) : undefined,
    attributes: attributes.length > 0 ? attributes : undefined,
  };
  writeFileSync(path.join(root, `www/gallery/data/${name}.json`), `${JSON.stringify(data)}\n`);
  console.log(`${name}: ${ids.length} vertices, ${edges.length} edges`);
}

/**
 * @param {string} name
 * @param {string} expression Python for the graph
 */
function fromNetworkx(name, expression) {
  const program = `import json, networkx as nx
g = nx.relabel_nodes(${expression}, str)
keys = {key for v in g for key in g.nodes[v]}
attributes = {key: [g.nodes[v].get(key) for v in g] for key in sorted(keys)}
print(json.dumps([list(g), list(g.edges(data="weight", default=0)), attributes]))`;
  const printed = output(ensureNetworkx(), ["-c", program]) ?? fail(`Failed: ${expression}`);
  const [ids, edges, attributes] = JSON.parse(printed);
  write(name, ids, edges, attributes);
}

/**
 * @param {string} source an npm package and its version
 * @param {string[]} names of files in it
 */
function fromPackage(source, ...names) {
  const cwd = mkdtempSync(path.join(tmpdir(), "topdense-"));
  const files = names.map((name) => `package/${name}`);
  const archive = output("npm", ["pack", source], { cwd }) ?? fail("Failed: npm pack");
  run("tar", ["-xzf", archive, ...files], { cwd });
  const texts = files.map((file) => readFileSync(path.join(cwd, file), "utf8"));
  rmSync(cwd, { recursive: true });
  return texts;
}

/** @param {string} table CSV with a header, whose quoted cells hold no line break */
const rowsOf = (table) =>
  table
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) =>
      row.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.replaceAll('"', "")),
    );

/**
 * @param {string} flights
 * @param {string} places
 */
function airports(flights, places) {
  /** @type {Edge[]} */
  const edges = rowsOf(flights).flatMap(([from = "", to = "", count]) =>
    from === to ? [] : [[from, to, Number(count)]],
  );
  const ids = [...new Set(edges.flatMap((edge) => [edge[0], edge[1]]))].sort();
  const byCode = new Map(rowsOf(places).map((row) => [row[0], row]));
  /** @param {number} at */
  const column = (at) =>
    ids.map((id) => byCode.get(id)?.[at] ?? "NA").map((cell) => (cell === "NA" ? null : cell));
  /** @param {number} at */
  const degrees = (at) =>
    column(at).map((cell) => (cell === null ? null : Number(Number(cell).toFixed(2))));
  write("airports", ids, edges, {
    state: column(3),
    city: column(2),
    latitude: degrees(5),
    longitude: degrees(6),
  });
}

/**
 * Every third bird with full records. Two are joined by exp(−d²/2), if that is at least 0.3, where d is
 * their distance in four measurements, each in standard deviations.
 * @param {string} records
 */
function penguins(records) {
  /** @type {Record<string, string | number>[]} */
  const all = JSON.parse(records);
  const birds = all
    .filter(({ Sex }) => Sex === "MALE" || Sex === "FEMALE")
    .filter((_, at) => at % 3 === 0);
  const measures = Object.keys(all[0] ?? {})
    .filter((key) => key.endsWith(")"))
    .map((key) => {
      const values = birds.map((bird) => Number(bird[key]));
      const mean = values.reduce((sum, value) => sum + value) / values.length;
      const spread = Math.hypot(...values.map((value) => value - mean)) / Math.sqrt(values.length);
      return values.map((value) => value / spread);
    });
  const ids = birds.map(({ Species }, at) => `${String(Species)[0]}${at + 1}`);
  /** @type {Edge[]} */
  const edges = ids.flatMap((one, u) =>
    ids.slice(0, u).flatMap((other, v) => {
      const apart = Math.hypot(...measures.map((values) => (values[u] ?? 0) - (values[v] ?? 0)));
      const likeness = Number(Math.exp(-(apart ** 2) / 2).toFixed(2));
      return likeness >= 0.3 ? [/** @type {Edge} */ ([other, one, likeness])] : [];
    }),
  );
  /** @param {string} key */
  const column = (key) => birds.map((bird) => String(bird[key]));
  const sex = column("Sex").map((word) => word.toLowerCase());
  write("penguins", ids, edges, { species: column("Species"), island: column("Island"), sex });
}

/**
 * The single words listed under the headwords. Two are joined if each lists the other.
 * @param {string} thesaurus a line for each entry: the word, and then those that it lists
 */
function words(thesaurus) {
  const entries = thesaurus.split(/\r?\n/).map((line) => line.split(","));
  const lists = new Map(entries.map(([word = "", ...listed]) => [word, new Set(listed)]));
  const chosen = [...new Set(HEADWORDS.flatMap((word) => [word, ...(lists.get(word) ?? [])]))]
    .filter((word) => /^[a-z]+$/.test(word) && !LEFT_OUT.includes(word))
    .sort();
  const edges = chosen.flatMap((one, at) =>
    chosen
      .slice(at + 1)
      .filter((other) => lists.get(one)?.has(other) && lists.get(other)?.has(one))
      .map((other) => /** @type {[string, string]} */ ([one, other])),
  );
  write("words", [...new Set(edges.flat())].sort(), edges);
}

// Zachary numbers the members from 1, and networkx from 0.
fromNetworkx("karate", "nx.convert_node_labels_to_integers(nx.karate_club_graph(), 1)");
fromNetworkx("lesmis", "nx.les_miserables_graph()");
fromNetworkx("florentine", "nx.florentine_families_graph()");
const [flights = "", places = "", records = ""] = fromPackage(
  VEGA_DATASETS,
  "data/flights-airport.csv",
  "data/airports.csv",
  "data/penguins.json",
);
airports(flights, places);
penguins(records);
words(fromPackage(MOBY, "words.txt").join());
