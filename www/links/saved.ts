// The saved file: a snapshot with the settings of a link.
import { checkVersion, parseFields, type Snapshot, VERSION } from "./snapshot";

const FORMAT = "topdense-view";
const SIGNATURE = new RegExp(`^\\s*\\{[^{[]*"format"\\s*:\\s*"${FORMAT}"`);
const SIGNATURE_BYTES = 4096;

/** `settings` are spelt as in a link, without the #. */
export function writeSaved(settings: string, snapshot: Snapshot): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, settings, ...snapshot })}\n`;
}

/** A file that cannot be read is none, and is left to the graph reader to report. */
export async function isSaved(file: Blob): Promise<boolean> {
  const start = file.slice(0, SIGNATURE_BYTES).text();
  return SIGNATURE.test(await start.catch(() => ""));
}

/** Throws the cause if the file is unsound. Its snapshot is still to be checked, by `graphIn`. */
export function readSaved(text: string) {
  const snapshot = parseFields(text);
  checkVersion(snapshot.version);
  if (typeof snapshot.settings !== "string") throw new Error("it holds no settings");
  return { settings: snapshot.settings, snapshot };
}
