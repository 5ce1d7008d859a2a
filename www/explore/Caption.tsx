import "./caption.css";
import type { Signal } from "@preact/signals";
import { useOpener } from "../files/open/opener";
import { edgeCount } from "../graph/data";
import { useLinks } from "../links/links";
import { useOpenGraph } from "../state/app";
import { DEFAULTS, type Settings } from "../state/settings";
import { counted, vertexCount } from "../ui/format";
import { ViewSwitch } from "./Drawing";
import { PinButton } from "./pin/Pin";
import { Finder } from "./vertices/Finder";

/** Each setting that waits in a tab and is off its default, with that tab. */
function changedSettings({
  weights,
  atLeast,
  label,
  known,
  algorithm,
  seed,
  showsHalos,
}: Settings) {
  const all = [
    [weights.value && `weights: ${weights.value === "log" ? "logarithm" : "as given"}`, "Data"],
    [atLeast.value !== undefined && `threshold: ${atLeast.value}`, "Data"],
    [label.value && `labels: ${label.value}`, "Data"],
    [known.value && `known groups: ${known.value}`, "Data"],
    [algorithm.value !== DEFAULTS.algorithm && `algorithm: ${algorithm.value}`, "Method"],
    [seed.value !== DEFAULTS.seed && `seed: ${seed.value}`, "Method"],
    [!showsHalos.value && "halos: hidden", "Groups"],
  ] as const;
  return all.flatMap<{ text: string; tab: string }>(([text, tab]) => (text ? { text, tab } : []));
}

/** What the graph is, and whatever changes its picture from out of sight. */
export function Caption({ tab }: { tab: Signal<string> }) {
  const { graph, entry, settings } = useOpenGraph();
  const opener = useOpener();
  const { address } = useLinks();
  const { name, ids, notes } = graph.value;
  const [next, choices] = [entry.value?.next, opener.choices.value];
  const chips = changedSettings(settings);
  if (notes.length > 0)
    chips.push({ text: `${counted(notes.length, "note")} on the file`, tab: "Data" });
  return (
    <div class="caption-line">
      <div class="caption">
        <h2>{name}</h2>{" "}
        <p class="hint">
          {vertexCount(ids.length)}, {counted(edgeCount(graph.value), "edge")}.{" "}
          {chips.length === 0 && entry.value?.about}{" "}
          {next && (
            <button type="button" class="link" onClick={() => address.showGraph(next)}>
              Another
            </button>
          )}
          {choices && "table" in choices && choices.table.guessed && (
            <span class="guessed">
              How to read this table was a guess.{" "}
              <button type="button" class="link" onClick={() => opener.ask(choices)}>
                Check the columns…
              </button>
            </span>
          )}
          {chips.map((chip) => (
            <button
              key={chip.text}
              type="button"
              class="chip clipped"
              onClick={() => {
                tab.value = chip.tab;
              }}
            >
              {chip.text}
            </button>
          ))}
        </p>
      </div>
      <ViewSwitch />
      <PinButton />
      <Finder />
    </div>
  );
}
