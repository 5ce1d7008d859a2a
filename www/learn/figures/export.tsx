// A step's figures as one, for a file: side by side, under the step's title.
import { render } from "preact";
import { figureOf } from "../../draw/export/file";
import { PRINT_THEME } from "../../draw/paint/theme";
import type { Content } from "../parts/step";
import { Text } from "./Drawing";
import { Figures } from "./Figures";

const [MARGIN, HEADING] = [24, 60];

/** A file has no style sheet to take its colours from. */
const COLOURS: Record<string, string> = {
  paper: PRINT_THEME.paper,
  ink: PRINT_THEME.ink,
  "ink-soft": PRINT_THEME.soft,
  accent: PRINT_THEME.focus,
  good: PRINT_THEME.good,
  bad: PRINT_THEME.bad,
  overlap: "#a8480f",
  line: "#d8dce1",
  "line-strong": "#868e99",
};

export function figureOfStep(content: Content) {
  const holder = document.createElement("div");
  render(<Figures content={content} />, holder);
  const size = { width: MARGIN, height: 0 };
  const drawings = [...holder.querySelectorAll("svg")].map((drawing) => {
    const { width, height } = drawing.viewBox.baseVal;
    const copy = drawing.cloneNode(true) as Element;
    copy.removeAttribute("style");
    const place = { x: size.width, y: HEADING, width, height, overflow: "visible" };
    for (const [name, value] of Object.entries(place)) copy.setAttribute(name, `${value}`);
    size.width += width + MARGIN;
    size.height = Math.max(size.height, Math.ceil(HEADING + height + MARGIN));
    return copy;
  });
  render(null, holder);

  const heading = (
    <Text x={MARGIN} y={MARGIN + 4} size={19} strong>
      {content.title}
    </Text>
  );
  const figure = figureOf(size, content.title, heading);
  figure.append(...drawings);
  for (const element of figure.querySelectorAll("*")) {
    for (const paint of ["fill", "stroke"]) {
      const given = element.getAttribute(paint) ?? "";
      const colour = given === "transparent" ? "none" : COLOURS[given.slice("var(--".length, -1)];
      if (colour) element.setAttribute(paint, colour);
    }
  }
  return figure;
}
