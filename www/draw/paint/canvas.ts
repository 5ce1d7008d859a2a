import type { Size } from "../geometry";
import { BASELINE, type Measure, type Paint, RIM_WIDTH, type Surface, traceSlice } from "./surface";

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser could not make a canvas to draw on.");
  return context;
}

export const pixelDensity = () => Math.min(devicePixelRatio, 3);

/** Clears the canvas, sizes it to `density` device pixels a pixel, and paints on it. */
export function canvasSurface(
  canvas: HTMLCanvasElement,
  size: Size,
  density: number,
  font: string,
): Surface {
  const width = Math.max(1, Math.round(size.width * density));
  const height = Math.max(1, Math.round(size.height * density));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = contextOf(canvas);
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(density, density);
  context.lineJoin = "round";

  const use = ({ fill, stroke, width = 1, opacity = 1, dash }: Paint) => {
    context.setLineDash(dash ? [dash] : []);
    context.globalAlpha = opacity;
    context.lineWidth = width;
    if (fill) context.fillStyle = fill;
    if (stroke) context.strokeStyle = stroke;
  };
  return {
    shape(trace, paint) {
      use(paint);
      context.beginPath();
      trace(context);
      if (paint.fill) context.fill("evenodd");
      if (paint.stroke) context.stroke();
    },
    lines(segments, paint) {
      // Without a GPU, lines one device pixel wide are many times quicker than wider ones.
      const { width = 1, opacity = 1 } = paint;
      const hairline = { width: 1 / density, opacity: Math.min(1, opacity * width * density) };
      use(segments.length > 400 ? { ...paint, ...hairline } : paint);
      for (const [a, b] of segments) {
        context.beginPath();
        context.moveTo(a.x, a.y);
        context.lineTo(b.x, b.y);
        context.stroke();
      }
    },
    discs(discs, paint) {
      use(paint);
      for (const disc of discs) {
        // A square of the same area looks the same at this size, and is many times quicker.
        const half = 0.886 * disc.radius;
        if (disc.radius * density < 1.5 && disc.to === undefined && !paint.stroke) {
          context.fillRect(disc.x - half, disc.y - half, 2 * half, 2 * half);
          continue;
        }
        context.beginPath();
        traceSlice(context, disc);
        if (paint.fill) context.fill();
        if (paint.stroke) context.stroke();
      }
    },
    image(image, { left, top, right, bottom }) {
      use({});
      context.drawImage(image, left, top, right - left, bottom - top);
    },
    text(text, { x, y }, { size, weight, fill, rim, anchor }) {
      context.textAlign = anchor ?? "center";
      context.font = `${weight} ${size}px ${font}`;
      use({ fill, stroke: rim, width: RIM_WIDTH });
      if (rim) context.strokeText(text, x, y + BASELINE * size);
      context.fillText(text, x, y + BASELINE * size);
    },
  };
}

export function textMeasure(font: string): Measure {
  let context: CanvasRenderingContext2D | undefined;
  const widths = new Map<string, number>();
  return (text, { size, weight }) => {
    const key = `${weight} ${size} ${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      context ??= contextOf(document.createElement("canvas"));
      context.font = `${weight} ${size}px ${font}`;
      width = context.measureText(text).width;
      if (widths.size > 20_000) widths.clear();
      widths.set(key, width);
    }
    return width;
  };
}
