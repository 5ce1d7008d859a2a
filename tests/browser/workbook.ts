import { crc32 } from "node:zlib";

/** Little-endian fields of two and four bytes. */
const short = (value: number) => Buffer.from(Uint16Array.of(value).buffer);
const long = (value: number) => Buffer.from(Uint32Array.of(value).buffer);

/** A zip archive without compression. */
function zip(files: Record<string, string>) {
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const sizes = [crc32(data), data.length, data.length, name.length].map(long);
    const common = [short(20), Buffer.alloc(8), ...sizes];
    const place = [Buffer.alloc(10), long(body.length)];
    directory = Buffer.concat([directory, long(0x02014b50), short(20), ...common, ...place, name]);
    body = Buffer.concat([body, long(0x04034b50), ...common, name, data]);
  }
  const count = short(Object.keys(files).length);
  const end = [long(0x06054b50), long(0), count, count, long(directory.length), long(body.length)];
  return Buffer.concat([body, directory, ...end, short(0)]);
}

/** The least xlsx file that holds these sheets, each given as rows of plain words. */
export function workbook(sheets: Record<string, string[]>) {
  const names = Object.keys(sheets);
  const cell = (word: string) => `<c t="inlineStr"><is><t>${word}</t></is></c>`;
  const row = (words: string) => `<row>${words.split(" ").map(cell).join("")}</row>`;
  const each = (tag: (name: string) => string) => names.map(tag).join("");
  return zip({
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${each((name) => `<sheet name="${name}" r:id="${name}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((name) => `<Relationship Id="${name}" Target="worksheets/${name}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      names.map((name) => [
        `xl/worksheets/${name}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  });
}
