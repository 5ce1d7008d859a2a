import { post, showNote } from "./messages";

/** Copies a text and says `done`. If the browser refuses, it shows the text to be copied by hand. */
export async function copyText(toCopy: string, done: string) {
  try {
    await navigator.clipboard.writeText(toCopy);
    showNote("copy", done);
  } catch {
    const text = "The browser would not copy it. Copy it from here:";
    post({ kind: "offer", topic: "copy", text, toCopy });
  }
}
