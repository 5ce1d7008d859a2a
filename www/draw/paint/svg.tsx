// The SVG surface. All painted SVG comes from here: on the page, on paper and in files.
import { pathRound } from "d3-path";
import type { JSX } from "preact";
import type { Point, Size } from "../geometry";
import { BASELINE, type Paint, type Painter, RIM_WIDTH, type Surface, traceSlice } from "./surface";

const DISCS_PER_PATH = 2000;

const rounded = (value: number) => Math.round(100 * value) / 100;

function attributesOf({ fill, stroke, width, opacity = 1, dash }: Paint) {
  const partial = opacity === 1 ? undefined : Number(opacity.toFixed(3));
  return {
    fill: fill ?? "none",
    "fill-opacity": fill && partial,
    stroke,
    "stroke-width": width && rounded(width),
    "stroke-dasharray": dash,
    "stroke-opacity": stroke && partial,
  };
}

export interface SvgSurface extends Surface {
  /** Paints with the box's corner as the origin, and cuts off what lies outside it. */
  within(box: Point & Size, paint: Painter): void;
}

/** Whatever `paint` paints, as SVG elements. */
export function painted(paint: (surface: SvgSurface) => void) {
  const drawn: JSX.Element[] = [];
  paint({
    within({ x, y, width, height }, paint) {
      // biome-ignore lint/a11y/noSvgWithoutTitle: it is a part of a figure that has one
      drawn.push(<svg {...{ x, y, width, height }}>{painted(paint)}</svg>);
    },
    shape(trace, style) {
      const path = pathRound(2);
      trace(path);
      drawn.push(<path d={path.toString()} {...attributesOf(style)} />);
    },
    lines(segments, style) {
      const lines = segments.map(([a, b], at) => (
        <line key={at} x1={rounded(a.x)} y1={rounded(a.y)} x2={rounded(b.x)} y2={rounded(b.y)} />
      ));
      if (lines.length > 0) drawn.push(<g {...attributesOf(style)}>{lines}</g>);
    },
    discs(discs, style) {
      const paths = discs.map((disc) => {
        const [x, y, r] = [rounded(disc.x), rounded(disc.y), rounded(disc.radius)];
        if (disc.to === undefined) return `M${rounded(x - r)} ${y}a${r} ${r} 0 1 1 0 .01z`;
        const path = pathRound(2);
        traceSlice(path, disc);
        return path.toString();
      });
      // Many editors refuse a very long attribute.
      for (let at = 0; at < paths.length; at += DISCS_PER_PATH) {
        const d = paths.slice(at, at + DISCS_PER_PATH).join("");
        drawn.push(<path d={d} fill-rule="nonzero" {...attributesOf(style)} />);
      }
    },
    image(image, { left: x, top: y, right, bottom }) {
      const box = { x, y, width: right - x, height: bottom - y };
      drawn.push(<image {...box} preserveAspectRatio="none" href={image.toDataURL()} />);
    },
    text(text, { x, y }, { size, weight, fill, rim, anchor }) {
      const place = { x: rounded(x), y: rounded(y + BASELINE * size), "text-anchor": anchor };
      const shared = { ...place, "font-size": size, "font-weight": weight, children: text };
      // A copy behind, since not every editor knows paint-order.
      const behind = { fill: rim, stroke: rim, "stroke-width": RIM_WIDTH, "aria-hidden": true };
      if (rim) drawn.push(<text {...shared} {...behind} />);
      drawn.push(<text {...shared} fill={fill} />);
    },
  });
  return (
    <g text-anchor="middle" fill-rule="evenodd" stroke-linejoin="round">
      {drawn}
    </g>
  );
}
