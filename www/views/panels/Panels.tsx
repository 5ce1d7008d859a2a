import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Badge } from "../../draw/Badge";

import { isReady } from "../../draw/frame";
import type { Size } from "../../draw/geometry";
import { paintCanvas } from "../../draw/paint/canvas";
import { rem } from "../../draw/paint/theme";
import { emphasisOf } from "../../draw/scene";
import { useFigure } from "../../state/app";
import { decimal, vertexCount, whole } from "../../ui/format";
import { Findings } from "../Findings";
import { useLook, type ViewProps } from "../hooks";
import { relationInBrief, relationsOf } from "../relations";
import { panelsFigure } from "./figure";
import { backdropOf, paintPanel, panelsOf } from "./paint";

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
  const [wanted, setWanted] = useState(AT_A_TIME);
  const { graph, groups } = scene;
  const { lit, solo } = useMemo(() => emphasisOf(scene), [scene]);
  const count = Math.min(groups.length, Math.max(wanted, (solo ?? 0) + 1));
  const all = useMemo(() => panelsOf(scene, count), [graph, groups, count]);
  const heading = useMemo(() => HEADING * rem(), [look]);
  const grid = look && gridFor(count || 1, look, heading);
  const backdrop = useMemo(() => {
    if (!look || !grid || !isReady(graph)) return undefined;
    const size = { width: grid.width - 2, height: Math.floor(grid.height - heading - 2) };
    return backdropOf(graph, size, look.theme);
  }, [graph, look, grid?.width, grid?.height]);

  useLayoutEffect(() => {
    if (!backdrop) return;
    root.current?.querySelectorAll("canvas").forEach((canvas, at) => {
      paintCanvas(canvas, backdrop.size, backdrop.theme.font, (surface) =>
        paintPanel(surface, all, at, lit, backdrop),
      );
    });
  }, [all, lit, backdrop]);

  useFigure(async (options) => panelsFigure(all, scene, options));

  const hidden = groups.length - count;
  const note = `Under each name: its size and density. ${all.key}`;
  return (
    <div class="view panels" aria-busy={!backdrop}>
      <div class="view-body" ref={root}>
        <ul
          class="rows"
          aria-label="Panels"
          style={
            grid && {
              gridTemplateColumns: `repeat(${grid.columns}, 1fr)`,
              gridAutoRows: `${grid.height}px`,
            }
          }
        >
          {groups.slice(0, count).map((group, at) => {
            const [{ name, title, vertices }, density] = [group, decimal(group.density ?? 0)];
            return (
              <li key={name}>
                <button
                  type="button"
                  aria-pressed={at === solo}
                  title={`${title}: ${vertexCount(vertices.length)}, density ${density}`}
                  onClick={() => onGroupClick(at)}
                >
                  <span class="clipped">
                    <Badge group={group} /> <strong>{title}</strong>{" "}
                  </span>
                  <span class="clipped">
                    {whole(vertices.length)}
                    <i> {vertices.length === 1 ? "vertex" : "vertices"}</i>, <i>density </i>
                    <span class="density">{density}</span>
                  </span>
                  <em>{relationInBrief(relationsOf(groups)[at])}</em>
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
      <Findings scene={scene} note={count > 0 ? note : ""} />
    </div>
  );
}
