import { groupColour } from "../../ui/colours";
import { WORKING } from "../parts/scenes";
import { GOOD, INK } from "./Drawing";
import { type Line, Plot } from "./Plot";

interface Props {
  title?: string;
  /** A value for each turn of a peeling, but for those whose set cannot be chosen. */
  values: readonly (number | undefined)[];
  /** The turn to point out. */
  current: number;
  /** The last turn to draw. */
  upTo?: number;
  /** The highest density of any set. */
  densest?: number;
  onTurn?(at: number): void;
}

/** How a peeling's set fares as it shrinks. A ring marks its best so far. */
export function Curve(props: Props) {
  const { title = "The density of S", values, current, upTo = current, densest, onTurn } = props;
  const count = values.length;
  const points = values
    .slice(0, upTo + 1)
    .flatMap((value, at) => (value === undefined ? [] : [[count - at, value] as const]));
  const best = Math.max(...points.map(([, value]) => value));
  const colour = groupColour(WORKING.colour);
  const lines: Line[] = [{ name: "S; the ring marks its peak", colour, points }];
  if (densest !== undefined) {
    const level = [count, 1].map((left) => [left, densest] as const);
    lines.push({ name: "the densest set", colour: INK, width: 1.5, dashes: "5 4", points: level });
  }
  const all = [0, 1, densest, ...values].filter((value) => value !== undefined);
  const spacing = Math.ceil(count / 10);
  const ticks = values.map((_, at) => at + 1).filter((left) => left % spacing === 0);
  const peak = points.filter(([, value]) => value === best).slice(-1);
  const here = points.filter(([left]) => left === count - current);
  return (
    <Plot
      title={title}
      x={{ name: "vertices left", range: [count + 0.4, 1], ticks }}
      y={{ range: [Math.min(...all), Math.max(...all)] }}
      lines={lines}
      dots={[
        ...peak.map((at) => ({ at, colour: GOOD, isHollow: true })),
        ...here.map((at) => ({ at, colour })),
      ]}
      onDrag={onTurn && ((left) => onTurn(count - Math.round(left)))}
    />
  );
}
