import { useState } from "preact/hooks";
import { percent } from "../../solver/axis";
import { useOpenGraph } from "../../state/app";
import { dismiss } from "../../ui/messages";
import { NumberField } from "./NumberField";

const SLIDER_END = 30;

/** A test that finds no groups does not show that there are none, so this never says so. */
function reasonFor({ k, standingOut }: { k: number; standingOut: number }) {
  const test =
    "We peeled off dense sets one by one, and counted those with clearly more edges inside than chance would give";
  if (standingOut === k) return `${test}: there were ${k}.`;
  if (standingOut > k) return `${test}: there were ${standingOut}, and we suggest ${k} at most.`;
  return `${test}: too few passed that strict test to go by, so ${k} is only a place to start.`;
}

export function KControl() {
  const open = useOpenGraph();
  const [k, suggestion] = [open.k.value, open.suggestion.value];
  const [isExplained, setExplained] = useState(false);
  const end = Math.max(1, Math.min(SLIDER_END, open.kLimit.value));
  const isKnown = open.settings.k.value !== "auto";
  function setK(k: number) {
    open.settings.set({ k });
    dismiss("k");
  }
  return (
    <fieldset class="k-control" aria-label="Number of groups" disabled={open.kLimit.value === 0}>
      <div class="setting line">
        <var>k</var>
        <NumberField
          name="k"
          label="k value"
          value={isKnown ? k : undefined}
          whyNot={(k) => open.whyNotK(k)}
          onChange={setK}
        />
      </div>
      <div class="slider">
        <input
          type="range"
          aria-label="k"
          aria-valuetext={String(k)}
          min={1}
          max={end}
          value={k}
          onInput={(event) => setK(event.currentTarget.valueAsNumber)}
        />
        <div class="ticks fine">
          {suggestion && (
            <button
              type="button"
              class="link"
              style={{ "--at": percent((suggestion.k - 1) / (end - 1 || 1)) }}
              title="Back to the suggested k, and how it was chosen"
              aria-pressed={k === suggestion.k}
              onClick={() => {
                setK(suggestion.k);
                setExplained(!isExplained);
              }}
              onBlur={() => setExplained(false)}
            >
              suggested {suggestion.k}
            </button>
          )}
        </div>
        <p class="slider-key fine">
          <span>← fewer groups</span> <span>more →</span>
        </p>
      </div>
      <div class="k-reason" aria-live="polite">
        {isExplained && suggestion && <p class="card small">{reasonFor(suggestion)}</p>}
      </div>
    </fieldset>
  );
}
