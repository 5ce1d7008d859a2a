// The layout, in the units of `GraphData.positions`. It runs in the layout's worker.
import { coreNumbers, MapLayout } from "../../pkg/page/engine";
import { MOST_IN_DETAIL } from "../graph/data";
import { edgesWhere } from "../graph/weights";

export interface Job {
  readonly vertexCount: number;
  readonly edges: Uint32Array;
  /** Set if the vertices have their places already, and need only their radii. */
  readonly given?: Float32Array;
}

export interface Places {
  readonly positions: Float32Array;
  readonly radii: Float32Array;
  /** From 0 to 1. Only then do the vertices stop moving. */
  readonly progress: number;
}

/** Past these the map would take minutes, and hold more dots than a screen has pixels. */
export const MAP_LIMITS = { vertices: 200_000, edges: 2_000_000 };
/** The smallest radius on a map. */
const MAP_UNIT = 20;
/** Before this share of the work, a picture says nothing yet. */
const FIRST_PICTURE = 0.15;
const PICTURE_MILLISECONDS = 700;

/** The vertices of the highest cores that fit, and their edges by positions among them. */
function densestPart({ vertexCount, edges }: Job, limits: typeof MAP_LIMITS) {
  const all = new Uint32Array(vertexCount).map((_, vertex) => vertex);
  if (vertexCount <= limits.vertices && edges.length <= 2 * limits.edges) {
    return { vertices: all, edges };
  }
  const cores = coreNumbers(vertexCount, edges);
  const order = all.toSorted((u, v) => (cores[v] ?? 0) - (cores[u] ?? 0) || u - v);
  const rank = new Uint32Array(vertexCount);
  for (const [at, vertex] of order.entries()) rank[vertex] = at;
  // An edge comes in with the later of its ends.
  const brought = new Uint32Array(vertexCount);
  for (let at = 0; at < edges.length; at += 2) {
    const later = Math.max(rank[edges[at] ?? 0] ?? 0, rank[edges[at + 1] ?? 0] ?? 0);
    brought[later] = (brought[later] ?? 0) + 1;
  }
  let [count, room] = [0, limits.edges];
  while (count < Math.min(vertexCount, limits.vertices) && (brought[count] ?? 0) <= room) {
    room -= brought[count++] ?? 0;
  }
  const ranked = { edges: edges.map((end) => rank[end] ?? 0) };
  const kept = edgesWhere(ranked, (u, v) => u < count && v < count);
  return { vertices: order.slice(0, count), edges: kept.edges };
}

/** A small graph is scaled so that a typical vertex has room for its name and for outlines. */
function unitFor(positions: Float32Array): number {
  const count = positions.length / 2;
  const gaps = Array.from({ length: count }, (_, u) => {
    let gap = Number.POSITIVE_INFINITY;
    for (let v = 0; v < count; v++) {
      const along = (axis: number) =>
        (positions[2 * u + axis] ?? 0) - (positions[2 * v + axis] ?? 0);
      if (v !== u) gap = Math.min(gap, Math.hypot(along(0), along(1)));
    }
    return gap;
  });
  const tight = gaps.sort((a, b) => a - b)[count >> 2] || 1;
  return (count < 25 ? 72 : count < 50 ? 62 : 56) / tight;
}

/** Reports pictures on the way, and returns the last. */
export function* layOut(job: Job, report: (places: Places) => void, limits = MAP_LIMITS) {
  const { vertices, edges } = densestPart(job, limits);
  const isMap = job.vertexCount > MOST_IN_DETAIL;
  const layout = new MapLayout(vertices.length, edges);

  function placesAt(progress: number): Places {
    const [own, ownRadii] = [layout.positions(), layout.radii()];
    const unit = isMap ? MAP_UNIT : unitFor(own);
    const positions = new Float32Array(2 * job.vertexCount);
    const radii = new Float32Array(job.vertexCount);
    for (const [at, vertex] of vertices.entries()) {
      // Whole numbers, which a link or a file gives back exactly.
      positions[2 * vertex] = Math.round(unit * (own[2 * at] ?? 0));
      positions[2 * vertex + 1] = Math.round(unit * (own[2 * at + 1] ?? 0));
      radii[vertex] = unit * (ownRadii[at] ?? 0);
    }
    return { positions: job.given ?? positions, radii, progress };
  }

  try {
    let reportedAt = Number.NEGATIVE_INFINITY;
    for (let progress = job.given ? 1 : 0; progress < 1; progress = layout.step()) {
      const isDue = performance.now() - reportedAt > PICTURE_MILLISECONDS;
      if (isMap && progress >= FIRST_PICTURE && isDue) {
        report(placesAt(progress));
        reportedAt = performance.now();
      }
      yield;
    }
    return placesAt(1);
  } finally {
    layout.free();
  }
}
