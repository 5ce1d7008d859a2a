import { useOpener } from "../files/open/opener";
import { LinkOffer } from "../links/LinkOffer";
import { quoted } from "../ui/format";
import { IconButton } from "../ui/IconButton";
import { dismiss, type Message, messages } from "../ui/messages";

function Toast({ kind, topic, text, action }: Message) {
  return (
    <div class={`card message ${kind}`}>
      <p role={kind === "problem" ? "alert" : undefined}>{text}</p>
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
        <div class="card message reading">
          <p>Reading {quoted(opener.reading.value)}…</p>
          <progress aria-label="Reading" />
          <button type="button" onClick={() => opener.cancel()}>
            Cancel
          </button>
        </div>
      )}
      <LinkOffer />
      {messages.value.map((message) => (
        <Toast key={message.topic} {...message} />
      ))}
    </div>
  );
}
