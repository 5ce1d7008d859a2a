import { useOpenGraph } from "../../state/app";
import { lazy } from "../../ui/lazy";
import { namesOf } from "./names";

/** More names than these are a wall of text. */
const MOST_IN_PROSE = 60;

export const LongList = lazy(async () => (await import("./LongList")).LongList);

/** Every one of some vertices, by name. */
export function Members({
  vertices,
  kind = "members",
}: {
  vertices: readonly number[];
  kind?: "members" | "halo" | "neighbours";
}) {
  const { graph } = useOpenGraph();
  return (
    <div class={kind}>
      {vertices.length > MOST_IN_PROSE ? (
        <LongList vertices={vertices} />
      ) : (
        namesOf(graph.value, vertices)
      )}
    </div>
  );
}
