// Where a graph came from: the gallery, or the user.
import type { GalleryEntry } from "../gallery/gallery";
import type { GraphData } from "../graph/data";

/** The entry in browser storage that a graph and its edits share, and the text last seen there. */
export interface Draft {
  key: string;
  text: string | undefined;
}

/** Keys sort by age. */
export const newDraft = (): Draft => ({
  key: `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`,
  text: undefined,
});

export interface Own {
  readonly graph: GraphData;
  readonly draft: Draft;
  /** Whether it holds work that no file or link does. */
  readonly edited?: boolean;
}

/** A graph from the gallery, whose vertices may have been moved, or the user's own. */
export type Source = (GalleryEntry & { readonly moved?: boolean }) | Own;
