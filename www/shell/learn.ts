import type { ComponentType } from "preact";

export const [loadLearn] = Object.values(
  import.meta.glob<{ default: ComponentType }>("../learn/Learn.tsx"),
);
