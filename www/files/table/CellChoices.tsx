import type { ReadOptions, TablePreview } from "../../../pkg/topdense";
import { Check, Choice, type Entries } from "../../ui/Choice";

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
  function set<Key extends keyof ReadOptions>(key: Key, value: ReadOptions[Key]) {
    onChange({ ...options, [key]: value });
  }
  const upTo = (last?: number) =>
    last === undefined ? undefined : later.map(([at]) => at).filter((at) => at <= last);
  return (
    <details class="cell-choices">
      <summary>Lists, zeros and missing values</summary>
      <div class="table-choices">
        <Choice
          label="A cell holds"
          value={options.separator}
          entries={SEPARATORS}
          onChoose={(mark) => set("separator", mark)}
        />
        <Choice
          label="No vertex is written as"
          value={options.missing}
          entries={MISSING}
          onChoose={(mark) => set("missing", mark)}
        />
        {others.length > 0 && (
          <Choice
            label="No edge where 0 is in"
            value={options.tie}
            entries={[[undefined, "no column"], ...others]}
            onChoose={(column) => set("tie", column)}
          />
        )}
        {later.length > 0 && (
          <Choice
            label="Further ends, up to"
            value={options.moreColumns?.at(-1)}
            entries={[[undefined, "no column"], ...later]}
            onChoose={(last) => set("moreColumns", upTo(last))}
          />
        )}
        <Check
          label="The two ends are separate vertices, even if named alike"
          checked={options.twoKinds ?? false}
          onCheck={(on) => set("twoKinds", on)}
        />
        <Check
          label="2.0 and 2 are one vertex"
          checked={options.mergeNumbers ?? false}
          onCheck={(on) => set("mergeNumbers", on)}
        />
        <Check
          label="Lines that start with # are rows"
          checked={options.hashtags ?? false}
          onCheck={(on) => set("hashtags", on)}
        />
      </div>
    </details>
  );
}
