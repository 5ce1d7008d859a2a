import init, { Graph } from "topdense";

await init();
const graph = Graph.read(new TextEncoder().encode("a b\nb c\nc a\nc d\nd e\ne c"), "bowtie.txt");
const ids = graph.ids();
const { subgraphs } = graph.solve({ k: 2, lambda: 1 });
const names = subgraphs.map(({ vertices }) => vertices.map((v) => ids[v]).join(""));
document.querySelector("output")?.append(names.join(" "));
