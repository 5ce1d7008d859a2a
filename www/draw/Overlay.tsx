import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { neighboursIn } from "../graph/data";
import { memberships } from "../graph/group";
import { IconButton } from "../ui/IconButton";
import { Badge } from "./Badge";
import type { Dot, Frame } from "./frame";
import { between, clamp, type Disc, distance, type Size } from "./geometry";
import { type Input, ZOOM_STEP } from "./interact/input";
import type { Renderer } from "./interact/renderer";
import { isTangled } from "./outline/outlines";
import { noteOf } from "./paint/paint";
import { vertexInWords } from "./words";

/** A browser takes long over more edges than these, and they would be a blot. */
const MOST_TIES = 2000;

interface Props {
  advice: ComponentChildren;
  renderer: Renderer;
  input: Input;
}

/** What lies over the canvases: the cursor, the tooltip, the note and the buttons. */
export function Overlay({ renderer, input, advice }: Props) {
  const frame = renderer.frame.value;
  const { focused, hovered }: Partial<Input> = renderer.isMoving.value ? {} : input;
  const dot = hovered ?? focused;
  const tied = dot ?? (renderer.isMoving.value ? undefined : frame?.dotOf(frame.sought ?? -1));
  const note = useMemo(() => frame && noteOf(frame), [frame]);
  const isAdvised = useMemo(() => advice && frame && isTangled(frame), [!advice, frame]);
  const cursor = input.focused;
  return (
    <>
      <svg class="picture-ties" aria-hidden="true">
        {frame && tied && <Ties frame={frame} dot={tied} />}
        {focused && (
          <circle class="picture-cursor" cx={focused.x} cy={focused.y} r={focused.radius + 5.5} />
        )}
        {hovered && <circle cx={hovered.x} cy={hovered.y} r={hovered.radius + 4.5} />}
      </svg>
      {frame && dot && <DotTooltip frame={frame} dot={dot} />}
      <p class="unseen" aria-live="polite">
        {frame &&
          cursor &&
          `${frame.graph.labels[cursor.vertex]}: ${vertexInWords(frame, cursor.vertex)}`}
        {cursor?.mark?.badge && `; marked ${cursor.mark.badge}`}
      </p>
      {(note || isAdvised) && (
        <p class="picture-note fine">
          {note} {isAdvised && advice}
        </p>
      )}
      <ZoomButtons
        zoomBy={(factor) => renderer.camera.zoomBy(factor)}
        fit={renderer.camera.following ? undefined : () => renderer.fit()}
      />
    </>
  );
}

export function ZoomButtons({ zoomBy, fit }: { zoomBy(factor: number): void; fit?(): void }) {
  return (
    <div class="picture-buttons">
      {fit && <IconButton label="Fit to view" icon="fit" onClick={fit} />}
      <IconButton label="Zoom in" icon="plus" onClick={() => zoomBy(ZOOM_STEP)} />
      <IconButton label="Zoom out" icon="minus" onClick={() => zoomBy(1 / ZOOM_STEP)} />
    </div>
  );
}

/** The edges of one vertex from rim to rim, and a ring round each neighbour. */
function Ties({ frame, dot }: { frame: Frame; dot: Dot }) {
  const others = [...neighboursIn(frame.graph)(dot.vertex).subarray(0, MOST_TIES)].flatMap(
    (vertex) => frame.dotOf(vertex) ?? [],
  );
  const lines = others.map((other) => {
    const length = distance(dot, other) || 1;
    const from = between(dot, other, dot.radius / length);
    const to = between(other, dot, other.radius / length);
    return `M${from.x} ${from.y}L${to.x} ${to.y}`;
  });
  const rings = others.map(({ x, y, radius }) => {
    const r = radius + 1;
    return `M${x - r} ${y}a${r} ${r} 0 1 1 0 .01`;
  });
  return (
    <>
      <path d={lines.join("")} stroke-opacity={clamp(3 / Math.sqrt(others.length), 0.15, 0.55)} />
      <path d={rings.join("")} />
    </>
  );
}

export function Tooltip({
  frame: view,
  at: dot,
  children,
}: {
  frame: Size;
  at: Disc;
  children: ComponentChildren;
}) {
  const reach = Math.min(dot.radius, 40) + 10;
  const below = dot.y - reach < 110;
  // Sliding by its own width in step with x keeps it inside the frame, whatever that width is.
  const slide = 100 * clamp(dot.x / view.width, 0, 1);
  const style = {
    left: `${clamp(dot.x, 0, view.width)}px`,
    top: `${dot.y + (below ? reach : -reach)}px`,
    translate: `${-slide}% ${below ? 0 : -100}%`,
  };
  return (
    <div class="card hint picture-tooltip" role="tooltip" style={style}>
      {children}
    </div>
  );
}

function DotTooltip({ frame, dot }: { frame: Frame; dot: Dot }) {
  const held = memberships(frame.groups).get(dot.vertex) ?? [];
  const groups = held.length > 10 ? [] : held.flatMap((at) => frame.groups[at] ?? []);
  return (
    <Tooltip frame={frame.view} at={dot}>
      <strong>{frame.graph.labels[dot.vertex]}</strong>
      <span>{vertexInWords(frame, dot.vertex)}</span>
      <span class="badges" aria-hidden="true">
        {groups.map((group) => (
          <Badge key={group.name} group={group} />
        ))}
      </span>
    </Tooltip>
  );
}
