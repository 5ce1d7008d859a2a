import { num } from "../prose";

const NOTCHES = 100;

/** Sets a λ above 0, up to `most`. */
export function LambdaSlider(props: { lambda: number; most: number; set(lambda: number): void }) {
  const { lambda, most, set } = props;
  return (
    <label class="learn-tools">
      λ
      <input
        type="range"
        aria-label="λ"
        min={1}
        max={NOTCHES}
        value={Math.round((NOTCHES * lambda) / most)}
        aria-valuetext={num(lambda)}
        onInput={(event) => set((most * event.currentTarget.valueAsNumber) / NOTCHES)}
      />
      <span>{num(lambda)}</span>
    </label>
  );
}
