// Two attributes as the vertices' places.
import { bounds, distance, type Point, sunflower } from "../draw/geometry";
import type { GraphData } from "../graph/data";

const PAIRS = [
  { across: /^(longitude|long?|lng)$/i, down: /^lat(itude)?$/i, isGlobe: true },
  { across: /^x$/i, down: /^y$/i, isGlobe: false },
];
/** The room that a typical vertex gets, unless the layout would be wider than this times √n. */
const ROOM = 45;
const WIDEST = 200;
/** So many vertices tell the typical gap well enough. */
const SAMPLE = 300;

/** Each vertex's coordinates with y pointing down, if the graph has a pair for two or more. */
export function coordinatesOf({ attributes = [] }: GraphData): (Point | undefined)[] | undefined {
  for (const { across, down, isGlobe } of PAIRS) {
    const [xs, ys] = [across, down].map(
      (wanted) => attributes.find(({ name }) => wanted.test(name))?.values,
    );
    // Degrees of longitude narrow towards the poles.
    const latitudes = ys?.filter((y) => typeof y === "number") ?? [];
    const middle = latitudes.reduce((sum, y) => sum + y, 0) / latitudes.length;
    const narrowing = Math.cos((middle * Math.PI) / 180);
    const points = xs?.map((x, vertex) => {
      const y = ys?.[vertex];
      if (typeof x !== "number" || typeof y !== "number") return undefined;
      return { x: isGlobe ? x * narrowing : x, y: -y };
    });
    if (points && points.filter(Boolean).length > 1) return points;
  }
  return undefined;
}

/** Vertices at one place fan out from it, and those without coordinates stand in rows below. */
export function positionsAt(points: readonly (Point | undefined)[]): Float32Array {
  const given = points.flatMap((point) => point ?? []);
  const sample = given.filter((_, at) => at % Math.ceil(given.length / SAMPLE) === 0);
  const gaps = sample.map((a) =>
    given.reduce((gap, b) => Math.min(gap, distance(a, b) || gap), 1e300),
  );
  const { left, top, right, bottom } = bounds(given);
  const typical = gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 1;
  const scale = Math.min(
    ROOM / typical,
    (WIDEST * Math.sqrt(Math.min(points.length, 200_000))) / Math.max(right - left, bottom - top),
  );
  const perRow = Math.max(10, Math.floor((scale * (right - left)) / ROOM));
  const taken = new Map<string, number>();
  let strays = 0;
  const places = points.map((point) => {
    if (!point) {
      const [column, row] = [strays % perRow, 2 + Math.floor(strays++ / perRow)];
      return { x: ROOM * column, y: scale * (bottom - top) + ROOM * row };
    }
    const place = { x: scale * (point.x - left), y: scale * (point.y - top) };
    const before = taken.get(`${place.x} ${place.y}`) ?? 0;
    taken.set(`${place.x} ${place.y}`, before + 1);
    return before ? sunflower(place, before, ROOM) : place;
  });
  return Float32Array.from(places.flatMap(({ x, y }) => [x, y]));
}
