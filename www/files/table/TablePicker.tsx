import { useState } from "preact/hooks";
import type { TablePreview } from "../../../pkg/topdense";
import { Dialog } from "../../ui/Dialog";
import { closed, counted, quoted, vertexCount } from "../../ui/format";
import { useNewest } from "../../ui/newest";
import { inWorker } from "../client";
import { refusalOf, type TableUpload, useOpener } from "../open/opener";
import { Choices, widthOf } from "./Choices";
import { Readings } from "./Readings";

function FirstRows({ table }: { table: TablePreview }) {
  const { rows, header, shape, columns } = table;
  const places = [...Array(widthOf(table)).keys()];
  const taken = [...columns, ...(table.reading.options.moreColumns ?? [])];
  const kind = (at: number) =>
    shape !== "edges" ? undefined : taken.includes(at) ? "taken" : "soft";
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section class="first-rows card small" aria-label="The first rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {places.map((at) => (
              <th key={at} scope="col" class={kind(at)}>
                <small>
                  {at + 1} {shape === "edges" && ["from", "to"][columns.indexOf(at)]}
                </small>
                {header && rows[0]?.[at]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(header ? 1 : 0).map((row, line) => (
            <tr key={line}>
              {places.map((at) => (
                <td key={at} class={kind(at)}>
                  {row[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** A table's rival readings, its first rows, the choices of how to read it, and the graph that they would give. */
export function TablePicker({ upload }: { upload: TableUpload }) {
  const opener = useOpener();
  const { file, isUnreadable } = upload;
  const [options, setOptions] = useState(upload.options);
  const [table, setTable] = useState(upload.table);
  const trial = useNewest(
    (signal) => inWorker("count", { file, options }, setTable, signal),
    [file, options],
  );
  const { value: size, problem }: Partial<typeof trial> = trial.isBusy ? {} : trial;
  const hasRivals = upload.table.rivals.length > 0;
  const choices = (
    <div class="table-by-hand">
      <Choices table={table} options={options} onChange={setOptions} />
      <FirstRows table={table} />
      <div class="table-trial" aria-live="polite" aria-busy={trial.isBusy}>
        {trial.isBusy && <p class="soft">Reading…</p>}
        {problem !== undefined && (
          <p class="bad" role="alert">
            {refusalOf(file, problem)}
          </p>
        )}
        {size && (
          <p>
            <strong>
              {vertexCount(size.vertices)}, {counted(size.edges, "edge")}.
            </strong>{" "}
            <span class="soft">{size.notes.map(closed).join(" ")}</span>
          </p>
        )}
      </div>
    </div>
  );
  return (
    <Dialog
      title={`How to read ${quoted(file.name)}`}
      action="Open"
      ready={problem === undefined}
      onAccept={() => opener.open(file, options)}
      onCancel={() => opener.ask(undefined)}
    >
      {hasRivals && (
        <>
          <p>
            {isUnreadable
              ? "This table cannot be read the usual way. Is it one of these?"
              : "This table could mean several things. Which is it?"}
          </p>
          <Readings upload={upload} />
        </>
      )}
      {hasRivals && !isUnreadable ? (
        <details>
          <summary>None of these: see the rows and choose</summary>
          {choices}
        </details>
      ) : (
        choices
      )}
    </Dialog>
  );
}
