import { useEffect, useRef } from "preact/hooks";
import { useOpener } from "../files/open/opener";
import { quoted } from "../ui/format";
import { IconButton } from "../ui/IconButton";
import { dismiss, type Message, messages } from "../ui/messages";

function Toast({ kind, topic, text, action, toCopy }: Message) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (kind === "offer") box.current?.querySelector<HTMLElement>("input, button")?.focus();
    box.current?.querySelector("input")?.select();
  }, [kind, toCopy]);
  return (
    <div class={`card line message ${kind}`} ref={box}>
      <p role={kind === "problem" ? "alert" : undefined}>{text}</p>
      {toCopy && <input type="text" aria-label={text} readOnly value={toCopy} />}
      {action && (
        <button type="button" onClick={action.run}>
          {action.label}
        </button>
      )}
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(topic)} />
    </div>
  );
}

export function Messages() {
  const opener = useOpener();
  return (
    <div class="messages" aria-live="polite">
      {opener.reading.value !== undefined && (
        <div class="card line message reading">
          <p>Reading {quoted(opener.reading.value)}…</p>
          <progress aria-label="Reading" />
          <button type="button" onClick={() => opener.cancel()}>
            Cancel
          </button>
        </div>
      )}

      {messages.value.map((message) => (
        <Toast key={message.topic} {...message} />
      ))}
    </div>
  );
}
