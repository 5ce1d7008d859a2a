import type { PictureHandle } from "../draw/handle";

/** The picture on screen, in whichever view is open. */
export const picture: { current: PictureHandle | null } = { current: null };
