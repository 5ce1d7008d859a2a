import { type Dot, type Figure, isPacked, isSmall } from "../figure/figure";
import { clamp, contains, type Disc, frameOf, toScreen, type View } from "../geometry";
import { type Outline, outlinesOf } from "../outline/outlines";
import type { Scene, VertexMark } from "../scene";
import type { Measure } from "./surface";
import type { Theme } from "./theme";

/** A dot as it appears on the screen. */
export interface Spot extends Disc {
  readonly dot: Dot;
  /** The groups to colour it with: all its own, or just the solo one. */
  readonly groups: readonly number[];
  readonly mark: VertexMark | undefined;
  /** How many of its vertices are lit. */
  readonly lit: number;
  readonly faded: boolean;
}

/** A figure seen through a view, with the scene's emphasis: all that painting needs. */
export interface Shot {
  readonly figure: Figure;
  readonly view: View;
  readonly theme: Theme;
  readonly measure: Measure;
  readonly solo: number | undefined;
  readonly anyLit: boolean;
  readonly edgeMarks: NonNullable<Scene["edgeMarks"]>;
  /** One for each of the figure's dots. */
  readonly spots: readonly Spot[];
  readonly outlines: readonly Outline[];
}

const SOUGHT: VertexMark = { tone: "focus" };

export function takeShot(
  figure: Figure,
  scene: Scene,
  setting: Pick<Shot, "view" | "theme" | "measure">,
): Shot {
  const { view } = setting;
  const solo = figure.groups[scene.solo ?? -1] ? scene.solo : undefined;
  const lit = new Map<number | undefined, number>();
  for (const vertex of scene.lit ?? []) {
    const dot = figure.dotOf.get(vertex);
    if (dot !== undefined) lit.set(dot, (lit.get(dot) ?? 0) + 1);
  }
  const spots = figure.dots.map((dot, i) => {
    // Among thousands, a thin ring would not show which one was searched for.
    const isSought = scene.lit?.length === 1 && lit.has(i);
    const mark = scene.vertexMarks?.get(dot.vertex ?? -1) ?? (isSought ? SOUGHT : undefined);
    const groups = solo === undefined ? dot.groups : dot.groups.includes(solo) ? [solo] : [];
    const shrunk = figure.kind === "whole" && groups.length < Math.min(1, dot.groups.length);
    const { x, y } = toScreen(view, dot);
    return {
      x,
      y,
      radius: (shrunk ? 0.55 : 1) * dot.radius * dotScale(figure, view.scale),
      dot,
      groups,
      mark,
      lit: lit.get(i) ?? 0,
      faded: mark?.tone === "faded" || (lit.size > 0 && !lit.has(i)),
    };
  });
  const outlines = outlinesOf(figure, solo);
  const edgeMarks = scene.edgeMarks ?? [];
  return { ...setting, figure, solo, anyLit: lit.size > 0, edgeMarks, spots, outlines };
}

export function visibleSpots({ spots, view }: Shot): Spot[] {
  const frame = frameOf(view);
  return spots.filter((spot) => contains(frame, spot, spot.radius));
}

/** How much larger than usual texts are set, where the zoom or a projector's frame leaves room. */
export function typeScale({ figure, view }: Pick<Shot, "figure" | "view">): number {
  if (figure.kind !== "whole") return 1;
  const room = Math.max(0.4 + 0.5 * view.scale, Math.min(view.scale, view.width / 1100));
  return clamp(room, 1, isSmall(figure.graph) ? 1.6 : 1.2);
}

/** Vertices grow more slowly than the gaps between them, so that zooming in makes room for names. */
function dotScale(figure: Figure, scale: number): number {
  if (figure.kind === "discs") return scale;
  if (isPacked(figure)) return Math.min(scale, Math.sqrt(scale), 1.7);
  return clamp(scale ** 0.7, 0, Math.min(1.4 * scale, isSmall(figure.graph) ? 1.8 : 1.5));
}
