import { forceCollide, forceSimulation, type SimulationNodeDatum } from "d3-force";
import { type Disc, distance, type Point, sunflower } from "../geometry";
import { layFlat, stretch } from "./whole";

/** The vertices of one combination of groups, to be placed as a disc. */
export interface DiscRequest {
  readonly radius: number;
  readonly groups: readonly number[];
  /** Where its vertices stood in the last picture, if they were in it. */
  readonly start: Point | undefined;
  /** The share of its vertices that are new to it. */
  readonly changed: number;
}

type Body = Disc & SimulationNodeDatum & { readonly groups: readonly number[] };

/**
 * Centres for discs, at least `gap` apart at their rims, with each group's discs close together,
 * as in an Euler diagram. Discs that have a `start` move little. Deterministic.
 */
export function layOutDiscs(discs: readonly DiscRequest[], gap: number, aspect: number): Point[] {
  const fresh = discs.every(({ start }) => !start);
  const bodies = discs.map(({ radius, groups, start }, i): Body => {
    return { radius, groups, ...(start ?? sunflower({ x: 0, y: 0 }, i, 3 * gap)) };
  });
  const collide = forceCollide<Body>(({ radius }) => radius + gap / 2 + 1).iterations(2);
  const simulation = forceSimulation(bodies).stop();
  if (fresh) {
    arrangeByLikeness(bodies, gap);
    layFlat(bodies);
    stretch(bodies, 1.2 * aspect);
  } else {
    joinKin(bodies, discs, gap);
  }
  simulation.force("gather", gather(bodies, aspect)).force("collide", collide);
  const area = (share: (disc: DiscRequest) => number) =>
    discs.reduce((sum, disc) => sum + share(disc) * disc.radius ** 2, 0);
  // The less has changed, the less the old arrangement is stirred.
  simulation
    .alpha(Math.min(0.6, (2 * area(({ changed }) => changed)) / (area(() => 1) || 1)))
    .alphaDecay(0.035)
    .tick(90);
  simulation.force("gather", null);
  for (let round = 0; round < 40 && crowded(bodies, gap); round++) simulation.tick(10);
  return bodies.map(({ x, y }) => ({ x, y }));
}

function crowded(bodies: readonly Body[], gap: number): boolean {
  return bodies.some((a, i) =>
    bodies.some((b, j) => j < i && distance(a, b) < a.radius + b.radius + gap),
  );
}

/** The Jaccard similarity of two combinations, from at most 32 groups of the first. */
function likenessTo(body: Body): (other: Body) => number {
  const own = new Set(body.groups);
  return ({ groups }) => {
    const sample = groups.slice(0, 32);
    const shared = (sample.filter((g) => own.has(g)).length * groups.length) / (sample.length || 1);
    return Math.min(1, shared / Math.max(1, own.size + groups.length - shared));
  };
}

/** Multidimensional scaling: the fewer groups two discs share, the further apart they go. */
function arrangeByLikeness(bodies: readonly Body[], gap: number): void {
  const span = 1.5 * Math.sqrt(bodies.reduce((sum, { radius }) => sum + (radius + gap) ** 2, 0));
  const pairs = bodies.flatMap((a, i) => {
    const likeness = likenessTo(a);
    return bodies.slice(0, i).map((b) => {
      const target = Math.max(a.radius + b.radius + gap, span * (1 - likeness(b)) ** 2);
      return { a, b, target };
    });
  });
  for (let rate = 1; rate > 0.005; rate *= 0.85) {
    for (const { a, b, target } of pairs) {
      const actual = distance(a, b) || 1;
      const pull = (rate * (actual - target)) / (2 * actual);
      const [dx, dy] = [pull * (a.x - b.x), pull * (a.y - b.y)];
      a.x -= dx;
      a.y -= dy;
      b.x += dx;
      b.y += dy;
    }
  }
}

/** Starts each new disc beside the old one that it most resembles, on the side facing out. */
function joinKin(bodies: readonly Body[], discs: readonly DiscRequest[], gap: number): void {
  const old = bodies.filter((_, i) => discs[i]?.start);
  bodies.forEach((body, i) => {
    if (discs[i]?.start) return;
    const likeness = likenessTo(body);
    const kin = old.reduce((best, other) => (likeness(other) > likeness(best) ? other : best));
    const reach = kin.radius + body.radius + gap;
    const places = Array.from({ length: 12 }, (_, j) => ({
      x: kin.x + reach * Math.cos(i + j * 0.52),
      y: kin.y + reach * Math.sin(i + j * 0.52),
    }));
    const room = (place: Point) =>
      Math.min(
        ...old.map((other) => (other === kin ? 1e9 : distance(place, other) - other.radius)),
      );
    Object.assign(
      body,
      places.reduce((best, place) => (room(place) > room(best) ? place : best)),
    );
  });
}

/** Pulls each disc to the middle of its groups, and all, more gently, into a heap of that shape. */
function gather(bodies: readonly Body[], aspect: number): (alpha: number) => void {
  return (alpha) => {
    const middles = new Map<number, Point & { weight: number }>();
    for (const { x, y, radius, groups } of bodies) {
      for (const group of groups.slice(0, 32)) {
        const sum = middles.get(group) ?? { x: 0, y: 0, weight: 0 };
        middles.set(group, sum);
        sum.x += x * radius;
        sum.y += y * radius;
        sum.weight += radius;
      }
    }
    for (const body of bodies) {
      const pull = { x: (-0.04 / aspect) * body.x, y: -0.04 * aspect * body.y };
      const groups = body.groups.slice(0, 32);
      for (const group of groups) {
        const sum = middles.get(group);
        if (!sum) continue;
        pull.x += (0.15 * (sum.x / sum.weight - body.x)) / groups.length;
        pull.y += (0.15 * (sum.y / sum.weight - body.y)) / groups.length;
      }
      body.vx = (body.vx ?? 0) + alpha * pull.x;
      body.vy = (body.vy ?? 0) + alpha * pull.y;
    }
  };
}
