import { dotDetail, dotTitle } from "./figure/words";
import { between, clamp, distance, forEachEdge } from "./geometry";

import type { Shot, Spot } from "./paint/shot";
import { groupColour, groupInk } from "./palette";
import { type Input, ZOOM_STEP } from "./stage/input";
import type { Stage } from "./stage/stage";

/** What lies over the canvases: the cursor, the tooltip, the note and the buttons. */
export function Overlay({ stage, input }: { stage: Stage; input: Input }) {
  const shot = stage.shot.value;
  const { focused, hovered } = input;
  const spot = hovered ?? focused;
  const note = stage.failure.value || stage.note;
  return (
    <>
      {shot?.figure.kind === "whole" && spot && <Ties shot={shot} spot={spot} />}
      {focused && <Ring spot={focused} kind="cursor" />}
      {hovered && <Ring spot={hovered} kind="hover" />}
      {shot && spot && <Tooltip shot={shot} spot={spot} />}
      <p class="picture-spoken" aria-live="polite">
        {shot && focused && `${dotTitle(focused.dot)}: ${dotDetail(shot.figure, focused.dot)}`}
        {focused?.mark?.badge && `; marked ${focused.mark.badge}`}
      </p>
      {note && <p class="picture-note">{note}</p>}
      <div class="picture-buttons">
        <Button name="Zoom in" icon="M3 8h10M8 3v10" act={() => stage.camera.zoomBy(ZOOM_STEP)} />
        <Button name="Zoom out" icon="M3 8h10" act={() => stage.camera.zoomBy(1 / ZOOM_STEP)} />
        <Button
          name="Fit to view"
          icon="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"
          act={() => stage.fit()}
        />
      </div>
    </>
  );
}

function Button({ name, icon, act }: { name: string; icon: string; act: () => void }) {
  return (
    <button type="button" aria-label={name} title={name} onClick={act}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}

/** The edges of one vertex, from rim to rim. */
function Ties({ shot: { figure, spots }, spot }: { shot: Shot; spot: Spot }) {
  let path = "";
  forEachEdge(figure.edges, (u, v) => {
    const other = spots[u] === spot ? spots[v] : spots[v] === spot && spots[u];
    if (!other) return;
    const length = distance(spot, other) || 1;
    const from = between(spot, other, spot.radius / length);
    const to = between(other, spot, other.radius / length);
    path += `M${from.x} ${from.y}L${to.x} ${to.y}`;
  });
  return (
    <svg class="picture-ties" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

function Ring({ spot, kind }: { spot: Spot; kind: "cursor" | "hover" }) {
  const size = `${2 * spot.radius + 8}px`;
  const style = { left: `${spot.x}px`, top: `${spot.y}px`, width: size, height: size };
  return <div class={`picture-ring picture-${kind}`} style={style} />;
}

function Tooltip({ shot: { figure, view }, spot }: { shot: Shot; spot: Spot }) {
  const reach = Math.min(spot.radius, 40) + 10;
  const below = spot.y - reach < 110;
  // Sliding by its own width in step with x keeps it inside the frame, whatever that width is.
  const slide = 100 * clamp(spot.x / view.width, 0, 1);
  const style = {
    left: `${clamp(spot.x, 0, view.width)}px`,
    top: `${spot.y + (below ? reach : -reach)}px`,
    translate: `${-slide}% ${below ? 0 : -100}%`,
  };
  const groups =
    spot.dot.groups.length > 12 ? [] : spot.dot.groups.flatMap((i) => figure.groups[i] ?? []);
  return (
    <div class="picture-tooltip" role="tooltip" style={style}>
      <strong>{dotTitle(spot.dot)}</strong>
      <span>{dotDetail(figure, spot.dot)}</span>
      {groups.length > 0 && (
        <span class="picture-chips" aria-hidden="true">
          {groups.map(({ name, colour }) => (
            <b key={name} style={{ background: groupColour(colour), color: groupInk(colour) }}>
              {name}
            </b>
          ))}
        </span>
      )}
    </div>
  );
}
