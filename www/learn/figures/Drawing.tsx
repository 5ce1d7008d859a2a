// What every figure is made of. A figure is one SVG, styled by attributes, so that it can be saved.
import type { ComponentChildren } from "preact";
import type { Point } from "../../draw/geometry";

export const INK = "var(--ink)";
export const SOFT = "var(--ink-soft)";
export const PAPER = "var(--paper)";
export const FAINT = "var(--line)";
export const GREY = "var(--line-strong)";
export const GOOD = "var(--good)";
export const BAD = "var(--bad)";
/** Density and flow. */
export const BLUE = "var(--accent)";
/** Distance and overlap. */
export const RUST = "var(--overlap)";

/** The sizes that figures are laid out for. They scale with the stage. */
export const [WIDTH, NARROW] = [480, 310];
/** Where a figure's body starts, below its title. */
export const TOP = 34;
const FONT_SIZE = 15;

/** No less than a text needs in the usual sans-serif faces. */
export const widthOf = (text: string, size = FONT_SIZE) => 0.54 * size * [...text].length;

interface TextProps {
  x?: number;
  y?: number;
  anchor?: "middle" | "end";
  fill?: string;
  size?: number;
  strong?: boolean;
  children: ComponentChildren;
}

export function Text({ x, y, anchor, strong, fill, size, children }: TextProps) {
  return (
    <text
      x={x}
      y={y}
      dy="0.35em"
      text-anchor={anchor}
      fill={fill ?? (strong ? INK : SOFT)}
      font-size={size}
      font-weight={strong ? 600 : undefined}
    >
      {children}
    </text>
  );
}

/** Points to the right, unless it is turned by so many degrees. */
export function Head(props: Point & { size: number; fill: string; turn?: number }) {
  const { x, y, size, fill, turn = 0 } = props;
  return (
    <path
      class="learn-head"
      d={`M0 0L${-size} ${-0.6 * size}V${0.6 * size}z`}
      transform={`translate(${x} ${y}) rotate(${turn})`}
      fill={fill}
    />
  );
}

/** A part of a figure that takes clicks and keys, if it has an action. */
export function Target(props: { name: string; act?: () => void; children: ComponentChildren }) {
  const { name, act, children } = props;
  if (!act) return <g>{children}</g>;
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    act?.();
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g role="button" tabindex={0} aria-label={name} onClick={act} onKeyDown={onKeyDown}>
      {children}
    </g>
  );
}

export interface Stroke {
  readonly name: string;
  readonly colour: string;
  readonly width?: number;
  readonly dashes?: string;
  readonly opacity?: number;
}

export const strokeOf = ({ colour, width = 2.5, dashes, opacity }: Omit<Stroke, "name">) => ({
  stroke: colour,
  "stroke-width": width,
  "stroke-dasharray": dashes,
  "stroke-opacity": opacity,
});

interface Props {
  title: string;
  width?: number;
  /** Of the title and the body. The legend adds to it. */
  height: number;
  legend?: readonly Stroke[];
  /** Hears where the pointer is, in the figure's units, while it is pressed. */
  onDrag?(x: number): void;
  children: ComponentChildren;
}

export function Drawing({ title, width = WIDTH, height, legend = [], onDrag, children }: Props) {
  const pen = { x: 0, y: height + 10 };
  const entries = legend.map((stroke) => {
    const needed = 34 + widthOf(stroke.name, 14);
    if (pen.x > 0 && pen.x + needed > width) Object.assign(pen, { x: 0, y: pen.y + 19 });
    const at = { ...pen };
    pen.x += needed + 8;
    return (
      <g key={stroke.name} transform={`translate(${at.x} ${at.y})`}>
        <path d="M0 0h24" {...strokeOf(stroke)} />
        <Text x={30} size={14}>
          {stroke.name}
        </Text>
      </g>
    );
  });

  function drag(event: PointerEvent & { currentTarget: SVGSVGElement }) {
    const toFigure = event.currentTarget.getScreenCTM()?.inverse();
    if (event.buttons) onDrag?.(new DOMPoint(event.clientX, 0).matrixTransform(toFigure).x);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: it must be an SVG
    <svg
      class="learn-drawing"
      viewBox={`0 0 ${width} ${legend.length > 0 ? pen.y + 10 : height}`}
      style={{ "--width": width }}
      data-drags={onDrag && true}
      role="group"
      aria-label={title}
      fill="none"
      font-size={FONT_SIZE}
      onPointerDown={onDrag && drag}
      onPointerMove={onDrag && drag}
    >
      <Text y={10} strong>
        {title}
      </Text>
      {children}
      {entries}
    </svg>
  );
}
