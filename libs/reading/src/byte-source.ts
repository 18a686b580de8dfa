/** Bytes that stay as they are, and can be read from any offset. */
export interface ByteSource {
  /** Changes whenever the bytes do. */
  version: string;
  /** A function, if it takes reading them all. */
  size: number | (() => Promise<number>);
  read(offset: number): AsyncIterable<Buffer>;
  /** All of them as zstd frames, where that is cheaper than `read`. */
  zstd?: () => AsyncIterable<Buffer>;
}

/** So many bytes of some chunks, after the first `skip`. */
export async function* sliceBytes(
  chunks: AsyncIterable<Buffer>,
  skip: number,
  length = Infinity,
): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    const part = chunk.subarray(skip, skip + length);
    skip = Math.max(0, skip - chunk.length);
    if (part.length > 0) yield part;
    if ((length -= part.length) <= 0) return;
  }
}
