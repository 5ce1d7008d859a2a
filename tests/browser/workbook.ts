import { strToU8, zipSync } from "fflate";

const WORKSHEET = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";

/** The least xlsx file that holds these sheets, each given as rows of plain words. */
export function workbook(sheets: Record<string, string[]>) {
  const names = Object.keys(sheets);
  const cell = (word: string) => `<c t="inlineStr"><is><t>${word}</t></is></c>`;
  const row = (words: string) => `<row>${words.split(" ").map(cell).join("")}</row>`;
  const entries = names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join("");
  const links = names
    .map((name) => `<Relationship Id="${name}" Type="${WORKSHEET}" Target="${name}.xml"/>`)
    .join("");
  const files = {
    "xl/workbook.xml": strToU8(`<workbook xmlns:r="r"><sheets>${entries}</sheets></workbook>`),
    "xl/_rels/workbook.xml.rels": strToU8(`<Relationships>${links}</Relationships>`),
  };
  for (const name of names) {
    const rows = sheets[name].map(row).join("");
    files[`xl/${name}.xml`] = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  }
  return Buffer.from(zipSync(files));
}
