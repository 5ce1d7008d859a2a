// What the panels and the matrix both need of the page.
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Size } from "../draw/geometry";
import { textMeasure } from "../draw/paint/canvas";
import type { Measure } from "../draw/paint/surface";
import { readTheme, type Theme, watchTheme } from "../draw/paint/theme";
import type { Scene } from "../draw/scene";

export interface ViewProps {
  scene: Scene;
  /** `group` is a position in the scene's groups. */
  onGroupClick(group: number): void;
  onVertexClick(vertex: number): void;
}

export interface Look extends Size {
  readonly theme: Theme;
  readonly measure: Measure;
}

/** An element's size and theme, once it is on the page. */
export function useLook(element: RefObject<HTMLElement | null>): Look | undefined {
  const [look, setLook] = useState<Look>();
  useLayoutEffect(() => {
    const host = element.current;
    if (!host) return;
    const read = () => {
      const [theme, width, height] = [readTheme(host), host.clientWidth, host.clientHeight];
      setLook({ theme, measure: textMeasure(theme.font), width, height });
    };
    const [resizes, life] = [new ResizeObserver(read), new AbortController()];
    resizes.observe(host);
    watchTheme(read, life.signal);
    return () => {
      resizes.disconnect();
      life.abort();
    };
  }, []);
  return look;
}
