import { canvasSurface, textMeasure } from "../paint/canvas";
import { PRINT_THEME } from "../paint/theme";
import { composeSheet, type SheetRequest } from "./sheet";
import { svgDocument } from "./svg";

const { font } = PRINT_THEME;
/** 3,000 pixels across: over 400 dots an inch on a full-width figure. */
const PNG_DENSITY = 3;

export function svgOf(request: SheetRequest): Blob {
  const { size, paint } = composeSheet(request, textMeasure(font));
  return new Blob([svgDocument(size, request.caption, font, paint)], { type: "image/svg+xml" });
}

export function pngOf(request: SheetRequest): Promise<Blob> {
  const { size, paint } = composeSheet(request, textMeasure(font));
  const canvas = document.createElement("canvas");
  paint(canvasSurface(canvas, size, PNG_DENSITY, font));
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not make the PNG. Try SVG.")),
    );
  });
}
