import { scaleLinear, scaleLog } from "d3-scale";
import { num } from "../parts/prose";
import {
  Drawing,
  FAINT,
  GREY,
  INK,
  PAPER,
  type Stroke,
  strokeOf,
  Text,
  TOP,
  WIDTH,
} from "./Drawing";

type Pair = readonly [number, number];

export interface Line extends Stroke {
  readonly points: readonly Pair[];
}

interface Axis {
  readonly range: Pair;
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
}

interface Props {
  title: string;
  x: Axis & { name: string };
  y: Axis & { isLog?: boolean };
  lines: readonly Line[];
  /** Where an upright rule stands. */
  cursor?: number;
  dots?: readonly { at: Pair; colour?: string; isHollow?: boolean }[];
  /** Hears of the x that is pressed or dragged to. */
  onDrag?(x: number): void;
}

const [LEFT, RIGHT, BOTTOM] = [50, WIDTH - 20, 248];

export function Plot({ title, x: across, y: up, lines, cursor, dots = [], onDrag }: Props) {
  const x = scaleLinear(across.range, [LEFT, RIGHT]).clamp(true);
  const y = (up.isLog ? scaleLog : scaleLinear)(up.range, [BOTTOM, TOP]);
  if (!up.ticks) y.nice();
  return (
    <Drawing
      title={title}
      height={BOTTOM + 44}
      legend={lines}
      onDrag={onDrag && ((at) => onDrag(x.invert(at)))}
    >
      {(up.ticks ?? y.ticks(4)).map((tick) => (
        <g key={tick}>
          <path d={`M${LEFT} ${y(tick)}H${RIGHT}`} stroke={FAINT} />
          <Text x={LEFT - 9} y={y(tick)} anchor="end" size={14}>
            {(up.format ?? num)(tick)}
          </Text>
        </g>
      ))}
      {(across.ticks ?? x.ticks(6)).map((tick) => (
        <Text key={tick} x={x(tick)} y={BOTTOM + 15} anchor="middle" size={14}>
          {(across.format ?? num)(tick)}
        </Text>
      ))}
      <Text x={(LEFT + RIGHT) / 2} y={BOTTOM + 34} anchor="middle" size={14}>
        {across.name}
      </Text>
      {cursor !== undefined && <path d={`M${x(cursor)} ${TOP}V${BOTTOM}`} stroke={GREY} />}
      {lines.map((line) => (
        <polyline
          key={line.name}
          points={line.points.map(([a, b]) => `${x(a)},${y(b)}`).join(" ")}
          stroke-linejoin="round"
          {...strokeOf(line)}
        />
      ))}
      {dots.map(({ at: [a, b], colour = INK, isHollow }, at) => (
        <circle
          key={at}
          cx={x(a)}
          cy={y(b)}
          r={isHollow ? 10 : 6}
          fill={isHollow ? "none" : colour}
          stroke={isHollow ? colour : PAPER}
          stroke-width={isHollow ? 2.5 : 1.5}
        />
      ))}
    </Drawing>
  );
}
