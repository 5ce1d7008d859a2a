import type { TriedChoice } from "../../../pkg/page/engine";
import { whole } from "../../ui/format";
import { Drawing, WIDTH } from "./Figure";

const HEIGHT = 64;
const COLOURS = { skipped: "var(--line)", solved: "var(--line-strong)", record: "var(--good)" };

const kindOf = ({ outcome }: TriedChoice) =>
  outcome.kind === "solved" && outcome.isRecord ? "record" : outcome.kind;

/** A square for each choice, in the order of reading, filled once it is tried. */
export function Choices({ choices, tried }: { choices: readonly TriedChoice[]; tried: number }) {
  const rows = Math.max(3, Math.ceil(Math.sqrt((choices.length * HEIGHT) / WIDTH)));
  const side = HEIGHT / rows;
  const columns = Math.floor(WIDTH / side);
  const size = side > 4 ? side - 2 : side;
  const paths = { waiting: "", skipped: "", solved: "", record: "" };
  for (const [at, choice] of choices.entries()) {
    const corner = `${(at % columns) * side} ${Math.floor(at / columns) * side}`;
    paths[at < tried ? kindOf(choice) : "waiting"] += `M${corner}h${size}v${size}h-${size}z`;
  }
  return (
    <Drawing
      title={`Choices tried: ${whole(tried)} of ${whole(choices.length)}`}
      height={HEIGHT}
      legend={[
        [COLOURS.skipped, "skipped"],
        [COLOURS.solved, "solved"],
        [COLOURS.record, "a record"],
      ]}
    >
      {side > 4 && <path d={paths.waiting} stroke="var(--line)" />}
      <path d={paths.skipped} fill={COLOURS.skipped} />
      <path d={paths.solved} fill={COLOURS.solved} />
      <path d={paths.record} fill={COLOURS.record} />
    </Drawing>
  );
}
