// What weights cost, and how well the groups found agree with known ones.
import { cellsOf, community, hasCommunities, LABELLED, labelled } from "./communities.mjs";
import { graphFile, hasPublicGraphs } from "./graphs.mjs";
import { onBothBuilds } from "./measure.mjs";
import { powerLawFile } from "./power-law.mjs";
import { LARGE } from "./solver.mjs";
import { percent, row, table, time } from "./table.mjs";

const MOST_GROUPS = 100;

export function weights() {
  if (!hasPublicGraphs()) return;
  const columns = ["wasm", "native"].flatMap((build) => [`${build}, none`, "linear", "log"]);
  table("Processor time without weights, and the factor with them", "graph", "work", ...columns);
  /** @type {(name: string, task: string, k: number, file?: string) => void} */
  const measure = (name, task, k, file = graphFile(name)) => {
    const plain = onBothBuilds(file, task, k);
    const weighted = ["linear", "log"].map((scale) => onBothBuilds(file, `${task}:${scale}`, k));
    /** @param {"wasm" | "native"} build */
    const cells = (build) => [
      time({ ms: plain[build].cpuMs }),
      ...weighted.map((result) => `×${(result[build].cpuMs / plain[build].cpuMs).toFixed(1)}`),
    ];
    row(name, `${task}, k = ${k}`, ...cells("wasm"), ...cells("native"));
  };
  measure("lesmis", "search", 10);
  measure("lesmis", "sweep", 5);
  measure("florentine", "exact", 4);
  for (const task of ["densest", "search"]) {
    for (const name of LARGE) measure(name, task, 20);
    measure("power law, 500,000 edges", task, 10, powerLawFile(100_000));
  }
}

function nearTheRecords() {
  const columns = ["graph", "k", "λ", "search", "sweep"];
  table("Net over the best known, with weights as given", ...columns);
  for (const [name = "", , ...figures] of cellsOf("weighted.tsv").slice(1)) {
    const [k = 0, lambda = 0, best = 0] = figures.map(Number);
    const graph = community(name).graph.withWeights({ scale: "linear" });
    const swept = graph.sweep({ k }).map(({ density, overlap }) => density - lambda * overlap);
    const nets = [graph.solve({ k, lambda }).net, Math.max(...swept)];
    row(name, k, lambda, ...nets.map((net) => percent(net / best)));
  }
}

/**
 * The F1 of one search at the suggested λ, without halos and with them.
 * @param {import("../pkg/node.js").Graph} graph
 * @param {number} k
 * @param {number[][]} known
 */
function scoresAt(graph, k, known) {
  const { subgraphs } = graph.solve({ k, lambda: graph.suggestedLambda() });
  const halos = graph.halos(subgraphs);
  const widened = subgraphs.map(({ vertices }, at) => ({
    vertices: vertices.concat(halos[at] ?? []),
  }));
  return [subgraphs, widened].map((sets) => graph.compare(sets, known).f1);
}

function atTheSuggestedK() {
  const columns = [
    "known groups",
    "suggested k",
    "F1 at k = 5",
    "at the suggested k",
    "with halos",
  ];
  table("F1 with the known groups, when k is not given", "graph", ...columns, "with log weights");
  const rows = LABELLED.map((name) => {
    const { graph, known } = labelled(name);
    const [atFive = 0] = scoresAt(graph, 5, known);
    const scores = [atFive, ...scoresAt(graph, graph.suggestedK(), known)];
    const heavy = graph.weights() && graph.withWeights({ scale: "log" });
    const weighted =
      heavy &&
      `${scoresAt(heavy, heavy.suggestedK(), known)[1]?.toFixed(2)} at k = ${heavy.suggestedK()}`;
    row(
      name,
      known.length,
      graph.suggestedK(),
      ...scores.map((f1) => f1.toFixed(2)),
      weighted ?? "",
    );
    return scores;
  });
  const means = [0, 1, 2].map(
    (at) => rows.reduce((sum, scores) => sum + (scores[at] ?? 0), 0) / rows.length,
  );
  row("mean", "", "", ...means.map((f1) => f1.toFixed(2)), "");
}

export function recovery() {
  if (!hasCommunities()) return;
  atTheSuggestedK();
  nearTheRecords();
  const scales = /** @type {const} */ (["none", "linear", "log"]);
  const title = "F1 with the known groups at the suggested λ, and in brackets at the best λ";
  table(title, "graph", "k", "no weights", "as given", "logarithm");
  for (const name of LABELLED) {
    const { graph, known } = labelled(name);
    const k = Math.min(known.length, MOST_GROUPS);
    const cells = scales.map((scale) => {
      if (scale !== "none" && !graph.weights()) return "";
      const solved = graph.withWeights({ scale });
      const [intervals, lambda] = [solved.sweep({ k }), solved.suggestedLambda()];
      const scores = intervals.map(({ subgraphs }) => solved.compare(subgraphs, known).f1);
      const suggested = scores[intervals.findIndex(({ to }) => lambda < to)];
      return `${suggested?.toFixed(2)} (${Math.max(...scores).toFixed(2)})`;
    });
    row(name, k, ...cells);
  }
}
