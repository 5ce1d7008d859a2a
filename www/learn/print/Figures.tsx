import { SceneDrawing } from "../figures/SceneDrawing";
import type { Content } from "../step";

/** All that a step shows on the stage, as figures alone. */
export function Figures({ content: { scene, figures, printed } }: { content: Content }) {
  return (
    <div class="learn-plate" inert>
      {scene && <SceneDrawing scene={scene} />}
      {printed ?? figures}
    </div>
  );
}
