import type { ComponentChildren } from "preact";
import { useApp, useFigure } from "../../state/app";
import { figureOfStep } from "../figures/export";
import { Statements } from "../figures/Statements";
import type { Content } from "../parts/step";

interface Props {
  content: Content | undefined;
  picture: ComponentChildren;
  /** A control for the stage's corner. */
  children?: ComponentChildren;
}

/** The picture and the figures, side by side. Export saves whatever is on it. */
export function Stage({ content, picture, children }: Props) {
  const { mode } = useApp().settings;
  useFigure(content && !content.statements ? async () => figureOfStep(content) : undefined);

  /** A remote control may send arrow keys, which a picture with the focus would keep for itself. */
  function releaseFocus() {
    const focused = document.activeElement;
    if (mode.peek() === "present" && focused instanceof HTMLElement) focused.blur();
  }
  return (
    <div class="learn-stage" onPointerUp={releaseFocus}>
      {children}
      {picture && <div class="learn-picture">{picture}</div>}
      <div class="learn-figure">
        {content?.statements ? <Statements rows={content.statements} /> : content?.figures}
      </div>
    </div>
  );
}
