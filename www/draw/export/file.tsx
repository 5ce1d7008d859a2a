// The one way from a figure to a file.
import { type ComponentChildren, render } from "preact";
import type { Size } from "../geometry";
import { PRINT_THEME } from "../paint/theme";

export type ImageFormat = "svg" | "png";

/** 3,000 pixels across: over 400 dots an inch on a full-width figure. */
const PNG_DENSITY = 3;
/** Safari makes no larger canvas. */
const MOST_PIXELS = 16_000_000;
/** Names may hold characters that XML 1.0 forbids. */
const NOT_XML = /[^\t\n\r\x20-\u{d7ff}\u{e000}-\u{fffd}\u{10000}-\u{10ffff}]/gu;

/** A figure of this size on white, as an element that is not on the page. */
export function figureOf({ width, height }: Size, title: string, content: ComponentChildren) {
  const holder = document.createElement("div");
  render(
    <svg {...{ width, height }} viewBox={`0 0 ${width} ${height}`} font-family={PRINT_THEME.font}>
      <title>{title}</title>
      <rect width="100%" height="100%" fill={PRINT_THEME.paper} />
      {content}
    </svg>,
    holder,
  );
  return holder.firstElementChild as SVGSVGElement;
}

const imageAt = (src: string) => Object.assign(new Image(), { src });

export async function imageOf(figure: SVGSVGElement, format: ImageFormat): Promise<Blob> {
  const text = new XMLSerializer().serializeToString(figure).replace(NOT_XML, "\ufffd");
  const prologue = '<?xml version="1.0" encoding="UTF-8"?>\n';
  const svg = new Blob([prologue, text], { type: "image/svg+xml" });
  if (format === "svg") return svg;

  const { width, height } = figure.viewBox.baseVal;
  const density = Math.min(PNG_DENSITY, Math.sqrt(MOST_PIXELS / (width * height)));
  // WebKit leaves out an image inside the figure if the preview is still loading it.
  const inside = [...figure.querySelectorAll("image")].map(({ href }) => href.baseVal);
  await Promise.all([...new Set(inside)].map((src) => imageAt(src).decode()));
  const image = imageAt(URL.createObjectURL(svg));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(density * width, density * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
