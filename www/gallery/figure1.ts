import { type GraphData, graphOf } from "../graph/data";

// biome-ignore format: rows of pairs
const EDGES = [
  [1, 2], [1, 3], [2, 3], [2, 4], [3, 4], [3, 5], [4, 5],
  [5, 6], [5, 7], [5, 8], [5, 9], [6, 7], [6, 8], [7, 9], [8, 9], [6, 9], [8, 10], [9, 10],
];

// biome-ignore format: rows of pairs
const POSITIONS = [
  [-195, 0], [-140, -45], [-130, 45], [-70, -45], [0, 0],
  [50, -70], [50, 70], [135, -50], [135, 50], [205, 0],
];

/**
 * A graph that fits what the paper says of its Figure 1: on ten vertices, {v5…v10} is the densest
 * set, at 11/6. Vertex vᵢ has position i − 1.
 */
export const figure1: GraphData = {
  ...graphOf(
    "Figure 1, reconstructed",
    POSITIONS.map((_, vertex) => `v${vertex + 1}`),
    EDGES.flat().map((number) => number - 1),
  ),
  positions: Float32Array.from(POSITIONS.flat()),
};
