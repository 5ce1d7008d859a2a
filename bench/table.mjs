// Prints Markdown tables a row at a time.

/** @param {(string | number)[]} cells */
export function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
export function table(title, ...columns) {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

/** @param {{ ms: number }} result */
export const time = ({ ms }) =>
  ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;

/** @param {{ bytes: number }} result */
export const memory = ({ bytes }) => (bytes > 0 ? `${Math.round(bytes / 2 ** 20)} MiB` : "unknown");

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(2)}%`;
