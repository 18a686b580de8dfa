/** The largest output that a test reads is about a quarter of this. */
const MAX_BYTES = 256e6;

/**
 * Collects what a stream gives. With `keepBytes` it keeps about that many of the last bytes. Without,
 * it keeps them all, and past `maxBytes` it closes the stream and calls `onFlood`.
 */
export function collect(stream, { keepBytes = Infinity, maxBytes = MAX_BYTES }, onFlood) {
  const chunks = [];
  let bytes = 0;
  let joined;
  stream?.on('data', (chunk) => {
    while (bytes > keepBytes) bytes -= chunks.shift().length;
    chunks.push(chunk);
    bytes += chunk.length;
    joined = undefined;
    if (bytes <= maxBytes) return;
    stream.destroy();
    onFlood(maxBytes);
  });
  // Tests ask many times a second while they wait, so the chunks are joined only after a change.
  return () => (joined ??= Buffer.concat(chunks));
}
