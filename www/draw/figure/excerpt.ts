import { degreesOf, type GraphData } from "../../graph/data";
import { forEachEdge, type Point, sunflower } from "../geometry";
import type { Job } from "../layout/jobs";
import type { Group } from "../scene";
import { type Dot, dotOfVertex, type Figure, memberships, type Site } from "./figure";
import { counted } from "./words";

/** Past this many vertices in groups, each combination of groups is one disc. */
const MOST_VERTICES = 3000;
const MOST_COMBINATIONS = 300;
const MOST_EDGES = 1500;
const NEIGHBOURS = 60;
const SEED_SPACING = 13;

/** The vertices that are in exactly these groups. */
interface Combination {
  readonly groups: readonly number[];
  readonly vertices: number[];
}

/**
 * The part of a large graph that matters: a round cluster for each combination of groups, and a
 * grey one for their closest neighbours and any `wanted` outsiders. Clusters and vertices stay
 * near where `previous` had them. Takes time linear in the graph and the groups, besides `layOut`.
 */
export async function excerptFigure(
  {
    graph,
    groups,
    wanted,
  }: { graph: GraphData; groups: readonly Group[]; wanted: readonly number[] },
  previous: Figure | undefined,
  layOut: (job: Job) => Promise<Float32Array>,
): Promise<Figure> {
  const held = memberships(groups);
  const all = combinations(held);
  const shown = all.slice(0, MOST_COMBINATIONS);
  const members = shown.reduce((sum, { vertices }) => sum + vertices.length, 0);
  const outsiders = context(graph, held, wanted);
  if (outsiders.length) shown.push({ groups: [], vertices: outsiders });

  const kind = members > MOST_VERTICES ? "combinations" : "members";
  const spacing = SEED_SPACING * Math.min(1, Math.sqrt(MOST_VERTICES / members));
  const discs = shown.map(({ groups, vertices }) => ({
    groups,
    radius: 0.65 * spacing * Math.sqrt(vertices.length) + 5,
    ...formerPlace(previous, { groups, vertices }),
  }));
  const centres = await layOut({ kind: "discs", discs, gap: shown.length > 60 ? 26 : 48 });

  const degrees = degreesOf(graph);
  const sites: Site[] = [];
  const dots: Dot[] = [];
  const dotOf = new Map<number, number>();
  shown.forEach(({ groups, vertices }, i) => {
    const centre = { x: centres[2 * i] ?? 0, y: centres[2 * i + 1] ?? 0 };
    const site = { ...centre, radius: discs[i]?.radius ?? 0, groups, count: vertices.length };
    sites.push(site);
    if (kind === "combinations") {
      for (const vertex of vertices) dotOf.set(vertex, dots.length);
      dots.push({ ...site, vertex: undefined, label: "", degree: 0 });
      return;
    }
    seat(vertices, degrees, previous).forEach((vertex, place) => {
      dotOf.set(vertex, dots.length);
      dots.push({
        ...(vertices.length > 1 ? sunflower(centre, place, spacing) : centre),
        radius: groups.length ? 6 : 4,
        groups,
        vertex,
        label: graph.labels[vertex] ?? "",
        degree: degrees[vertex] ?? 0,
      });
    });
  });

  const edges = kind === "members" ? sampleEdges(graph, dotOf) : new Uint32Array();
  const figure = { kind, graph, groups, dots, dotOf, edges, sites, placement: sites } as const;
  return { ...figure, note: hiddenInWords(figure, members, held.size) };
}

/** Largest first. */
function combinations(held: ReadonlyMap<number, readonly number[]>): Combination[] {
  const byKey = new Map<string, Combination>();
  for (const [vertex, groups] of held) {
    const key = String.fromCharCode(...groups);
    const combination = byKey.get(key) ?? { groups, vertices: [] };
    byKey.set(key, combination);
    combination.vertices.push(vertex);
  }
  return [...byKey.values()].sort((a, b) => b.vertices.length - a.vertices.length);
}

/** Outsiders to show: the wanted ones, then those with most edges into the groups. */
function context(graph: GraphData, held: ReadonlyMap<number, unknown>, wanted: readonly number[]) {
  const inside = maskOf(graph, held.keys());
  const ties = new Uint32Array(graph.ids.length);
  forEachEdge(graph.edges, (u, v) => {
    if (inside[u] === inside[v]) return;
    const outsider = inside[u] ? v : u;
    ties[outsider] = (ties[outsider] ?? 0) + 1;
  });
  const tied: number[] = [];
  ties.forEach((count, vertex) => {
    if (count) tied.push(vertex);
  });
  tied.sort((u, v) => (ties[v] ?? 0) - (ties[u] ?? 0));
  const chosen = new Set([...wanted.filter((v) => !inside[v]), ...tied.slice(0, NEIGHBOURS)]);
  return [...chosen].slice(0, Math.min(NEIGHBOURS, Math.max(12, held.size >> 2)));
}

function maskOf(graph: GraphData, vertices: Iterable<number>): Uint8Array {
  const mask = new Uint8Array(graph.ids.length);
  for (const vertex of vertices) mask[vertex] = 1;
  return mask;
}

function formerPlace(previous: Figure | undefined, { groups, vertices }: Combination) {
  const dots = vertices.flatMap((vertex) => (previous && dotOfVertex(previous, vertex)) ?? []);
  const mean = (axis: keyof Point) => dots.reduce((sum, dot) => sum + dot[axis], 0) / dots.length;
  // Groups change places in the list, so how many hold a vertex is the steadier sign.
  const unchanged = dots.filter((dot) => dot.groups.length === groups.length).length;
  return {
    start: dots.length ? { x: mean("x"), y: mean("y") } : undefined,
    changed: groups.length ? 1 - unchanged / vertices.length : 0,
  };
}

/** A cluster's vertices from the middle out: each in its old seat if it can be, else hubs first. */
function seat(vertices: readonly number[], degrees: Uint32Array, previous?: Figure): number[] {
  const seats: (number | undefined)[] = vertices.map(() => undefined);
  const standing: number[] = [];
  for (const vertex of vertices) {
    const old = formerSeat(previous, vertex);
    if (old < seats.length && seats[old] === undefined) seats[old] = vertex;
    else standing.push(vertex);
  }
  standing.sort((u, v) => (degrees[u] ?? 0) - (degrees[v] ?? 0));
  return seats.map((vertex) => vertex ?? standing.pop() ?? 0);
}

/** Dots are listed cluster by cluster, so a seat is what is left after the clusters before it. */
function formerSeat(previous: Figure | undefined, vertex: number): number {
  let place = previous?.kind === "members" ? previous.dotOf.get(vertex) : undefined;
  if (place === undefined) return Number.POSITIVE_INFINITY;
  for (const { count = 0 } of previous?.sites ?? []) {
    if (place < count) break;
    place -= count;
  }
  return place;
}

/** An even sample of the edges between shown vertices, as pairs of dots. */
function sampleEdges(graph: GraphData, dotOf: ReadonlyMap<number, number>): Uint32Array {
  const shown = maskOf(graph, dotOf.keys());
  let total = 0;
  forEachEdge(graph.edges, (u, v) => {
    if (shown[u] && shown[v]) total++;
  });
  const stride = Math.ceil(total / MOST_EDGES);
  const ends: number[] = [];
  let seen = 0;
  forEachEdge(graph.edges, (u, v) => {
    if (shown[u] && shown[v] && seen++ % stride === 0)
      ends.push(dotOf.get(u) ?? 0, dotOf.get(v) ?? 0);
  });
  return new Uint32Array(ends);
}

function hiddenInWords(
  figure: Omit<Figure, "note">,
  shownMembers: number,
  members: number,
): string {
  const { graph, dotOf, edges, kind } = figure;
  if (members === 0) return "This graph is too large to draw whole. Its groups will be drawn here.";
  const inGroups = counted(members, "vertex", "vertices");
  const part = shownMembers < members ? `${shownMembers.toLocaleString("en")} of the` : "the";
  const unit = kind === "members" ? "cluster" : "disc";
  const vertices = counted(graph.ids.length - dotOf.size, "vertex", "vertices");
  const hiddenEdges = counted((graph.edges.length - edges.length) / 2, "edge", "edges");
  const outsiders = dotOf.size - shownMembers;
  const grey = outsiders ? `, and ${outsiders} others in grey` : "";
  return `Showing ${part} ${inGroups} in groups, one ${unit} for each combination of groups${grey}. Hidden: ${vertices}, ${hiddenEdges}.`;
}
