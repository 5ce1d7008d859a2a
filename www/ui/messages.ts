import { signal } from "@preact/signals";

export interface Action {
  readonly label: string;
  run(): void;
}

export interface Message {
  /** A note goes by itself. The others stay until they are dismissed, and an offer takes the focus. */
  readonly kind: "problem" | "note" | "offer";
  /** What it is about, such as "k" or "file". A topic has one message at a time. */
  readonly topic: string;
  readonly text: string;
  readonly action?: Action;
  /** Shown in a field, to be copied by hand. */
  readonly toCopy?: string;
}

const NOTE_MILLISECONDS = 10_000;

export const messages = signal<readonly Message[]>([]);

function keep(wanted: (message: Message) => boolean) {
  if (!messages.peek().every(wanted)) messages.value = messages.peek().filter(wanted);
}

export function dismiss(topic: string) {
  keep((message) => message.topic !== topic);
}

export function post(message: Message) {
  messages.value = [...messages.peek().filter(({ topic }) => topic !== message.topic), message];
}

export function showProblem(topic: string, text: string) {
  post({ kind: "problem", topic, text });
}

export function showNote(topic: string, text: string, action?: Action) {
  const note: Message = { kind: "note", topic, text, action };
  post(note);
  setTimeout(() => keep((message) => message !== note), NOTE_MILLISECONDS);
}
