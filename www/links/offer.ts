import { signal } from "@preact/signals";

/** What is offered when a link could not be copied. */
export const linkOffer = signal<
  { kind: "too-large" } | { kind: "by-hand"; link: string } | undefined
>(undefined);
