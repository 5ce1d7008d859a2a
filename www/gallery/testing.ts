import { FETCHED, GALLERY, type GalleryEntry, withEntry } from "./gallery";

/** The whole gallery, with the graphs that the page fetches on demand. */
export const EVERY_ENTRY: GalleryEntry[] = [...GALLERY];
for (const { id } of FETCHED) {
  await withEntry(id, new AbortController().signal, (entry) => entry && EVERY_ENTRY.push(entry));
}
