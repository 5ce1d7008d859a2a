// The saved file: a snapshot with the settings of a link, and the groups that were on screen.
import type { GivenName } from "../graph/group";
import type { SavedGroup } from "../state/solving";
import { checkVersion, isSet, parseFields, type Snapshot, versionFor } from "./snapshot";

const FORMAT = "topdense-view";
const SIGNATURE = new RegExp(`^\\s*\\{[^{[]*"format"\\s*:\\s*"${FORMAT}"`);
const SIGNATURE_BYTES = 4096;

/** `settings` are spelt as in a link, without the #. */
export function writeSaved(
  settings: string,
  snapshot: Snapshot,
  groups: readonly SavedGroup[] | undefined,
  names: readonly GivenName[],
): string {
  // A page that knows no weights would give another answer to such settings.
  const version = /(^|&)(weights|atLeast|label|known)=/.test(settings) ? 2 : versionFor(snapshot);
  return `${JSON.stringify({ format: FORMAT, version, settings, ...snapshot, groups, names: names.length > 0 ? names : undefined })}\n`;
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

/** A saved file's groups, if it has any. Throws the cause if they are not k distinct sets. */
export function groupsIn(given: unknown, k: unknown, vertexCount: number) {
  if (given === undefined) return undefined;
  if (!Array.isArray(given) || given.length !== k) throw new Error("its groups do not fit its k");
  const groups = given.map((group: Partial<Record<string, unknown>> | null): SavedGroup => {
    const { vertices, title, colour } = group ?? {};
    if (!isSet(vertices, vertexCount)) {
      throw new Error("one of its groups is not a set of its graph's vertices");
    }
    const isColour = typeof colour === "number" && Number.isInteger(colour) && colour >= 0;
    if (typeof title !== "string" || !isColour)
      throw new Error("one of its groups has no name or no colour");
    return { vertices, title, colour };
  });
  if (new Set(groups.map(({ vertices }) => vertices.join())).size < groups.length) {
    throw new Error("two of its groups are the same");
  }
  return groups;
}

/** The names that the user gave to groups. Throws the cause if they are unsound. */
export function namesIn(given: unknown, vertexCount: number): GivenName[] {
  const isName = (name: Partial<Record<string, unknown>> | null) =>
    typeof name?.title === "string" && isSet(name.vertices, vertexCount);
  if (Array.isArray(given) && given.every(isName)) return given;
  throw new Error("one of its names is not that of a set of its graph's vertices");
}
