// The axis that the λ slider and the story chart share: logarithmic, with a bend near its end.
import { significant } from "../ui/format";
import type { LambdaScale } from "./protocol";

/** The slider's positions run from 0 to this. */
export const POSITIONS = 300;

export interface Axis {
  /** How far along the axis a λ lies, from 0 to 1; one outside the range lies at the end. */
  share(lambda: number): number;
  /** The λ at a slider position, short enough to read. */
  lambdaAt(position: number): number;
  readonly ticks: readonly number[];
  /** How far along it the axis starts to be squeezed, if it is. */
  readonly bend: number | undefined;
}

/** The numbers 1, 2 and 5 times a power of ten in a range. */
function roundNumbers(min: number, max: number) {
  const numbers: number[] = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power++) {
    numbers.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  }
  return numbers.filter((number) => min <= number && number <= max);
}

/** How much of the axis a tick's label needs. */
const TICK_ROOM = 0.06;

export function axisOf({ min, knee, max, body }: LambdaScale): Axis {
  // Not d3-scale, whose ticks and number formats would add 5 kB to the first load.
  const along = (lambda: number, from: number, to: number) =>
    Math.max(0, Math.min(1, Math.log(lambda / from) / Math.log(to / from) || 0));
  const scale = (lambda: number) =>
    lambda <= knee ? body * along(lambda, min, knee) : body + (1 - body) * along(lambda, knee, max);
  const invert = (share: number) =>
    share <= body
      ? min * (knee / min) ** (share / body)
      : knee * (max / knee) ** ((share - body) / (1 - body));
  const ticks: number[] = [];
  for (const tick of roundNumbers(min, max)) {
    const last = ticks.at(-1);
    const room = tick > knee ? 1.5 * TICK_ROOM : TICK_ROOM;
    if (last === undefined || scale(tick) - scale(last) >= room) ticks.push(tick);
  }
  return {
    share: scale,
    lambdaAt: (position) => significant(invert(position / POSITIONS), 3),
    ticks,
    bend:
      Math.log(max / knee) / (1 - body) > (1.1 * Math.log(knee / min)) / body ? body : undefined,
  };
}

export const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
