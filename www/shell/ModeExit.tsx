import { useLinks } from "../links/links";
import { useApp } from "../state/app";
import { useWindowEvent } from "../ui/effects";
import { IconButton } from "../ui/IconButton";

/** All that a mode keeps of the header: the way back to the whole page. */
export function ModeExit() {
  const [{ settings }, { address }] = [useApp(), useLinks()];
  const [{ mode }, leave] = [settings, () => settings.set({ mode: undefined })];
  useWindowEvent("keydown", ({ key, defaultPrevented }) => {
    if (key === "Escape" && !defaultPrevented && mode.peek() === "present") leave();
  });
  const aim = ({ currentTarget }: { currentTarget: HTMLAnchorElement }) => {
    currentTarget.hash = address.hash({ mode: undefined });
  };
  return (
    <header class="mode-exit">
      <h1 class="unseen">topdense</h1>
      {mode.value === "embed" ? (
        <a href={address.hash({ mode: undefined })} target="_blank" rel="noopener" onClick={aim}>
          Open in topdense
        </a>
      ) : (
        <IconButton icon="close" label="Back to the whole page" onClick={leave} />
      )}
    </header>
  );
}
