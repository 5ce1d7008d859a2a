// Keeps the browser's address and the state alike, in both directions.
import { batch, effect } from "@preact/signals";
import { readHash, type Values, writeHash } from "../state/parameters";
import { follow, sourceIn } from "./follow";
import type { Links } from "./links";

/** Browsers refuse a page that rewrites its address more than about three times a second. */
const REWRITE_MILLISECONDS = 350;
const RETRY_MILLISECONDS = 1500;

/** Safari throws past its rate limit. The page goes on, and a later rewrite catches the address up. */
function record(how: "pushState" | "replaceState", stored: string | undefined, values: Values) {
  try {
    history[how]({ stored }, "", writeHash(values));
    return true;
  } catch {
    return false;
  }
}

/** An entry of the history names the stored graph that it shows, so that each tab reloads its own. */
function keyInHistory(): string | undefined {
  const key: unknown = history.state?.stored;
  return typeof key === "string" ? key : undefined;
}

/** A change of one of these is a new entry in the history; any other rewrites the entry. */
const PLACES = ["graph", "lesson", "exercise", "route", "mode"] as const;

/** Settles once the state is that of the address. */
export async function connectHistory({ address, stored: storage }: Links) {
  const [{ values }, storedAs] = [address, storage.key];
  let latest: Values = {};
  let stored: string | undefined;
  let resting: ReturnType<typeof setTimeout> | undefined;

  function rewrite() {
    clearTimeout(resting);
    resting = undefined;
    if (location.hash === writeHash(latest) && keyInHistory() === stored) return;
    const wasTaken = record("replaceState", stored, latest);
    resting = setTimeout(rewrite, wasTaken ? REWRITE_MILLISECONDS : RETRY_MILLISECONDS);
  }

  function read() {
    // A waiting rewrite would undo the change while its graph is fetched.
    clearTimeout(resting);
    resting = undefined;
    const { hash } = location;
    return address.withEntry(readHash(hash).values.graph, (entry) => {
      batch(() => {
        follow(address, hash, (given) => sourceIn(address, given, entry, keyInHistory()));
        latest = values.peek();
      });
      [latest, stored] = [values.peek(), storedAs.peek()];
      rewrite();
    });
  }

  await read();
  address.app.clearUndo();
  // Unlike hashchange, popstate comes with the change, before a waiting rewrite could undo it.
  addEventListener("popstate", read);
  effect(() => {
    const [next, key] = [values.value, storedAs.value];
    if (PLACES.some((name) => next[name] !== latest[name])) {
      rewrite();
      record("pushState", key, next);
    }
    // A reload must never find the key of another graph.
    const isUrgent = key !== stored;
    [latest, stored] = [next, key];
    if (resting === undefined || isUrgent) rewrite();
  });
}
