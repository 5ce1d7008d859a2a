import "./heat-map.css";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Badge } from "../../draw/Badge";
import { ARROWS } from "../../draw/interact/input";
import { canvasOf } from "../../draw/paint/canvas";
import { membersOf } from "../../graph/group";
import type { Job } from "../../solver/protocol";
import { useOpenGraph } from "../../state/app";
import { decimal, vertexCount } from "../../ui/format";
import { intersection } from "../groups/sets";
import { useLight } from "../useLight";
import { useSideJob } from "../useSideJob";
import { Members } from "../vertices/Members";

type Cell = readonly [row: number, column: number];

/** Up to this k, rows and columns have badges and cells have numbers. */
const MOST_LABELLED = 10;
/** Even full overlap is pale enough for its number to be read. */
const DEEPEST = 0.6;

/** One pixel a cell, so that a million cells cost no more than a photograph. */
function paint(canvas: HTMLCanvasElement, matrix: readonly (readonly number[])[]) {
  const size = matrix.length;
  const image = new ImageData(size, size);
  const pixels = image.data;
  matrix.forEach((overlaps, row) => {
    overlaps.forEach((overlap, column) => {
      const at = 4 * (row * size + column);
      const diagonal = row === column;
      [pixels[at], pixels[at + 1], pixels[at + 2]] = diagonal ? [140, 130, 115] : [214, 98, 22];
      // The least overlap still shows.
      pixels[at + 3] = 255 * (diagonal ? 0.25 : overlap && 0.08 + (DEEPEST - 0.08) * overlap);
    });
  });
  canvasOf(image, canvas);
}

/** The overlap of every pair of groups. Pointing at a cell lights the vertices they share. */
export function HeatMap() {
  const { groups, solution } = useOpenGraph().answer;
  const sets = solution.value?.family.subgraphs;
  const asked = useMemo(
    (): Job | undefined => sets && { kind: "overlaps", sets: membersOf(sets) },
    [sets],
  );
  const [found, setFound] = useState<{ job?: Job; matrix: number[][] }>();
  useSideJob(asked, (report) => {
    if (report.kind === "overlaps") setFound({ job: asked, matrix: report.matrix });
  });
  const size = groups.value.length;
  if (size === 1) return <p class="heat-note soft">A single group has nothing to overlap.</p>;
  if (found?.matrix.length !== size) return null;
  return <Grid matrix={found.matrix} outdated={found.job !== asked} />;
}

function Grid({ matrix, outdated }: { matrix: number[][]; outdated: boolean }) {
  const { groups } = useOpenGraph().answer;
  const size = matrix.length;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, matrix);
  }, [matrix]);

  const [pointed, setPointed] = useState<Cell>();
  const [pinned, setPinned] = useState<Cell>();
  const cell = [pointed, pinned].find((at) => at && Math.max(...at) < size);
  const [one, other] = cell?.map((at) => groups.value[at]) ?? [];
  const shared = useMemo(
    () => one && other && intersection(one.vertices, other.vertices),
    [one, other],
  );
  useLight(shared);

  const within = (at: number) => Math.max(0, Math.min(size - 1, Math.floor(at)));
  function cellAt(event: MouseEvent & { currentTarget: HTMLElement }): Cell {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const along = (offset: number) => within((offset / width) * size);
    return [along(event.clientY - top), along(event.clientX - left)];
  }

  function onKeyDown(event: KeyboardEvent) {
    const move = ARROWS[event.key];
    if (!move && event.key !== "Escape") return;
    event.preventDefault();
    const [row, column] = cell ?? [0, 0];
    setPointed(undefined);
    setPinned(move && [within(row + move.y), within(column + move.x)]);
  }

  const labelled = size <= MOST_LABELLED;
  const labels = labelled
    ? groups.value.map((group) => <Badge key={group.name} group={group} />)
    : [<small key="first">1</small>, <small key="last">{size}</small>];
  const overlap = (cell && matrix[cell[0]]?.[cell[1]]) ?? 0;
  return (
    <>
      <div
        class={`heat-map${labelled ? " labelled" : ""}${outdated ? " outdated" : ""}`}
        style={{ "--size": size }}
      >
        <div class="heat-columns" aria-hidden="true">
          {labels}
        </div>
        <div class="heat-rows" aria-hidden="true">
          {labels}
        </div>
        <div
          class="heat-cells"
          role="application"
          aria-label="Overlap of each pair; the arrow keys move between pairs"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
          tabIndex={0}
          onPointerMove={(event) => event.pointerType !== "touch" && setPointed(cellAt(event))}
          onPointerLeave={() => setPointed(undefined)}
          onClick={(event) =>
            setPinned(String(pinned) === String(cellAt(event)) ? undefined : cellAt(event))
          }
          onKeyDown={onKeyDown}
        >
          <canvas ref={canvas} />
          {labelled &&
            matrix.flatMap((overlaps, row) =>
              overlaps.map((value, column) => (
                <span key={`${row},${column}`} aria-hidden="true">
                  {row !== column && value > 0 && value.toFixed(2).replace(/^0/, "")}
                </span>
              )),
            )}
          {cell && <i style={{ "--row": cell[0], "--column": cell[1] }} />}
        </div>
      </div>
      <div class="heat-note">
        <p aria-live="polite">
          {one && other && shared ? (
            one === other ? (
              `${one.name} has ${vertexCount(shared.length)}.`
            ) : (
              `${one.name} and ${other.name} share ${vertexCount(shared.length)}: overlap ${shared.length}² / (${one.vertices.length} × ${other.vertices.length}) = ${decimal(overlap)}.`
            )
          ) : (
            <span class="soft">
              Overlap runs from 0, for groups that share nothing, to 1 for equal ones. Pick a cell
              to see who is shared.
            </span>
          )}
        </p>{" "}
        {shared && <Members vertices={shared} />}
      </div>
    </>
  );
}
