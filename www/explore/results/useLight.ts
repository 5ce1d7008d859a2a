import { useLayoutEffect } from "preact/hooks";
import { lit } from "../../state/groups";

let claims: { vertices: readonly number[] }[] = [];

function setClaims(next: typeof claims) {
  claims = next;
  lit.value = claims.at(-1)?.vertices;
}

/** Lights vertices in the picture. The latest caller wins, and the one before returns after it. */
export function useLight(vertices: readonly number[] | undefined) {
  useLayoutEffect(() => {
    if (!vertices) return;
    const claim = { vertices };
    setClaims([...claims, claim]);
    return () => setClaims(claims.filter((other) => other !== claim));
  }, [vertices]);
}
