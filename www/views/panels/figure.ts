// The panels as a figure for a paper.

import { FIGURE_MARGIN, measure, withFooter } from "../../draw/export/footer";
import type { FigureOptions } from "../../draw/export/options";
import { badgeOf } from "../../draw/labels/groups";
import { paintLabel } from "../../draw/labels/label";
import { roundedBox, type Surface, shortened } from "../../draw/paint/surface";
import { PRINT_THEME as theme } from "../../draw/paint/theme";
import { emphasisOf, type Scene } from "../../draw/scene";
import { decimal, vertexCount, whole } from "../../ui/format";
import { findingsInWords, relationInBrief, relationsOf } from "../relations";
import { backdropOf, type Panels, paintPanel } from "./paint";

export function panelsFigure(all: Panels, scene: Scene, options: FigureOptions) {
  const { graph, groups, count } = all;
  const columns = Math.min(Math.floor(options.width / 240), Math.ceil(Math.sqrt(count)));
  const width = (options.width - 2 * FIGURE_MARGIN) / columns;
  const height = 0.5 * width + 50;
  const backdrop = backdropOf(graph, { width: width - 6, height: height - 48 }, theme);

  function paint(surface: Surface) {
    for (const [at, group] of groups.slice(0, count).entries()) {
      const left = FIGURE_MARGIN + (at % columns) * width;
      const top = FIGURE_MARGIN + Math.floor(at / columns) * height;
      const box = { left, top, right: left + width - 6, bottom: top + height - 6 };
      roundedBox(surface, box, {
        stroke: theme.ink,
        width: 1,
        opacity: at === scene.solo ? 1 : 0.15,
      });
      const badge = badgeOf(group, theme.paper, measure, 11);
      paintLabel(surface, { ...badge, x: left + 4 + badge.width / 2, y: top + 14 });
      const write = (words: string, x: number, y: number, weight: number) => {
        const style = { size: 12, weight, fill: theme.ink };
        const text = shortened(words, (part) => x + measure(part, style) < box.right - 4);
        surface.text(text, { x, y }, { ...style, anchor: "start" });
      };
      const figures = `${vertexCount(group.vertices.length)}, density ${decimal(group.density ?? 0)}`;
      write(group.title ?? "", left + badge.width + 8, top + 14, 700);
      write(`${figures} ${relationInBrief(relationsOf(groups)[at])}`, left + 6, top + 34, 400);
      paintPanel(surface, all, at, emphasisOf(scene).lit, backdrop, { x: left, y: top + 42 });
    }
  }
  const rest = groups.length > count ? ` And ${whole(groups.length - count)} more groups.` : "";
  const note = `${findingsInWords(scene)} ${all.key}${rest}`;
  const size = {
    width: options.width,
    height: FIGURE_MARGIN + Math.ceil(count / columns) * height,
  };
  return withFooter(size, paint, { note }, options);
}
