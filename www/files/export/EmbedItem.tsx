import { useLinks } from "../../links/links";
import { copyText } from "../../ui/clipboard";
import { MenuItem } from "../../ui/Menu";
import { post } from "../../ui/messages";

/** Offers the HTML that shows the view in a frame of another page. */
export function EmbedItem() {
  const { address } = useLinks();
  function embed() {
    const src = new URL(address.hash({ mode: "embed" }), location.href).href;
    const frame = { src, title: "topdense", width: 800, height: 600 };
    const toCopy = Object.assign(document.createElement("iframe"), frame).outerHTML;
    const text =
      "Paste this into your course's page. Its readers must be able to reach the address in it.";
    const action = { label: "Copy", run: () => copyText(toCopy, "Code copied.") };
    post({ kind: "offer", topic: "copy", text, toCopy, action });
  }
  return (
    <MenuItem
      title="Embed…"
      about="Code that puts this view into a web page"
      obstacle={address.fitsInLink.value ? undefined : "Too large a graph"}
      act={embed}
    />
  );
}
