import { type Point, TURN } from "../geometry";

export type Pen = Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "arc" | "closePath">;

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
}

export interface TextStyle {
  readonly size: number;
  readonly weight: number;
  readonly fill: string;
  /** The colour of a rim that keeps the text legible over lines. */
  readonly halo?: string;
}

export const HALO_WIDTH = 3.5;
/** How far below the middle of a line of text its baseline is, as a share of its size. */
export const BASELINE = 0.35;

/** What a picture is painted on, in pixels: a canvas or an SVG file. */
export interface Surface {
  /** Fills by the even-odd rule. */
  shape(trace: (pen: Pen) => void, paint: Paint): void;
  /** Separate segments, each laid over the others. */
  lines(segments: readonly (readonly [Point, Point])[], paint: Paint): void;
  text(text: string, centre: Point, style: TextStyle): void;
}

/** The width of a text in pixels. */
export type Measure = (text: string, style: Pick<TextStyle, "size" | "weight">) => number;

export function circle(surface: Surface, { x, y }: Point, radius: number, paint: Paint): void {
  surface.shape((pen) => pen.arc(x, y, radius, 0, TURN), paint);
}

export function pill(
  surface: Surface,
  { x, y }: Point,
  width: number,
  height: number,
  paint: Paint,
) {
  const half = Math.max(0, width - height) / 2;
  surface.shape((pen) => {
    pen.arc(x + half, y, height / 2, -TURN / 4, TURN / 4);
    pen.arc(x - half, y, height / 2, TURN / 4, 0.75 * TURN);
    pen.closePath();
  }, paint);
}
