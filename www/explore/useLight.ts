import { useLayoutEffect } from "preact/hooks";
import { useOpenGraph } from "../state/app";

/** Lights vertices in the picture. The latest caller wins, and the one before returns after it. */
export function useLight(vertices: readonly number[] | undefined) {
  const { selection } = useOpenGraph();
  useLayoutEffect(() => vertices && selection.light(vertices), [vertices, selection]);
}
