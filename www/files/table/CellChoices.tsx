import type { ReadOptions, TablePreview } from "../../../pkg/topdense";
import { Choice, controlsFor, type Entries } from "../../ui/Choice";

const SEPARATORS: Entries<string | undefined> = [
  [undefined, "one name"],
  [";", "names split by ;"],
  [",", "names split by ,"],
  ["|", "names split by |"],
  [" ", "names split by spaces"],
  [" and ", "names split by “and”"],
  [" - ", "Ada - Ben"],
  ["->", "Ada -> Ben"],
  ["()", "Ada (knows) Ben"],
];

const MISSING: Entries<string | undefined> = [
  [undefined, "nothing"],
  ["", "an empty cell"],
  ...["NA", "NaN", "NULL", "-", "0"].map((mark) => [mark, mark] as const),
];

const NO_COLUMN = [undefined, "no column"] as const;

/** `options`, and what the reader worked out about the cells, which choosing a column would drop. */
export function cellOptions(table: TablePreview, options: ReadOptions): ReadOptions {
  const { shape, header, columns, delimiter, skip, ...found } = table.reading.options;
  return options.columns ? options : { ...found, ...options };
}

interface Props {
  options: ReadOptions & { columns: [number, number] };
  /** The table's columns. */
  names: Entries<number>;
  onChange(options: ReadOptions): void;
}

/** The rarer choices about a list of edges, folded away. */
export function CellChoices({ options, names, onChange }: Props) {
  const [from, to] = options.columns;
  const others = names.filter(([at]) => at !== from && at !== to);
  const later = others.filter(([at]) => at > to);
  const { choice, check } = controlsFor<ReadOptions>(options, onChange);
  const upTo = (last?: number) =>
    last === undefined ? undefined : later.map(([at]) => at).filter((at) => at <= last);
  return (
    <details class="cell-choices">
      <summary>Lists, zeros and missing values</summary>
      <div class="table-choices">
        {choice("separator", "A cell holds", SEPARATORS)}
        {choice("missing", "No vertex is written as", MISSING)}
        {others.length > 0 && choice("tie", "No edge where 0 is in", [NO_COLUMN, ...others])}
        {later.length > 0 && (
          <Choice
            label="Further ends, up to"
            value={options.moreColumns?.at(-1)}
            entries={[NO_COLUMN, ...later]}
            onChoose={(last) => onChange({ ...options, moreColumns: upTo(last) })}
          />
        )}
        {check("twoKinds", "The two ends are separate vertices, even if named alike")}
        {check("mergeNumbers", "2.0 and 2 are one vertex")}
        {check("hashtags", "Lines that start with # are rows")}
      </div>
    </details>
  );
}
