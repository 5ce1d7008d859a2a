/**
 * Makes a worker that the browser ends fire `error`, as one that throws does. Such a worker sends
 * no event of its own, but the lock that it took in lifeline.ts is freed. Call this before adding
 * any other listener.
 */
export function watched(worker: Worker): Worker {
  let isWanted = true;
  worker.terminate = () => {
    isWanted = false;
    Worker.prototype.terminate.call(worker);
  };
  worker.addEventListener("message", (event: MessageEvent<{ lifeline?: string }>) => {
    if (event.data.lifeline === undefined) return;
    event.stopImmediatePropagation();
    navigator.locks.request(event.data.lifeline, () => {
      const message = "the browser ended its work, perhaps for lack of memory";
      if (isWanted) worker.dispatchEvent(new ErrorEvent("error", { message }));
    });
  });
  return worker;
}
