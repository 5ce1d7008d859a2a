import type { Disc, Size } from "../geometry";
import { blank } from "./memory";
import { stamp } from "./specks";
import { BASELINE, type Measure, type Paint, type Painter, RIM_WIDTH, traceSlice } from "./surface";

/** A crowd of discs, each up to this radius, is painted as specks. */
const [CROWD, SPECK_RADIUS] = [200, 3.5];

function contextOf(canvas: HTMLCanvasElement, { width, height }: Size = canvas) {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser could not make a canvas to draw on.");
  return context;
}

export const pixelDensity = () => Math.min(devicePixelRatio, 3);

export function canvasOf(image: ImageData, canvas = document.createElement("canvas")) {
  contextOf(canvas, image).putImageData(image, 0, 0);
  return canvas;
}

/** Kept from one painting to the next. */
const spare: { specks?: ImageData; canvas?: HTMLCanvasElement } = {};

/** Clears the canvas, sizes it to the screen's pixels, and paints on it. */
export function paintCanvas(canvas: HTMLCanvasElement, size: Size, font: string, painter: Painter) {
  const density = pixelDensity();
  const width = Math.max(1, Math.round(size.width * density));
  const height = Math.max(1, Math.round(size.height * density));
  const context = contextOf(canvas, { width, height });
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(density, density);
  context.lineJoin = "round";

  let specks: ImageData | undefined;
  /** Specks gather until something is to lie over them. */
  const layDown = () => {
    if (!specks) return;
    spare.canvas = canvasOf(specks, spare.canvas);
    context.globalAlpha = 1;
    context.drawImage(spare.canvas, 0, 0, width / density, height / density);
    specks = undefined;
  };
  const use = ({ fill, stroke, width = 1, opacity = 1, dash }: Paint, isOver = true) => {
    if (isOver) layDown();
    context.setLineDash(dash ? [dash] : []);
    context.globalAlpha = opacity;
    context.lineWidth = width;
    if (fill) context.fillStyle = fill;
    if (stroke) context.strokeStyle = stroke;
  };
  painter({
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
      const { fill, stroke, opacity = 1 } = paint;
      if (discs.length === 0) return;
      use(paint, stroke !== undefined);
      const isSpeck = ({ radius }: Disc) => !stroke && radius <= SPECK_RADIUS;
      if (!specks && discs.length > CROWD && discs.some(isSpeck))
        specks = spare.specks = blank(spare.specks, width, height);
      const stampSpeck = specks && fill && stamp(specks, density, fill, opacity);
      for (const disc of discs) {
        if (stampSpeck && isSpeck(disc)) {
          stampSpeck(disc);
          continue;
        }
        context.beginPath();
        traceSlice(context, disc);
        if (fill) context.fill();
        if (stroke) context.stroke();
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
  });
  layDown();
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
