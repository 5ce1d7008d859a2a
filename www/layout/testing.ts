// The real layout without a worker, for tests.
import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/page/engine";
import type { GraphData, Placed } from "../graph/data";
import { finish } from "../ui/steps";
import { layOut } from "./layOut";

initSync({ module: readFileSync(new URL("../../pkg/page/engine_bg.wasm", import.meta.url)) });

export function laidOut(graph: GraphData, limits?: Parameters<typeof layOut>[2]): Placed {
  const job = { vertexCount: graph.ids.length, edges: graph.edges, given: graph.positions };
  const { positions, radii } = finish(layOut(job, () => {}, limits));
  return { ...graph, positions, radii };
}
