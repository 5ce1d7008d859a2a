import { scaleLinear } from "d3-scale";
import { num } from "../parts/prose";
import { BLUE, Drawing, FAINT, GREY, INK, Text, TOP, WIDTH, widthOf } from "./Drawing";

export interface Part {
  readonly value: number;
  readonly colour: string;
  /** Written in it, if there is room. */
  readonly name?: string;
}

export interface Bar {
  readonly name: string;
  /** None while it is not known. */
  readonly value: number | undefined;
  /** What the value is made of, from the left. */
  readonly parts?: readonly Part[];
  /** Shown in the value's place. */
  readonly text?: string;
  readonly isCurrent?: boolean;
  /** A level to reach, which this bar alone is held against. */
  readonly tick?: number;
}

interface Props {
  title: string;
  bars: readonly Bar[];
  width?: number;
  /** The values of an empty bar, and of a full one unless some bar is longer. */
  from?: number;
  to?: number;
  /** A level for all bars. */
  level?: { value: number; name: string };
  /** What the bars' ticks mean. */
  ticks?: string;
}

export function Bars({ title, bars, width = WIDTH, from = 0, to, level, ticks }: Props) {
  const values = bars.flatMap(({ value = from, tick = from }) => [value, tick]);
  const most = Math.max(from + 1e-9, to ?? from, level?.value ?? from, ...values);
  const x = scaleLinear([from, most], [1, width - 2]).clamp(true);
  const row = Math.max(36, Math.min(74, 270 / bars.length));
  const thickness = Math.min(30, row - 25);
  const rule = (value: number, dashes?: string) => (
    <path
      d={`M${x(value)} 18v${thickness + 6}`}
      stroke={INK}
      stroke-width={2}
      stroke-dasharray={dashes}
    />
  );
  const legend = [
    ...(level ? [{ name: level.name, colour: INK, width: 2, dashes: "4 3" }] : []),
    ...(ticks ? [{ name: ticks, colour: INK, width: 2 }] : []),
  ];

  function body({ value, isCurrent, parts }: Bar) {
    let reached = 0;
    const whole: Part[] = value === undefined ? [] : [{ value, colour: isCurrent ? BLUE : GREY }];
    return (parts ?? whole).map(({ value, colour, name = "" }, at) => {
      const [left, right] = [x(reached), x(reached + value)];
      reached += value;
      const shape = { x: left, y: 21, width: right - left, height: thickness, rx: 2 };
      return (
        <g key={at}>
          <rect {...shape} fill={colour} fill-opacity={0.3} stroke={colour} />
          {widthOf(name, 14) < right - left - 12 && (
            <Text x={left + 5} y={21 + thickness / 2} size={14} fill={INK}>
              {name}
            </Text>
          )}
        </g>
      );
    });
  }

  return (
    <Drawing title={title} width={width} height={TOP + row * bars.length} legend={legend}>
      {bars.map((bar, at) => {
        const text = bar.text ?? (bar.value === undefined ? "–" : num(bar.value));
        // The value stands over the bar's end, where it cannot be taken for a level's.
        const end = Math.max(x(bar.value ?? from), widthOf(`${bar.name}  ${text}`, 17.5));
        return (
          <g key={at} transform={`translate(0 ${TOP + row * at})`}>
            <Text y={9} strong={bar.isCurrent}>
              {bar.name}
            </Text>
            <Text x={Math.min(width, end)} y={9} anchor="end" strong>
              {text}
            </Text>
            <rect x={1} y={21} width={width - 3} height={thickness} rx={2} stroke={FAINT} />
            {body(bar)}
            {level && rule(level.value, "4 3")}
            {bar.tick !== undefined && rule(bar.tick)}
          </g>
        );
      })}
    </Drawing>
  );
}
