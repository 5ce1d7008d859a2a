// The settings as text: one table checks the URL hash and the number fields alike.
import { FETCHED, findEntry, GALLERY, isFetched } from "../gallery/gallery";
import { ALGORITHM_NAMES } from "../solver/algorithms";
import { quoted, whole } from "../ui/format";
import { MODES, ROUTES, VIEWS } from "./settings";

export const MAX_K = 1000;
const MAX_LAMBDA = 1e300;
const MAX_SEED = 2 ** 32 - 1;

/** The `graph` of a link made while the user's own graph was open. */
export const OWN_GRAPH = "own";

interface Parameter<Value> {
  /** Nothing, if the text breaks the rule. */
  readonly read: (text: string) => Value | undefined;
  readonly rule: string;
}

// Number() alone would also take "", "0x10" and "Infinity".
const toNumber = (text: string) =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;

const numeric = (rule: string, allows: (value: number) => boolean): Parameter<number> => ({
  read: (text) => [toNumber(text)].find(allows),
  rule,
});

const wholeNumber = (name: string, least: number, most: number) =>
  numeric(
    `${name} must be a whole number from ${least} to ${whole(most)}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

const LAMBDA = numeric(
  "λ must be a finite number above 0 (at most 1e300)",
  (value) => value > 0 && value <= MAX_LAMBDA,
);

const K = wholeNumber("k", 1, MAX_K);

function readPin(text: string) {
  const [first = "", second = "", ...more] = text.split(",");
  const [k, lambda] = [K.read(first), LAMBDA.read(second)];
  return k && lambda && more.length === 0 ? { k, lambda } : undefined;
}

const readName = (text: string) => /^[a-z][a-z-]{0,39}$/.exec(text)?.[0];

const PARAMETERS = {
  graph: {
    read: (text: string) =>
      text === OWN_GRAPH || isFetched(text) || findEntry(text) ? text : undefined,
    rule: `The graph must be one of ${[...GALLERY, ...FETCHED].map(({ id }) => id).join(", ")}`,
  },
  k: { ...K, read: (text: string) => (text === "auto" ? text : K.read(text)) },
  lambda: { ...LAMBDA, read: (text: string) => (text === "auto" ? text : LAMBDA.read(text)) },
  algorithm: {
    read: (text: string) => ALGORITHM_NAMES.find((name) => name === text),
    rule: `The algorithm must be one of ${ALGORITHM_NAMES.join(", ")}`,
  },
  pin: { read: readPin, rule: "The pin must be a k and a λ, such as 5,0.8" },
  halos: {
    read: (text: string) => (["on", "off"] as const).find((name) => name === text),
    rule: "Halos must be on or off",
  },
  exercise: { read: readName, rule: "The exercise must be a name such as peel" },
  seed: wholeNumber("The seed", 0, MAX_SEED),
  weights: {
    read: (text: string) => (["linear", "log"] as const).find((name) => name === text),
    rule: "The weights must be linear or log",
  },
  atLeast: numeric("The threshold must be a finite number", Number.isFinite),
  label: { read: (text: string) => text || undefined, rule: "The label must name an attribute" },
  known: {
    read: (text: string) => text || undefined,
    rule: "known must name an attribute or a list",
  },
  view: {
    read: (text: string) => VIEWS.find((name) => name === text),
    rule: `The view must be one of ${VIEWS.join(", ")}`,
  },
  lesson: { read: readName, rule: "The lesson must be a name such as peeling" },
  step: {
    read: (text: string) => readName(text) ?? wholeNumber("", 0, MAX_SEED).read(text),
    rule: "The step must be a name such as flow, or a whole number",
  },
  on: {
    read: (text: string) => (["graph", "part"] as const).find((name) => name === text),
    rule: "The value of on must be graph or part",
  },
  route: {
    read: (text: string) => ROUTES.find((name) => name === text),
    rule: `The route must be ${ROUTES.join(" or ")}`,
  },
  mode: {
    read: (text: string) => MODES.find((name) => name === text),
    rule: `The mode must be one of ${MODES.join(", ")}`,
  },
  // Checked when it is unpacked. It comes last, so that a link cut short keeps its settings.
  data: { read: (text: string) => text || undefined, rule: "Its data must not be empty" },
} satisfies Record<string, Parameter<unknown>>;

export type Name = keyof typeof PARAMETERS;
type ValueOf<N extends Name> = NonNullable<ReturnType<(typeof PARAMETERS)[N]["read"]>>;
export type Values = { [N in Name]?: ValueOf<N> };

const NAMES = Object.keys(PARAMETERS) as Name[];

export type Reading<Value> = { value: Value } | { problem: string };

export function readParameter<N extends Name>(name: N, text: string): Reading<ValueOf<N>> {
  const { read, rule } = PARAMETERS[name];
  const value = read(text) as ValueOf<N> | undefined;
  if (value !== undefined) return { value };
  return { problem: text === "" ? `${rule}.` : `${rule}, not ${quoted(text)}.` };
}

/** The sound values in a hash, and a sentence for each part that is not. */
export function readHash(hash: string): { values: Values; problems: string[] } {
  const values: Values = {};
  const problems: string[] = [];
  for (const [key, text] of new URLSearchParams(hash.replace(/^#/, ""))) {
    const name = NAMES.find((known) => known === key);
    if (name === undefined) problems.push(`There is no setting named ${quoted(key)}.`);
    else if (name in values) problems.push(`It gives ${name} more than once.`);
    else {
      const reading = readParameter(name, text);
      if ("problem" in reading) problems.push(reading.problem);
      else Object.assign(values, { [name]: reading.value });
    }
  }
  return { values, problems };
}

export function writeHash(values: Values): string {
  const given = NAMES.filter((name) => values[name] !== undefined);
  const spelt = (value: unknown) =>
    value instanceof Object ? Object.values(value).join() : `${value}`;
  const query = new URLSearchParams(given.map((name) => [name, spelt(values[name])]));
  return `#${query}`.replace(/(&pin=\d+)%2C/, "$1,");
}
