import type { ReadOptions, TablePreview, TableShape } from "../../../pkg/topdense";
import { Check, Choice, controlsFor, type Entries } from "../../ui/Choice";
import { CellChoices, cellOptions } from "./CellChoices";

const SHAPES: Entries<TableShape> = [
  ["edges", "an edge"],
  ["adjacency", "a vertex and its neighbours"],
  ["matrix", "a row of a matrix"],
  ["sif", "a vertex, a relation, neighbours (SIF)"],
  ["transposed", "one end of every edge"],
  ["spaced", "two names that hold spaces"],
];

const DELIMITERS: Entries<string> = [
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
  [" ", "spaces"],
  ["|", "bars |"],
  [":", "colons"],
];

const ENCODINGS: Entries<string | undefined> = [
  [undefined, "as detected"],
  ["utf-8", "UTF-8"],
  ["utf-16le", "UTF-16 LE"],
  ["utf-16be", "UTF-16 BE"],
  ["windows-1252", "Western (1252)"],
  ["macintosh", "Western (Mac)"],
  ["windows-1250", "Central European (1250)"],
  ["iso-8859-2", "Central European (Latin-2)"],
  ["windows-1251", "Cyrillic (1251)"],
  ["koi8-r", "Cyrillic (KOI8-R)"],
  ["windows-1253", "Greek (1253)"],
  ["windows-1254", "Turkish (1254)"],
  ["windows-1255", "Hebrew (1255)"],
  ["windows-1256", "Arabic (1256)"],
  ["windows-1257", "Baltic (1257)"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["gb18030", "Chinese (GB 18030)"],
  ["big5", "Chinese (Big5)"],
  ["euc-kr", "Korean (EUC-KR)"],
];

export const widthOf = ({ rows, columns, shape }: TablePreview) =>
  Math.max(shape === "edges" ? Math.max(...columns) + 1 : 1, ...rows.map((row) => row.length));

interface Props {
  /** The table as the reader sees it, which fills in what `options` leave open. */
  table: TablePreview;
  options: ReadOptions;
  onChange(options: ReadOptions): void;
}

/** The choices that apply to a table. Changing one frees those that were made in its light. */
export function Choices({ table, options, onChange }: Props) {
  const { shape, header, columns, delimiter, skip } = { ...table, ...options };
  const {
    columns: _,
    moreColumns,
    separator,
    tie,
    missing,
    twoKinds,
    mergeNumbers,
    weight,
    ...others
  } = options;
  const { choice } = controlsFor(options, onChange);
  const file = options.member ? { member: options.member } : {};
  const text = options.encoding ? { ...file, encoding: options.encoding } : file;
  const cells = cellOptions(table, options);
  const names = Array.from({ length: widthOf(table) }, (_, at) => {
    const name = table.header && table.rows[0]?.[at];
    return [at, name ? `${at + 1}: ${name}` : `${at + 1}`] as const;
  });
  const spare = names.filter(([at]) => !columns.includes(at));
  // Taking the other end's column swaps the two, unless one cell can hold both ends.
  const setEnds = (from: number, to: number) =>
    onChange({
      ...cells,
      weight: weight === from || weight === to ? undefined : weight,
      columns: from === to && !cells.separator ? [columns[1], columns[0]] : [from, to],
    });

  return (
    <div class="table-choices">
      <Choice
        label="Each row is"
        value={shape}
        entries={SHAPES}
        onChoose={(shape) => onChange({ ...others, shape })}
      />
      {shape === "edges" && (
        <>
          <Choice
            label="From column"
            value={columns[0]}
            entries={names}
            onChoose={(from) => setEnds(from, columns[1])}
          />
          <Choice
            label="To column"
            value={columns[1]}
            entries={names}
            onChoose={(to) => setEnds(columns[0], to)}
          />
          {spare.length > 0 &&
            choice("weight", "Weights in column", [[undefined, "as detected"], ...spare])}
        </>
      )}
      {table.members.length > 1 && (
        <Choice
          label="File in the archive"
          value={options.member ?? table.members[0] ?? ""}
          entries={table.members.toSorted().map((name) => [name, name])}
          onChoose={(member) => onChange({ member })}
        />
      )}
      {table.sheets.length > 1 && (
        <Choice
          label="Sheet"
          value={options.sheet ?? table.sheets[0]}
          entries={table.sheets.toSorted().map((name) => [name, name])}
          onChoose={(sheet) => onChange({ ...file, sheet })}
        />
      )}
      {table.sheets.length === 0 && (
        <>
          <Choice
            label="Cells are split by"
            value={delimiter}
            entries={DELIMITERS}
            onChoose={(delimiter) => onChange({ ...text, delimiter })}
          />
          {choice("encoding", "Encoding", ENCODINGS)}
        </>
      )}
      <label>
        <span>Title rows to skip</span>
        <input
          type="number"
          min={0}
          max={999}
          value={skip}
          onInput={({ currentTarget: { validity, value } }) =>
            validity.valid && value && onChange({ ...options, skip: Number(value) })
          }
        />
      </label>
      <Check
        label="The first row names the columns"
        checked={header}
        onCheck={(header) => onChange({ ...options, skip, header })}
      />
      {shape === "edges" && (
        <CellChoices options={{ ...cells, columns }} names={names} onChange={onChange} />
      )}
      {shape === "matrix" && (
        <Check
          label="Rows and columns are separate vertices, even if named alike"
          checked={cells.twoKinds ?? false}
          onCheck={(twoKinds) => onChange({ ...options, shape, twoKinds })}
        />
      )}
    </div>
  );
}
