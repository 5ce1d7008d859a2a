import { batch } from "@preact/signals";
import { ALGORITHM_NAMES, ALGORITHMS } from "../../solver/algorithms";
import { useOpenGraph } from "../../state/app";
import { dismiss } from "../../ui/messages";
import { Weights } from "../data/Weights";
import { NumberField } from "./NumberField";

const K_SLIDER_END = 30;

/** Every setting but λ, which stands with its story. */
export function Settings() {
  const { kLimit } = useOpenGraph();
  return (
    <fieldset class="settings" aria-label="Settings" disabled={kLimit.value === 0}>
      <KControl />
      <AlgorithmControl />
      <Weights />
    </fieldset>
  );
}

function KControl() {
  const open = useOpenGraph();
  const { k, kLimit } = open;
  function setK(k: number) {
    batch(() => {
      open.settings.set({ k });
      dismiss("k");
    });
  }
  return (
    <div class="k-control">
      <div class="setting">
        <var>k</var>
        <NumberField
          name="k"
          label="k value"
          value={k.value}
          whyNot={(k) => open.whyNotK(k)}
          onChange={setK}
        />
        <span class="soft">{k.value === 1 ? "group" : "groups"}</span>
      </div>
      <input
        type="range"
        aria-label="k"
        aria-valuetext={String(k.value)}
        min={1}
        max={Math.max(1, Math.min(K_SLIDER_END, kLimit.value))}
        value={k.value}
        onInput={(event) => setK(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

function AlgorithmControl() {
  const { algorithm, seed, set } = useOpenGraph().settings;
  return (
    <div class="algorithm-control">
      <span class="soft" aria-hidden="true">
        found by
      </span>
      <select
        aria-label="Algorithm"
        aria-describedby="algorithm-promise"
        value={algorithm.value}
        onChange={({ currentTarget }) => {
          set({ algorithm: ALGORITHM_NAMES[currentTarget.selectedIndex] ?? algorithm.value });
        }}
      >
        {ALGORITHM_NAMES.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <p id="algorithm-promise" class={algorithm.value === "search" ? "unseen" : "soft"}>
        {ALGORITHMS[algorithm.value].promise}
      </p>
      {algorithm.value === "search" && (
        <div class="setting soft">
          seed
          <NumberField
            name="seed"
            label="seed"
            value={seed.value}
            onChange={(seed) => set({ seed })}
          />
        </div>
      )}
    </div>
  );
}
