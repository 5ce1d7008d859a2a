import type { Content } from "../parts/step";
import { SceneDrawing } from "./SceneDrawing";
import { Statements } from "./Statements";

/** All that a step shows on the stage, as figures alone. */
export function Figures({ content: { scene, figures, statements } }: { content: Content }) {
  if (statements) return <Statements rows={statements} />;
  return (
    <div class="learn-print-figures" inert>
      {scene && <SceneDrawing scene={scene} />}
      {figures}
    </div>
  );
}
