// Every worker imports this, so that `watched` can tell when it has gone.
const lifeline = `topdense-${Math.random()}`;

// The lock is held for as long as the worker lives. Not every origin has locks.
navigator.locks
  ?.request(lifeline, () => new Promise(() => postMessage({ lifeline })))
  .catch(() => {});
