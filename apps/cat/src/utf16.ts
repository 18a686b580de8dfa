import { invalidArgument, quote } from '@logdog/base';
import { type Connection, readStream } from '@logdog/client';
import { formatPath, type StreamPath } from '@logdog/names';
import { encodingOf } from '@logdog/render';
import { joinData } from '@logdog/wire';

/** Throws if the stream is UTF-16: `--tail` and `--lines` count LF bytes, and so would split its characters. */
export async function refuseUtf16(connection: Connection, path: StreamPath): Promise<void> {
  for await (const item of readStream(connection, path, {
    follow: false,
    lines: { first: 1, last: 1 },
  })) {
    if (!('entries' in item)) return;
    const found = encodingOf(joinData(item.entries), item.desc.contentType, true);
    if (!found?.encoding.startsWith('utf-16')) return;
    throw invalidArgument(
      `The stream ${quote(formatPath(path))} is UTF-16, which can be read as text only from its start: leave out --tail and --lines.`,
    );
  }
}
