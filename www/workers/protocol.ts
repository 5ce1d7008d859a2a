// What the page and any of its workers say to each other.

/**
 * What a worker can do, by name. A task takes one input and may send reports as it goes. One that
 * is a generator yields wherever a newer call may drop it; to wait there, it yields a promise.
 */
export type Tasks = Record<string, (input: never, report: never) => unknown>;

export interface Call {
  readonly id: number;
  readonly name: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly id: number; readonly report: unknown }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly refusal: string }
  /** The worker can no longer be trusted. */
  | { readonly crash: string }
  /** The name of a lock that the worker holds for as long as it lives. */
  | { readonly lifeline: string };

/** Our code and the wasm refuse with a plain Error. Any other, such as a trap, is a crash. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && error.name === "Error";

/** The reason for a crash that starting again cannot mend. */
export const NO_WASM =
  "this browser cannot run WebAssembly. Turn it on (Safari’s Lockdown Mode turns it off), or use Chrome 111, Safari 16.4, Firefox 121 or later";
