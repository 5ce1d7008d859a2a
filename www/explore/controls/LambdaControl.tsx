import { POSITIONS, percent } from "../../solver/axis";
import { useOpenGraph } from "../../state/app";
import { IconButton } from "../../ui/IconButton";
import { NumberField } from "./NumberField";

/** How much of the axis the mark of the suggested λ takes, on either side; thrice on a phone. */
const MARK_ROOM = 0.085;

function Ticks() {
  const { player, answer, settings } = useOpenGraph();
  const [along, suggested] = [player.axis.value, answer.lambdaScale.value?.suggested];
  if (!along || suggested === undefined) return <div class="ticks fine" />;
  const mark = along.share(suggested);
  const clear = along.ticks.filter((tick) => Math.abs(along.share(tick) - mark) > MARK_ROOM);
  return (
    <div class="ticks fine">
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
      {along.bend !== undefined && (
        <i
          class="axis-break"
          style={{ left: percent(along.bend) }}
          title="From here on the axis is squeezed"
        />
      )}
      <button
        type="button"
        class="link"
        style={{ left: percent(mark) }}
        title="Back to the suggested λ. At this price, copying the densest group no longer pays."
        aria-pressed={settings.lambda.value === "auto"}
        onClick={() => player.set("auto")}
      >
        suggested {suggested}
      </button>
    </div>
  );
}

/** The steps from one change to the next wait until λ has been moved, or the story `isDetailed`. */
export function LambdaControl({ isDetailed }: { isDetailed: boolean }) {
  const { player, settings, kLimit } = useOpenGraph();
  const hasSteps = isDetailed || settings.lambda.value !== "auto";
  const step = (way: -1 | 1, icon: "previous" | "next", label: string) => {
    const there = player.neighbour(way);
    return (
      hasSteps && (
        <IconButton icon={icon} label={label} disabled={!there} onClick={() => player.set(there)} />
      )
    );
  };
  return (
    <fieldset class="lambda-control" aria-label="Price of overlap" disabled={kLimit.value === 0}>
      <div class="setting line">
        <var>λ</var>
        <NumberField
          name="lambda"
          label="λ value"
          value={player.lambda.value}
          onChange={(lambda) => player.set(lambda)}
        />
        <div class="transport">
          {step(-1, "previous", "Previous change")}
          <IconButton
            icon={player.isPlaying.value ? "pause" : "play"}
            label={player.isPlaying.value ? "Pause" : "Play through the range"}
            onClick={() => player.togglePlaying()}
          />
          {step(1, "next", "Next change")}
        </div>
      </div>
      <div class="slider">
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
        <p class="slider-key fine">
          <span>← sharing is cheap</span> <span>sharing is dear →</span>
        </p>
      </div>
    </fieldset>
  );
}
