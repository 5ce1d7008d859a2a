import { useRef } from "preact/hooks";
import { useLinks } from "../../links/links";
import { Dialog } from "../../ui/Dialog";
import { type MenuHandle, MenuItem } from "../../ui/Menu";
import { showNote } from "../../ui/messages";

/** Offers the HTML that shows the view in a frame of another page. */
export function EmbedItem({ menu }: { menu: MenuHandle }) {
  const { address } = useLinks();
  function embed() {
    const frame = Object.assign(document.createElement("iframe"), {
      src: new URL(address.hash({ mode: "embed" }), location.href).href,
      title: "topdense",
      width: 800,
      height: 600,
    });
    menu.showDialog(<EmbedBox snippet={frame.outerHTML} close={() => menu.showDialog()} />);
  }
  return (
    <MenuItem
      menu={menu}
      title="Embed…"
      about="Code that puts this view into a web page"
      obstacle={address.fitsInLink.value ? undefined : "Too large a graph"}
      act={embed}
    />
  );
}

function EmbedBox({ snippet, close }: { snippet: string; close(): void }) {
  const field = useRef<HTMLTextAreaElement>(null);
  async function copy() {
    try {
      await navigator.clipboard.writeText(snippet);
      close();
      showNote("copy", "Code copied.");
    } catch {
      field.current?.select();
      showNote("copy", "The browser would not copy it. It is selected, for you to copy.");
    }
  }
  return (
    <Dialog title="Embed this view" action="Copy" ready onAccept={copy} onCancel={close}>
      <p class="soft">
        Paste this into your course's page. Its readers must be able to reach the address in it.
      </p>
      <textarea ref={field} aria-label="Embed code" rows={5} readOnly value={snippet} />
    </Dialog>
  );
}
