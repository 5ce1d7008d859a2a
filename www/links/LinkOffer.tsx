import "./links.css";
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../ui/IconButton";
import { useLinks } from "./links";

/** A message with the link to copy by hand, or with a file to save in its place. */
export function LinkOffer() {
  const links = useLinks();
  const [offer, close] = [links.offer.value, () => links.offer.set(undefined)];
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector<HTMLElement>("input, button")?.focus(), [offer]);
  if (!offer) return null;
  return (
    <div class="card message link-offer" ref={box}>
      {offer.kind === "by-hand" ? (
        <label>
          The browser would not copy the link. Copy it from here:
          <input
            type="text"
            readOnly
            value={offer.link}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </label>
      ) : (
        <>
          <p>This graph is too large for a link. A saved file reopens to the same view.</p>
          <button
            type="button"
            class="primary"
            onClick={() => {
              links.saveFile();
              close();
            }}
          >
            Save a file
          </button>
        </>
      )}
      <IconButton icon="close" label="Dismiss" onClick={close} />
    </div>
  );
}
