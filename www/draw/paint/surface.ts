import { type Box, type Disc, type Point, TURN } from "../geometry";

export type Pen = Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "arc" | "closePath">;

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
  /** The length of the dashes and of the gaps between them. */
  readonly dash?: number;
}

export interface TextStyle {
  readonly size: number;
  readonly weight: number;
  readonly fill: string;
  /** The colour of a rim that keeps the text legible over lines. */
  readonly rim?: string;
  /** The end that stands at its place, in whatever font a file is shown. Else it is centred. */
  readonly anchor?: "start" | "end";
}

export const RIM_WIDTH = 3.5;
/** How far below the middle of a line of text its baseline is, as a share of its size. */
export const BASELINE = 0.35;

/** A disc, or its wedge between two turns clockwise from the top. */
export type Slice = Disc & { readonly from?: number; readonly to?: number };

export function traceSlice(pen: Pen, { x, y, radius, from = 0, to = 1 }: Slice): void {
  if (to - from < 1) pen.moveTo(x, y);
  pen.arc(x, y, radius, (from - 0.25) * TURN, (to - 0.25) * TURN);
}

/** What a picture is painted on, in pixels: a canvas or an SVG file. */
export interface Surface {
  /** Fills by the even-odd rule. */
  shape(trace: (pen: Pen) => void, paint: Paint): void;
  /** Separate segments, each laid over the others. */
  lines(segments: readonly (readonly [Point, Point])[], paint: Paint): void;
  /** Discs, or slices of them. This is the quick way to paint thousands. */
  discs(discs: readonly Slice[], paint: Paint): void;
  image(image: HTMLCanvasElement, box: Box): void;
  text(text: string, place: Point, style: TextStyle): void;
}

export type Painter = (surface: Surface) => void;

/** The width of a text in pixels. */
export type Measure = (text: string, style: Pick<TextStyle, "size" | "weight">) => number;

/** A rounded box. Its corners keep it from being taken for a vertex. */
export function roundedBox(
  surface: Surface,
  { left, top, right, bottom }: Box,
  paint: Paint,
): void {
  const radius = 4;
  surface.shape((pen) => {
    pen.arc(right - radius, bottom - radius, radius, 0, 0.25 * TURN);
    pen.arc(left + radius, bottom - radius, radius, 0.25 * TURN, 0.5 * TURN);
    pen.arc(left + radius, top + radius, radius, 0.5 * TURN, 0.75 * TURN);
    pen.arc(right - radius, top + radius, radius, 0.75 * TURN, TURN);
    pen.closePath();
  }, paint);
}

export function rectangle(pen: Pen, { left, top, right, bottom }: Box): void {
  pen.moveTo(left, top);
  pen.lineTo(right, top);
  pen.lineTo(right, bottom);
  pen.lineTo(left, bottom);
  pen.closePath();
}

/** The text, or as much of its start as fits with an ellipsis. */
export function shortened(text: string, fits: (text: string) => boolean): string {
  if (fits(text)) return text;
  const start = [...text.slice(0, 160)].slice(0, 80);
  while (start.length > 1 && !fits(`${start.join("")}…`)) start.pop();
  return `${start.join("")}…`;
}
