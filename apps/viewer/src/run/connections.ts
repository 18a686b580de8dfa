// Over HTTP/1.1 a browser has six connections to a server, shared by all its tabs, and a long poll holds one. So only
// a few tabs may long-poll, and the others poll at intervals.

const WAITING_TABS = 3;

/** Runs `work`, and tells it whether this tab may hold a connection for a long poll. */
export async function withConnection<T>(work: (mayLongPoll: boolean) => Promise<T>): Promise<T> {
  if (document.hidden) return work(false);
  // The Web Locks API exists only on loopback and over HTTPS.
  if (!('locks' in navigator)) return work(document.hasFocus());
  for (let slot = 0; slot < WAITING_TABS; slot++) {
    const done = await navigator.locks.request(
      `logdog-${slot}`,
      { ifAvailable: true },
      async (lock) => lock && { result: await work(true) },
    );
    if (done) return done.result;
  }
  return work(false);
}
