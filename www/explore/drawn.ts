import type { PictureHandle } from "../draw/handle";
import { scene } from "../state/groups";
import { picture } from "../state/picture";

/** A layout that has failed never catches up. */
const MOST_FRAMES = 1200;

/** The picture, once it has caught up with the page; nothing if it is gone or never does. */
export async function whenDrawn(): Promise<PictureHandle | undefined> {
  for (let frame = 0; frame < MOST_FRAMES && picture.current; frame++) {
    const [drawn, { graph, groups, lit }] = [picture.current.scene(), scene.peek()];
    if (drawn?.graph === graph && drawn.groups === groups && drawn.lit === lit) {
      return picture.current;
    }
    await new Promise(requestAnimationFrame);
  }
  return undefined;
}
