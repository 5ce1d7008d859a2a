// Lets what paints the page's pictures and files paint a figure.
import type { Measure } from "../../draw/paint/surface";
import { widthOf } from "./Drawing";

export { painted } from "../../draw/paint/svg";

export const measure: Measure = (text, { size, weight }) =>
  widthOf(text, weight > 400 ? 1.15 * size : size);
