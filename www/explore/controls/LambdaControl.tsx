import { POSITIONS, percent } from "../../solver/axis";
import { useOpenGraph } from "../../state/app";
import { IconButton } from "../../ui/IconButton";
import { NumberField } from "./NumberField";

/** How much of the axis the mark of the suggested λ takes, on either side; thrice on a phone. */
const MARK_ROOM = 0.085;

function Ticks() {
  const { player, answer, settings } = useOpenGraph();
  const [along, suggested] = [player.axis.value, answer.lambdaScale.value?.suggested];
  if (!along || suggested === undefined) return <div class="ticks" />;
  const mark = along.share(suggested);
  const clear = along.ticks.filter((tick) => Math.abs(along.share(tick) - mark) > MARK_ROOM);
  return (
    <div class="ticks">
      {clear.map((tick) => (
        <span
          key={tick}
          class={Math.abs(along.share(tick) - mark) < 3 * MARK_ROOM ? "near" : undefined}
          aria-hidden="true"
          style={{ left: percent(along.share(tick)) }}
        >
          {tick}
        </span>
      ))}
      <button
        type="button"
        class="link"
        style={{ left: percent(mark) }}
        title="Back to the suggested λ: the highest density, where a near-copy has stopped paying"
        aria-pressed={settings.lambda.value === "auto"}
        onClick={() => player.set("auto")}
      >
        suggested {suggested}
      </button>
    </div>
  );
}

export function LambdaControl({ disabled }: { disabled: boolean }) {
  const { player } = useOpenGraph();
  const [previous, next] = [player.neighbour(-1), player.neighbour(1)];
  return (
    <fieldset class="lambda-control" aria-label="Price of overlap" disabled={disabled}>
      <div class="setting">
        <var>λ</var>
        <NumberField
          name="lambda"
          label="λ value"
          value={player.lambda.value}
          onChange={(lambda) => player.set(lambda)}
        />
        <div class="transport">
          <IconButton
            icon="previous"
            label="Previous change"
            disabled={!previous}
            onClick={() => player.set(previous)}
          />
          <IconButton
            icon={player.isPlaying.value ? "pause" : "play"}
            label={player.isPlaying.value ? "Pause" : "Play through the range"}
            onClick={() => player.togglePlaying()}
          />
          <IconButton
            icon="next"
            label="Next change"
            disabled={!next}
            onClick={() => player.set(next)}
          />
        </div>
      </div>
      <div class="lambda-slider">
        <input
          type="range"
          aria-label="λ"
          aria-valuetext={String(player.lambda.value ?? "")}
          aria-describedby="lambda-note"
          max={POSITIONS}
          value={player.position.value}
          onInput={(event) =>
            player.set(player.axis.peek()?.lambdaAt(event.currentTarget.valueAsNumber))
          }
        />
        <Ticks />
        <p class="story-key">
          <span>← near-copies</span>
          <span class="bar-key">
            <i class="pale" /> shared <i /> not shared <i class="stack" /> variants <b>↓</b>{" "}
            replaced by
          </span>
          <span>nothing shared →</span>
        </p>
      </div>
    </fieldset>
  );
}
