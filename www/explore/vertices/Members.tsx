import { useOpenGraph } from "../../state/app";
import { lazy } from "../../ui/lazy";
import { namesOf } from "./names";

/** More names than these are a wall of text. */
const MOST_IN_PROSE = 60;

const LongList = lazy(async () => (await import("./LongList")).LongList);

/** Every one of some vertices, by name. */
export function Members({ vertices }: { vertices: readonly number[] }) {
  const { graph } = useOpenGraph();
  return (
    <div class="members">
      {vertices.length > MOST_IN_PROSE ? (
        <LongList vertices={vertices} />
      ) : (
        namesOf(graph.value, vertices)
      )}
    </div>
  );
}
