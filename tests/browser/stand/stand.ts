// Mounts a picture by itself, so that a test can give it any scene and see what it reports.
import { h, render } from "preact";
import { imageOf } from "../../../www/draw/export/file";
import { Picture } from "../../../www/draw/Picture";
import { paintCanvas } from "../../../www/draw/paint/canvas";
import { Ink } from "../../../www/draw/paint/ink";
import { groupsOf, range, sceneMaker } from "../../../www/draw/testing";
import { graphOf } from "../../../www/graph/data";
import "../../../www/styles/theme.css";

const reports = [];
const listeners = Object.fromEntries(
  ["onVertexClick", "onEdgeClick", "onGroupClick", "onEmptyClick", "onDragEnd"].map((name) => [
    name,
    (first) => reports.push([name, first]),
  ]),
);
const draw = (scene) => render(h(Picture, { scene, ...listeners }), document.querySelector("main"));

const history = [];
const large = {
  ...sceneMaker(1).graph(30_000, 300_000),
  positions: Float32Array.from(
    range(0, 30_000).flatMap((v) => [50 * (v % 200), 50 * Math.floor(v / 200)]),
  ),
  radii: new Float32Array(30_000).fill(20),
};
Object.assign(window, {
  reports,
  imageOf,
  Ink,
  paintCanvas,
  showPlaced({ ids, edges, positions, sets }) {
    const original = history[0]?.graph;
    const graph = {
      ...graphOf("placed", ids, edges),
      positions: Float32Array.from(positions),
      original,
    };
    history.push({ graph, groups: groupsOf(sets) });
    draw(history.at(-1));
  },
  undo() {
    history.pop();
    draw(history.at(-1));
  },
  showLarge(spans, sought, haloSpans) {
    const setsOf = (all) => all && groupsOf(all.map(([from, to]) => range(from, to)));
    history.push({ graph: large, groups: setsOf(spans), halos: setsOf(haloSpans), sought });
    draw(history.at(-1));
  },
  light: (lit) => draw({ ...history.at(-1), lit }),
});
