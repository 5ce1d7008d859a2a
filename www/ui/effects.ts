import { effect } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";

/** Runs each as an effect, until `lifetime` aborts. */
export function effectsUntil(lifetime: AbortSignal, ...all: Parameters<typeof effect>[0][]) {
  if (lifetime.aborted) return;
  const disposers = all.map((each) => effect(each));
  lifetime.addEventListener("abort", () => {
    for (const dispose of disposers) dispose();
  });
}

/** Listens to the whole window for as long as the component is on screen. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: { capture: boolean },
) {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(() => {
    const listening = new AbortController();
    addEventListener(type, (event) => latest.current(event), {
      ...options,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [type]);
}
