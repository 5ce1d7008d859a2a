import { useMemo, useState } from "preact/hooks";
import { counted, reasonOf, vertexCount } from "../../ui/format";
import { useNewest } from "../../ui/newest";
import { inWorker } from "../client";
import type { Size } from "../files.worker";
import { type TableUpload, useOpener } from "../open/opener";

function Outcome({ size }: { size: Size | string | undefined }) {
  if (typeof size !== "object") return <span class="soft">{size ?? "Reading…"}</span>;
  return (
    <>
      <strong>
        {vertexCount(size.vertices)}, {counted(size.edges, "edge")}
      </strong>
      <span class="first-edges hint">
        {size.firstEdges.map(([from, to], at) => (
          <span key={at} class="clipped">
            <bdi>{from}</bdi> — <bdi>{to}</bdi>
          </span>
        ))}
      </span>
    </>
  );
}

/** The readings of a doubtful table side by side, each with the graph that it gives. */
export function Readings({ upload }: { upload: TableUpload }) {
  const opener = useOpener();
  const { file, options, table, isUnreadable } = upload;
  const readings = useMemo(
    () => (isUnreadable ? table.rivals : [{ ...table.reading, options }, ...table.rivals]),
    [upload],
  );
  const [sizes, setSizes] = useState<(Size | string)[]>([]);
  useNewest(
    async (signal) => {
      setSizes([]);
      // One after another, since each may take much memory.
      for (const { options } of readings) {
        const size = await inWorker("count", { file, options }, undefined, signal).catch(reasonOf);
        signal.throwIfAborted();
        setSizes((earlier) => [...earlier, size]);
      }
    },
    [readings],
  );

  return (
    <ul class="rows readings" aria-label="Readings">
      {readings.map(({ reason, options }, at) => (
        <li key={at}>
          <button
            type="button"
            disabled={typeof sizes[at] === "string"}
            onClick={() => opener.open(file, options)}
          >
            {at === 0 && !isUnreadable && <small class="accent strong">Shown now</small>}
            <span class="reading-reason">{reason}</span>
            <Outcome size={sizes[at]} />
          </button>
        </li>
      ))}
    </ul>
  );
}
