// The lessons without a worker or a browser, for tests.

import { readFileSync } from "node:fs";
import { type ComponentChildren, isValidElement, type VNode } from "preact";
import temml from "temml";
import { checkLesson, initSync, LessonEngine, type LessonName } from "../../pkg/page/lessons";
import { edgeCount, type GraphData, originalOf } from "../graph/data";
import { laidOut } from "../layout/testing";
import type { Engine } from "./engine/client";
import { Tex } from "./parts/prose";

initSync({ module: readFileSync(new URL("../../pkg/page/lessons_bg.wasm", import.meta.url)) });

export const wasmOn = (graph: GraphData) => new LessonEngine(graph.ids.length, graph.edges);

export function engineOn(graph: GraphData): Engine {
  const engine = wasmOn(graph);
  return async (method, ...args) => Reflect.apply(engine[method], engine, args);
}

export async function openDirectly(lesson: LessonName, graph: GraphData) {
  checkLesson(lesson, graph.ids.length, edgeCount(graph));
  return { graph: { ...laidOut(graph), original: originalOf(graph) }, engine: engineOn(graph) };
}

/** Every element of `content` that is of this component, without rendering any. */
export function elementsOf(content: ComponentChildren, type: unknown): VNode[] {
  if (Array.isArray(content)) return content.flatMap((part) => elementsOf(part, type));
  if (!isValidElement(content)) return [];
  return content.type === type ? [content] : elementsOf(content.props.children, type);
}

/** The words and attributes that `content` would render. Throws on TeX that does not parse. */
export function textOf(content: ComponentChildren): string {
  if (Array.isArray(content)) return content.map(textOf).join("");
  if (!isValidElement(content)) {
    return typeof content === "string" || typeof content === "number" ? `${content}` : "";
  }
  const { type, props } = content;
  if (type === Tex) temml.renderToString(`${props.children}`, { throwOnError: true });
  else if (typeof type === "function") return textOf(Reflect.apply(type, undefined, [props]));
  const lost = Object.values(props).filter(
    (value) => typeof value !== "function" && typeof value !== "object" && /NaN/.test(`${value}`),
  );
  return lost.join("") + textOf(props.children);
}
