/** Bytes that do not change, and can be read from any offset. */
export interface ByteSource {
  /** A string that identifies these bytes. A later source with other bytes has another version. */
  version: string;
  /** The size in bytes. It is a function if finding it means reading all the bytes. */
  size: number | (() => Promise<number>);
  read(offset: number): AsyncIterable<Buffer>;
  /** Yields all the bytes as zstd frames. It is present only where that is cheaper than `read`. */
  zstd?: () => AsyncIterable<Buffer>;
}

/** Yields up to `length` bytes of the chunks, after skipping the first `skip` bytes. */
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
