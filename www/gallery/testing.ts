import { FETCHED, GALLERY, type GalleryEntry, withEntry } from "./gallery";

/** The whole gallery, with the graphs that the page fetches on demand. */
export const EVERY_ENTRY: GalleryEntry[] = [...GALLERY];
for (const { id } of FETCHED) {
  await withEntry(id, new AbortController().signal, (entry) => entry && EVERY_ENTRY.push(entry));
}

/** The three sets that the paper's text names: the densest, one that crosses it, one inside it. */
export const figure1Sets = {
  densest: [4, 5, 6, 7, 8, 9],
  crossing: [0, 1, 2, 3, 4],
  nested: [4, 5, 6, 7, 8],
} as const;
