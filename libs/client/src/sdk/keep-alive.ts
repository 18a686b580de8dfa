/** Keeps the process alive until the work ends, since the SDK's own timers and sockets do not. */
export async function keepingAlive<T>(work: Promise<T>): Promise<T> {
  const timer = setInterval(() => undefined, 3_600_000);
  return work.finally(() => clearInterval(timer));
}
