// An order of the groups' members in which each group falls into few runs.
import { randomLcg } from "d3-random";
import { memberships } from "../../graph/group";

/** More kinds of member than these are not all arranged: the rarest follow their nearest. */
const MOST_ARRANGED = 1200;
/** The comparisons of words that improving the order may take. */
const WORK = 12_000_000;
const MOST_TRIES = 30;

function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The members that the same sets hold, the commonest kind first, after a kind in no set. */
function kindsOf(sets: readonly (readonly number[])[]) {
  const holders = memberships(sets.map((vertices) => ({ vertices })));
  const kinds = new Map<string, number[]>();
  for (const [vertex, held] of holders) {
    const key = held.join();
    if (!kinds.get(key)?.push(vertex)) kinds.set(key, [vertex]);
  }
  const members = [[], ...[...kinds.values()].sort((a, b) => b.length - a.length)];
  const words = Math.ceil(sets.length / 32);
  const bits = new Int32Array(members.length * words);
  for (const [kind, [first = -1]] of members.entries()) {
    for (const set of holders.get(first) ?? []) {
      const word = kind * words + (set >> 5);
      bits[word] = (bits[word] ?? 0) | (1 << set);
    }
  }
  /** How many runs start or end between two kinds. */
  const gap = (a = 0, b = 0) => {
    let sum = 0;
    for (let word = 0; word < words; word++) {
      sum += ones((bits[a * words + word] ?? 0) ^ (bits[b * words + word] ?? 0));
    }
    return sum;
  };
  return { members, gap, words };
}

type Gap = (a?: number, b?: number) => number;

const nearest = (from: number, among: readonly number[], gap: Gap) => {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let at = 0; at < among.length; at++) {
    const length = gap(from, among[at]);
    if (length < least) [best, least] = [at, length];
  }
  return best;
};

/** One pass of reversing stretches (2-opt) and moving single kinds. Says whether it gained. */
function shorten(tour: number[], gap: Gap): boolean {
  let gained = false;
  for (let i = 1; i < tour.length; i++) {
    for (let j = i + 1; j < tour.length; j++) {
      const cut = gap(tour[i - 1], tour[i]) + gap(tour[j], tour[j + 1]);
      if (gap(tour[i - 1], tour[j]) + gap(tour[i], tour[j + 1]) >= cut) continue;
      tour.splice(i, j + 1 - i, ...tour.slice(i, j + 1).reverse());
      gained = true;
    }
    const [kind = 0] = tour.splice(i, 1);
    const detour = (at: number) =>
      gap(tour[at - 1], kind) + gap(kind, tour[at]) - gap(tour[at - 1], tour[at]);
    let [place, least] = [i, detour(i)];
    for (let at = 1; at <= tour.length; at++)
      if (detour(at) < least) [place, least] = [at, detour(at)];
    tour.splice(place, 0, kind);
    gained ||= place !== i;
  }
  return gained;
}

/** Shortens the tour and, while work is left, tries again with two stretches of it swapped. */
function improved(first: readonly number[], gap: Gap, work: number): readonly number[] {
  const random = randomLcg(1);
  const pass = 7 * first.length ** 2;
  let [best, least, spent] = [first, Number.POSITIVE_INFINITY, 0];
  for (let tries = 0; tries < MOST_TRIES && spent < work / 8; tries++) {
    const [a, b, c] = [0, 0, 0]
      .map(() => 1 + Math.floor(random() * best.length))
      .sort((x, y) => x - y);
    const tour = tries
      ? [best.slice(0, a), best.slice(b, c), best.slice(a, b), best.slice(c)].flat()
      : [...best];
    do spent += pass;
    while (shorten(tour, gap) && spent < work);
    const length = tour.reduce((sum, kind, at) => sum + gap(kind, tour[at + 1]), 0);
    if (length < least) [best, least] = [tour, length];
  }
  return best;
}

/**
 * Members of the same sets stay together. The runs are then half the length of a round trip through
 * those kinds, from the kind in no set, so this is a travelling salesman's tour: nearest neighbour
 * first, then local improvement within a fixed amount of work. Deterministic.
 */
export function fewRunsOrder(sets: readonly (readonly number[])[]): number[] {
  const { members, gap, words } = kindsOf(sets);
  const most = Math.floor(MOST_ARRANGED / Math.sqrt(words));
  const waiting = [...members.keys()].slice(1, most);
  const first = [0];
  while (waiting.length > 0)
    first.push(...waiting.splice(nearest(first.at(-1) ?? 0, waiting, gap), 1));
  const tour = improved(first, gap, WORK / words);

  const followers = tour.map((kind) => [kind]);
  for (let kind = most; kind < members.length; kind++)
    followers[nearest(kind, tour, gap)]?.push(kind);
  const order = followers.flat().flatMap((kind) => members[kind] ?? []);
  // The densest set leads, so that the picture does not flip as λ moves.
  const place = order.indexOf(sets[0]?.[0] ?? 0);
  return 2 * place > order.length ? order.reverse() : order;
}
