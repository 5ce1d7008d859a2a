import { type GraphData, graphOf } from "../graph/data";
import { showProblem } from "../ui/messages";
import florentine from "./data/florentine.json";
import karate from "./data/karate.json";
import lesmis from "./data/lesmis.json";
import { figure1 } from "./figure1";
import { PLANTED_GROUPS, planted } from "./planted";

export interface GalleryEntry {
  /** Its name in a link. */
  readonly id: string;
  readonly graph: GraphData;
  /** The k that it opens with. */
  readonly k: number;
  readonly about: string;
  /** For a generated graph, the id of the next one of its kind. */
  readonly next?: string;
}

interface Data extends Pick<GraphData, "ids" | "attributes"> {
  readonly edges: readonly number[];
  readonly weights?: readonly number[];
}

const stored = (name: string, { ids, edges, weights, attributes }: Data): GraphData => ({
  ...graphOf(name, ids, edges),
  weights: weights && Float64Array.from(weights),
  attributes,
});

function plantedEntry(seed: number): GalleryEntry {
  return {
    id: `planted-${seed}`,
    graph: planted(seed),
    k: PLANTED_GROUPS,
    about: `Seed ${seed}; letters name the planted groups.`,
    next: `planted-${(seed + 1) % 1e9}`,
  };
}

export const FIRST_ENTRY: GalleryEntry = {
  id: "lesmis",
  graph: stored("Les Misérables", lesmis),
  k: 5,
  about: "Characters who appear together (Knuth, 1993).",
};

export const GALLERY: readonly GalleryEntry[] = [
  FIRST_ENTRY,
  { id: "figure1", graph: figure1, k: 3, about: "Built to fit the paper's text." },
  {
    id: "karate",
    graph: stored("Zachary's karate club", karate),
    k: 4,
    about: "Ties within a club that split in two (Zachary, 1977).",
  },
  {
    id: "florentine",
    graph: stored("Florentine families", florentine),
    k: 3,
    about: "Marriages between families (Breiger and Pattison, 1986).",
  },
  plantedEntry(1),
];

/** Too large to come with the page, so each is fetched when it is chosen. */
export const FETCHED = [
  {
    id: "airports",
    name: "US airport routes",
    k: 2,
    about: "Flights in 2008 (U.S. Bureau of Transportation Statistics).",
    load: () => import("./data/airports.json"),
  },
  {
    id: "penguins",
    name: "Palmer penguins",
    k: 3,
    about: "Birds of like build (Gorman and Palmer Station LTER).",
    load: () => import("./data/penguins.json"),
  },
  {
    id: "words",
    name: "Words and their senses",
    k: 12,
    about: "Joined where a thesaurus lists each under the other (Moby, by Grady Ward).",
    load: () => import("./data/words.json"),
  },
];

export const isFetched = (id: string) => FETCHED.some((entry) => entry.id === id);

/** Hands over the entry with this id, if there is one: at once, unless it must be fetched. */
export function withEntry(id: string, signal: AbortSignal, use: (entry?: GalleryEntry) => void) {
  const wanted = FETCHED.find((entry) => entry.id === id);
  if (!wanted) return use(findEntry(id));
  const loading: Promise<{ default: Data }> = wanted.load();
  return loading
    .then((data) => ({ ...wanted, graph: stored(wanted.name, data.default) }))
    .catch(() => showProblem("gallery", "That graph could not be fetched. Reload to try again."))
    .then((entry) => (signal.aborted ? undefined : use(entry ?? undefined)));
}

/** The entry with this id, of those that come with the page; "planted-N" is generated from the seed N. */
export function findEntry(id: string): GalleryEntry | undefined {
  const seed = /^planted-(0|[1-9]\d{0,8})$/.exec(id)?.[1];
  const listed = GALLERY.find((entry) => entry.id === id);
  return listed ?? (seed === undefined ? undefined : plantedEntry(Number(seed)));
}
