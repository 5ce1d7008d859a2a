import type { ComponentChildren } from "preact";
import { dotDetail, dotTitle } from "./figure/words";
import { between, clamp, type Disc, distance, forEachEdge, type Size } from "./geometry";

import { type Trouble, troubleOf } from "./outline/outlines";
import type { Shot, Spot } from "./paint/shot";
import { groupColour, groupInk } from "./palette";
import { type Input, ZOOM_STEP } from "./stage/input";
import type { Stage } from "./stage/stage";

/** The vertices that have just joined a community, or left one. */
export interface Turnover {
  readonly joined: readonly number[];
  readonly left: readonly number[];
}

/** Past this many, signs would hide the vertices. */
const MOST_SIGNS = 40;

/** What to say when the outlines are a tangle or in pieces, or most edges are hidden. */
export type Advise = (trouble: Trouble) => ComponentChildren;

interface Props {
  advise: Advise | undefined;
  stage: Stage;
  input: Input;
  turnover: Turnover | undefined;
}

/** What lies over the canvases: the cursor, the tooltip, the note and the buttons. */
export function Overlay({ stage, input, turnover, advise }: Props) {
  const shot = stage.shot.value;
  const { focused, hovered } = input;
  const spot = hovered ?? focused;
  const note = stage.failure.value || stage.note;
  const trouble = advise && shot && troubleOf(shot.figure);
  const advice = trouble && advise(trouble);
  return (
    <>
      {shot?.figure.kind === "whole" && spot && <Ties shot={shot} spot={spot} />}
      {shot && turnover && !stage.busy.value && <TurnoverMarks shot={shot} turnover={turnover} />}
      {focused && <Ring spot={focused} kind="cursor" />}
      {hovered && <Ring spot={hovered} kind="hover" />}
      {shot && spot && <DotTooltip shot={shot} spot={spot} />}
      <p class="picture-spoken" aria-live="polite">
        {shot && focused && `${dotTitle(focused.dot)}: ${dotDetail(shot.figure, focused.dot)}`}
        {focused?.mark?.badge && `; marked ${focused.mark.badge}`}
      </p>
      {(note || advice) && (
        <p class="picture-note">
          {note} {advice}
        </p>
      )}
      <ZoomButtons zoomBy={(factor) => stage.camera.zoomBy(factor)} fit={() => stage.fit()} />
    </>
  );
}

export function ZoomButtons({ zoomBy, fit }: { zoomBy(factor: number): void; fit(): void }) {
  return (
    <div class="picture-buttons">
      <Button name="Zoom in" icon="M3 8h10M8 3v10" act={() => zoomBy(ZOOM_STEP)} />
      <Button name="Zoom out" icon="M3 8h10" act={() => zoomBy(1 / ZOOM_STEP)} />
      <Button name="Fit to view" icon="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4" act={fit} />
    </div>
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

/** A ring and a plus for each vertex that joined, a dashed ring and a minus for each that left. */
function TurnoverMarks({ shot: { figure, spots }, turnover }: { shot: Shot; turnover: Turnover }) {
  const hasSigns = turnover.joined.length + turnover.left.length <= MOST_SIGNS;
  const gap = figure.kind === "whole" ? 3.5 : 0.5;
  return (
    <svg class="picture-turnover" aria-hidden="true">
      {(["left", "joined"] as const).map((kind) => {
        const own = turnover[kind].flatMap((vertex) => spots[figure.dotOf.get(vertex) ?? -1] ?? []);
        const marked = own.filter(({ dot }) => dot.vertex !== undefined);
        const rings = marked.map(({ x, y, radius }) => {
          const r = radius + gap;
          return `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
        });
        return (
          <g key={kind} class={kind}>
            {marked.length > 0 && (
              <text class="key" x={kind === "joined" ? 24 : 104} y={48}>
                {kind === "joined" ? "○ + joined" : "◌ − left"}
              </text>
            )}
            <path d={rings.join("")} stroke-width={figure.kind === "whole" ? 2 : 1} />
            {hasSigns &&
              marked.map(({ x, y, radius, dot }) => (
                <text key={dot.vertex} x={x + radius + 2} y={y - radius + 2}>
                  {kind === "joined" ? "+" : "−"}
                </text>
              ))}
          </g>
        );
      })}
    </svg>
  );
}

function Ring({ spot, kind }: { spot: Spot; kind: "cursor" | "hover" }) {
  const size = `${2 * spot.radius + 8}px`;
  const style = { left: `${spot.x}px`, top: `${spot.y}px`, width: size, height: size };
  return <div class={`picture-ring picture-${kind}`} style={style} />;
}

export function Tooltip({
  frame: view,
  at: spot,
  children,
}: {
  frame: Size;
  at: Disc;
  children: ComponentChildren;
}) {
  const reach = Math.min(spot.radius, 40) + 10;
  const below = spot.y - reach < 110;
  // Sliding by its own width in step with x keeps it inside the frame, whatever that width is.
  const slide = 100 * clamp(spot.x / view.width, 0, 1);
  const style = {
    left: `${clamp(spot.x, 0, view.width)}px`,
    top: `${spot.y + (below ? reach : -reach)}px`,
    translate: `${-slide}% ${below ? 0 : -100}%`,
  };
  return (
    <div class="picture-tooltip" role="tooltip" style={style}>
      {children}
    </div>
  );
}

function DotTooltip({ shot: { figure, view }, spot }: { shot: Shot; spot: Spot }) {
  const groups =
    spot.dot.groups.length > 12 ? [] : spot.dot.groups.flatMap((i) => figure.groups[i] ?? []);
  return (
    <Tooltip frame={view} at={spot}>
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
    </Tooltip>
  );
}
