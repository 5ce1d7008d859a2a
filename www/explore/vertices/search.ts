// Finds names by a part of them, whatever their case and accents.

const END = "\0";
/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
  "’": "'",
};
const FOLDED = new RegExp(`[\\u0300-\\u036f]|[${Object.keys(PLAIN).join("")}]`, "g");

const fold = (text: string) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(FOLDED, (letter) => PLAIN[letter] ?? "");

/** All names as one folded string, which the engine scans far faster than a million short ones. */
class Column {
  readonly #text: string;
  /** Where the `END` before each name stands, and then the last one. */
  readonly #starts: Uint32Array;

  constructor(names: readonly string[]) {
    const clean = names.map((name) => (name.includes(END) ? name.replaceAll(END, " ") : name));
    this.#text = fold(END + clean.join(END) + END);
    this.#starts = new Uint32Array(names.length + 1);
    for (let name = 1, at = 0; name <= names.length; name++) {
      at = this.#text.indexOf(END, at + 1);
      this.#starts[name] = at;
    }
  }

  *matches(pattern: string): Generator<number> {
    let name = 0;
    let at = this.#text.indexOf(pattern);
    while (at >= 0) {
      while ((this.#starts[name + 1] ?? Number.POSITIVE_INFINITY) <= at) name++;
      yield name;
      at = this.#text.indexOf(pattern, this.#starts[name + 1]);
    }
  }
}

/** Building it, and each search, takes time linear in the length of all names. */
export class NameIndex {
  readonly #columns: Column[];

  constructor(labels: readonly string[], ids: readonly string[]) {
    const differ = labels.some((label, at) => label !== ids[at]);
    this.#columns = (differ ? [labels, ids] : [labels]).map((names) => new Column(names));
  }

  /** Positions of up to `most` names: equal to the query, then starting with it, then holding it. */
  find(query: string, most = Number.POSITIVE_INFINITY): number[] {
    const part = fold(query.replaceAll(END, " ").trim());
    const found = new Set<number>();
    for (const pattern of part ? [END + part + END, END + part, part] : []) {
      for (const column of this.#columns) {
        for (const name of column.matches(pattern)) {
          if (found.add(name).size >= most) return [...found];
        }
      }
    }
    return [...found];
  }
}
