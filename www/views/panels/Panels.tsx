import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { sheetFigure } from "../../draw/export/file";
import type { Figure } from "../../draw/figure/figure";
import { frameOf, type Size } from "../../draw/geometry";
import { canvasSurface, pixelDensity } from "../../draw/paint/canvas";
import { rem } from "../../draw/paint/theme";
import { groupColour, groupInk } from "../../draw/palette";
import type { Scene } from "../../draw/scene";
import { Director } from "../../draw/stage/director";
import { useFigure } from "../../state/app";
import { decimal, reasonOf, vertexCount, whole } from "../../ui/format";
import { Findings } from "../Findings";
import { useLook, type ViewProps } from "../hooks";
import { relationInBrief, relationsOf } from "../relations";
import { paintPanel, panelsOf } from "./paint";
import { panelsSheet } from "./sheet";

const AT_A_TIME = 60;
const LEAST = { width: 112, height: 68 };
/** The two lines of words above a panel's picture, in rem. */
const HEADING = 1.9;

/** The columns that give the largest pictures, or as many as fit if the panels must scroll. */
function gridFor(count: number, { width, height }: Size, heading: number) {
  const most = Math.max(1, Math.floor(width / LEAST.width));
  const options = Array.from({ length: most }, (_, at) => {
    const columns = at + 1;
    const cell = {
      width: Math.floor(width / columns),
      height: Math.floor(height / Math.ceil(count / columns)),
    };
    return { columns, ...cell, scale: Math.min(cell.width / 2.2, cell.height - heading) };
  });
  const best = options.reduce((one, other) => (other.scale > one.scale ? other : one));
  if (best.height >= LEAST.height) return best;
  return { columns: most, width: Math.floor(width / most), height: LEAST.height + 16 };
}

/** One small picture for each group, all on the same layout. */
export function Panels({ scene, onGroupClick }: ViewProps) {
  const root = useRef<HTMLDivElement>(null);
  const look = useLook(root);
  const [drawn, setDrawn] = useState<{ figure: Figure; scene: Scene; isFinal: boolean }>();
  const [failure, setFailure] = useState("");
  const [wanted, setWanted] = useState(AT_A_TIME);

  const director = useMemo(
    () =>
      new Director(
        () => ({ width: root.current?.clientWidth ?? 2, height: root.current?.clientHeight ?? 1 }),
        (figure, scene, isFinal) => setDrawn({ figure, scene, isFinal }),
        (error) => setFailure(reasonOf(error)),
      ),
    [],
  );
  useLayoutEffect(() => () => director.stop(), []);
  useLayoutEffect(() => {
    setFailure("");
    director.request(scene);
  }, [scene]);

  const figure = failure ? undefined : drawn?.figure;
  const { lit, solo } = drawn?.scene ?? {};
  const count = Math.min(figure?.groups.length ?? 0, Math.max(wanted, (solo ?? 0) + 1));
  const all = useMemo(
    () => figure && panelsOf(figure, count),
    [figure?.groups, figure?.placement, count],
  );
  const relations = useMemo(() => relationsOf(figure?.groups ?? []), [figure?.groups]);
  const heading = useMemo(() => HEADING * rem(), [look]);
  const grid = look && gridFor(count || 1, look, heading);

  useLayoutEffect(() => {
    if (!all || !look || !grid) return;
    const size = { width: grid.width - 2, height: Math.floor(grid.height - heading - 2) };
    root.current?.querySelectorAll("canvas").forEach((canvas, at) => {
      const surface = canvasSurface(canvas, size, pixelDensity(), look.theme.font);
      paintPanel(surface, all, at, lit, frameOf(size), look.theme);
    });
  }, [all, lit, look]);

  useFigure(
    all &&
      drawn &&
      (async (caption) =>
        sheetFigure((measure) => panelsSheet(all, drawn.scene, caption, measure))),
  );

  const hidden = (figure?.groups.length ?? 0) - count;
  return (
    <div
      class="view panels"
      aria-busy={!failure && !(drawn?.scene === scene && drawn.isFinal && look)}
    >
      <div class="view-body" ref={root}>
        <ul
          aria-label="Panels"
          style={
            grid && {
              gridTemplateColumns: `repeat(${grid.columns}, 1fr)`,
              gridAutoRows: `${grid.height}px`,
            }
          }
        >
          {figure?.groups
            .slice(0, count)
            .map(({ name, title, colour, vertices, density: measured = 0 }, at) => {
              const density = decimal(measured);
              return (
                <li key={name}>
                  <button
                    type="button"
                    aria-pressed={at === solo}
                    title={`${title}: ${vertexCount(vertices.length)}, density ${density}`}
                    onClick={() => onGroupClick(at)}
                  >
                    <span>
                      <b style={{ background: groupColour(colour), color: groupInk(colour) }}>
                        {name}
                      </b>{" "}
                      <strong>{title}</strong>{" "}
                    </span>
                    <span>
                      {whole(vertices.length)}
                      <i> {vertices.length === 1 ? "vertex" : "vertices"}</i>, <i>density </i>
                      <span class="density">{density}</span>
                    </span>
                    <em>{relationInBrief(relations[at])}</em>
                    <canvas />
                  </button>
                </li>
              );
            })}
        </ul>
        {hidden > 0 && (
          <button type="button" class="link" onClick={() => setWanted(count + AT_A_TIME)}>
            Show {Math.min(hidden, AT_A_TIME)} more of the other {whole(hidden)}
          </button>
        )}
      </div>
      <Findings
        scene={drawn?.scene ?? scene}
        relations={relations}
        note={failure || (count > 0 ? `Under each name: its size and density. ${all?.key}` : "")}
      />
    </div>
  );
}
