import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { clamp } from "../../draw/geometry";
import { ARROWS, ZOOM_STEP } from "../../draw/interact/input";
import { Tooltip, ZoomButtons } from "../../draw/Overlay";
import { canvasOf, paintCanvas } from "../../draw/paint/canvas";
import type { Painter } from "../../draw/paint/surface";
import { emphasisOf, type Scene } from "../../draw/scene";
import { groupsInWords, summary } from "../../draw/words";
import { neighboursIn } from "../../graph/data";
import { membersOf } from "../../graph/group";
import { useFigure } from "../../state/app";
import { useNewest } from "../../ui/newest";
import { WorkerClient } from "../../workers/client";
import { Findings } from "../Findings";
import { useLook, type ViewProps } from "../hooks";
import { matrixFigure } from "./figure";
import { type Cell, cellsOf, type Matrix, matrixOf } from "./matrix";
import type { OrderTasks } from "./order.worker";
import OrderWorker from "./order.worker?worker";
import { frameFor, hasRoomForNames, keyOf, paintSurround } from "./paint";
import { usePart } from "./usePart";

const MANY_ENDS = 100_000;

async function matrixFor(scene: Scene, worker: WorkerClient<OrderTasks>, signal?: AbortSignal) {
  const sets = membersOf(scene.groups);
  const order = await worker.call("order", sets);
  signal?.throwIfAborted();
  const matrix = matrixOf(scene, order);
  // Gathering a large graph's edges and painting them are too much for one frame.
  if (scene.graph.edges.length > MANY_ENDS) await new Promise((later) => setTimeout(later, 20));
  return matrix;
}

function describe({ graph, groups, order, held }: Matrix, { row, column }: Cell) {
  const [u = 0, v = 0] = [order[row], order[column]];
  const lines = [...new Set([row, column])].map((at) => ({
    name: graph.labels[order[at] ?? 0] ?? "",
    place: groupsInWords({ groups }, held[at] ?? []),
  }));
  const tie =
    u === v ? "" : neighboursIn(graph)(u).includes(v) ? "Joined by an edge" : "Not joined";
  return { lines, tie };
}

/** The members in one order: a strip for each group, beside the adjacency matrix. */
export function MatrixView({ scene, onGroupClick, onVertexClick }: ViewProps) {
  const [root, square] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [cells, surround] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const look = useLook(root);
  const worker = useMemo(() => new WorkerClient<OrderTasks>(OrderWorker), []);
  useLayoutEffect(() => () => worker.stop(), []);
  const { value: matrix, problem: failure } = useNewest(
    (signal) => matrixFor(scene, worker, signal),
    [scene.groups, scene.graph.edges, scene.graph.scale],
  );
  const isCurrent = matrix?.groups === scene.groups;
  const count = matrix?.order.length ?? 0;
  const frame = useMemo(
    () => frameFor(look ?? { width: 0, height: 0 }, matrix?.groups.length ?? 0),
    [look, matrix],
  );
  const { part, zoomBy, showAll, reveal } = usePart(square, count, frame.side);
  const [pointed, setPointed] = useState<Cell>();
  const emphasis = useMemo(() => emphasisOf(scene), [scene]);
  const { solo, lit }: Partial<typeof emphasis> = isCurrent ? emphasis : {};
  const setting = look &&
    matrix &&
    count > 0 && { ...look, matrix, part, frame, emphasis: { solo, lit } };

  useLayoutEffect(() => {
    if (!look || !cells.current) return;
    const { side, rgba } = setting
      ? cellsOf(setting.matrix, part, frame.side, solo, look.theme)
      : { side: 1, rgba: new Uint8ClampedArray(4) };
    canvasOf(new ImageData(rgba, side), cells.current);
  }, [matrix, part, look, solo]);
  useLayoutEffect(() => {
    if (!look || !surround.current) return;
    const paint: Painter = (surface) => setting && paintSurround(surface, setting);
    paintCanvas(surround.current, look, look.theme.font, paint);
  }, [matrix, part, look, solo, lit]);

  const soughtRow = matrix?.rowOf[scene.sought ?? -1] ?? -1;
  useLayoutEffect(() => {
    if (soughtRow >= 0) reveal({ row: soughtRow, column: soughtRow });
  }, [soughtRow]);
  useFigure(async (options) => {
    const current = isCurrent ? matrix : await matrixFor(scene, worker);
    const shown = isCurrent ? part : { row: 0, column: 0, span: current.order.length };
    return matrixFigure(current, shown, scene, options);
  });

  const pitch = frame.side / part.span;
  function hit({ clientX, clientY }: MouseEvent) {
    const { left = 0, top = 0 } = root.current?.getBoundingClientRect() ?? {};
    const [x, y] = [clientX - left, clientY - top - frame.top];
    const strip = Math.floor((x - frame.strips) / frame.strip);
    const row = part.row + Math.floor(y / pitch);
    const column = x < frame.left ? row : part.column + Math.floor((x - frame.left) / pitch);
    const isOnRow =
      y >= 0 && y < frame.side && x > frame.strips - frame.names && x < frame.left + frame.side;
    return { cell: isOnRow ? { row, column } : undefined, group: matrix?.groups[strip] && strip };
  }
  const choose = (cell: Cell | undefined) => {
    const vertex = isCurrent ? matrix.order[cell?.row ?? -1] : undefined;
    if (vertex !== undefined) onVertexClick(vertex);
  };

  function onClick(event: MouseEvent) {
    const { cell, group } = hit(event);
    // A finger cannot hover, so a tap shows the tooltip.
    setPointed(cell);
    if (group !== undefined) onGroupClick(group);
    else choose(cell);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step =
      ARROWS[event.key] ?? { PageDown: { x: 10, y: 10 }, PageUp: { x: -10, y: -10 } }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) {
      const moved = (from: number, by: number) => clamp(from + (pointed ? by : 0), 0, count - 1);
      const { row, column } = pointed ?? part;
      const next = { row: moved(row, step.y), column: moved(column, step.x) };
      setPointed(next);
      reveal(next);
    } else if (event.key === "+" || event.key === "=") zoomBy(ZOOM_STEP);
    else if (event.key === "-") zoomBy(1 / ZOOM_STEP);
    else if (event.key === "0") showAll();
    else if (event.key === "Escape") setPointed(undefined);
    else if (event.key === "Enter" || event.key === " ") choose(pointed);
    else return;
    event.preventDefault();
  }

  const cell =
    matrix && pointed && Math.max(pointed.row, pointed.column) < count && describe(matrix, pointed);
  const at = (index: number, first: number) => (index - first + 0.5) * pitch;
  const columns =
    setting && part.column !== part.row && hasRoomForNames(frame, part)
      ? setting.matrix.order.slice(part.column, part.column + part.span)
      : [];
  return (
    <div class="view matrix" aria-busy={!failure && !(isCurrent && look)}>
      <div class="view-body" ref={root}>
        <div
          class="matrix-pane"
          role="application"
          aria-roledescription="matrix"
          aria-label={`Matrix of ${summary(scene)}. Arrow keys go from cell to cell, Enter chooses a row, and plus and minus zoom.`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes its own keys
          tabIndex={0}
          onPointerMove={(event) => setPointed(event.buttons ? undefined : hit(event).cell)}
          onPointerLeave={({ pointerType }) => pointerType !== "touch" && setPointed(undefined)}
          onBlur={() => setPointed(undefined)}
          onClick={onClick}
          onKeyDown={onKeyDown}
        >
          <div
            class="matrix-square"
            ref={square}
            style={{ left: `${frame.left}px`, top: `${frame.top}px`, width: `${frame.side}px` }}
          >
            <canvas ref={cells} />
            <p class="columns" aria-hidden="true" style={{ fontSize: `${Math.min(12, pitch)}px` }}>
              {columns.map((vertex) => (
                <span key={vertex}>{matrix?.graph.labels[vertex]}</span>
              ))}
            </p>
            {cell && <i class="across" style={{ top: `${at(pointed.row, part.row)}px` }} />}
            {cell && <i class="down" style={{ left: `${at(pointed.column, part.column)}px` }} />}
          </div>
          <canvas ref={surround} />
        </div>
        {cell && look && (
          <Tooltip
            frame={look}
            at={{
              x: frame.left + at(pointed.column, part.column),
              y: frame.top + at(pointed.row, part.row),
              radius: 6,
            }}
          >
            {cell.lines.map(({ name, place }, line) => (
              <span key={line}>
                <strong>{name}</strong> {place}
              </span>
            ))}
            {cell.tie}
          </Tooltip>
        )}
        <p class="unseen" aria-live="polite">
          {cell &&
            `${cell.lines.map(({ name, place }) => `${name}, ${place}`).join("; ")}. ${cell.tie}`}
        </p>
      </div>
      <Findings
        scene={isCurrent || !matrix ? scene : matrix}
        note={failure ?? (setting ? keyOf(setting) : "")}
      />
      <ZoomButtons zoomBy={zoomBy} fit={showAll} />
    </div>
  );
}
