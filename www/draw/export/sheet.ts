import { maskOf, neighboursIn } from "../../graph/data";
import { counted, vertexCount } from "../../ui/format";
import type { Figure } from "../figure/figure";
import { bounds, clamp, fitView, type View } from "../geometry";
import { paintPlainEdges } from "../paint/edges";
import { noteOf, paintForeground } from "../paint/paint";
import { takeShot } from "../paint/shot";
import { type Measure, type Surface, shortened } from "../paint/surface";
import { placeTags } from "../paint/texts";
import { PRINT_THEME as theme } from "../paint/theme";
import type { Group, Scene } from "../scene";
import type { Sheet } from "./footer";
import { MOST_LEGEND_ENTRIES, sheetOf, SHEET_WIDTH as WIDTH } from "./footer";

export interface SheetRequest {
  readonly figure: Figure;
  readonly scene: Scene;
  /** The part to show. Without it, the whole figure at a size that suits print. */
  readonly view: View | undefined;
  readonly caption: string;
}

export function composeSheet(request: SheetRequest, measure: Measure): Sheet {
  const { figure, scene, caption } = request;
  const view = request.view ?? printView(figure);
  const shot = takeShot(figure, scene, { view, theme, measure });
  const groups = figure.groups.filter((_, i) => shot.solo === undefined || i === shot.solo);
  const legend = groups.slice(0, MOST_LEGEND_ENTRIES).map((group) => {
    const title = shortened(group.title ?? "", (text) => text.length <= 44);
    return { group, text: `${title && `${title}: `}${describe(figure, group)}` };
  });
  const unlisted = groups.length - legend.length;
  const more = unlisted ? `And ${counted(unlisted, "more group")}.` : "";
  const paint = (surface: Surface) => {
    paintPlainEdges(surface, shot);
    paintForeground(surface, shot, placeTags(shot));
  };
  return sheetOf(view, paint, { legend, caption, note: `${more} ${noteOf(shot)}` }, measure);
}

function printView({ sites }: Figure): View {
  const box = bounds(sites, 48);
  const shape = (box.bottom - box.top) / (box.right - box.left || 1);
  const { scale } = fitView(box, { width: WIDTH, height: WIDTH });
  const width = Math.round(clamp(scale * (box.right - box.left) + 32, 600, WIDTH));
  return fitView(box, { width, height: Math.round(clamp(width * shape, 240, WIDTH)) });
}

function describe({ graph }: Figure, { vertices, density: measured }: Group): string {
  const [neighbours, inside] = [neighboursIn(graph), maskOf(graph, vertices)];
  let edges = 0;
  for (const u of vertices) for (const v of neighbours(u)) if (u < v && inside[v]) edges++;
  const density = (measured ?? edges / (vertices.length || 1)).toFixed(2);
  return `${vertexCount(vertices.length)}, ${counted(edges, "edge")}, density ${density}`;
}
