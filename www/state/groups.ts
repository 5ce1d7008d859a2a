// The subgraphs on screen as coloured groups, and which of them the user has singled out.
import { computed, signal } from "@preact/signals";
import { matchColours } from "../draw/palette";
import type { Group, Scene } from "../draw/scene";
import { graph } from "./graph";
import { shown } from "./solution";
import { perGraph, settings } from "./solving";

export const subgraphs = computed(() => shown.value?.family.subgraphs);

/** Groups are held by colour, which follows them about. */
const remembered = perGraph(() => ({
  firstSettings: settings.peek(),
  previous: [] as Group[],
  selected: signal<number | undefined>(undefined),
  pointedAt: signal<number | undefined>(undefined),
}));

export const groups = computed<readonly Group[]>(() => {
  const memory = remembered.value;
  const sets = subgraphs.value?.map(({ vertices }) => vertices);
  if (!sets) return [];
  // Until a setting is moved, colours owe nothing to early answers: a link looks the same to all.
  const colours = matchColours(
    settings.peek() === memory.firstSettings ? [] : memory.previous,
    sets,
  );
  memory.previous = sets.map((vertices, at) => ({
    vertices,
    name: String(at + 1),
    colour: colours[at] ?? at,
  }));
  return memory.previous;
});

function positionOf(colour: number | undefined) {
  const at = groups.value.findIndex((group) => group.colour === colour);
  return at < 0 ? undefined : at;
}

const colourAt = (at: number | undefined) => (at === undefined ? at : groups.peek()[at]?.colour);

/** A position in `groups`. */
export const selected = computed(() => positionOf(remembered.value.selected.value));

export function toggleSelected(at: number | undefined) {
  remembered.peek().selected.value = at === selected.peek() ? undefined : colourAt(at);
}

export function pointAt(at: number | undefined) {
  remembered.peek().pointedAt.value = colourAt(at);
}

/** Vertices to light up. Whoever sets it clears it. */
export const lit = signal<readonly number[] | undefined>(undefined);

const solo = computed(() => positionOf(remembered.value.pointedAt.value) ?? selected.value);

export const scene = computed<Scene>(() => ({
  graph: graph.value,
  groups: groups.value,
  solo: lit.value ? undefined : solo.value,
  lit: lit.value,
}));
