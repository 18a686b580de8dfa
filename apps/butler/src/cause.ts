// The last words of a failed `logdog run`: why it failed, if the server can say at once.

import { printable, tell } from '@logdog/base';
import { type Destination, maskText } from '@logdog/client';
import { formatPath } from '@logdog/names';
import { labelOf, verdictOf, type Why } from '@logdog/text/why';
import { REST_ROOT, RUN_SECRET_HEADER } from '@logdog/wire';

const MAX_WAIT_MS = 800;
const MAX_CHARACTERS = 300;

/** Never throws, as the build's result must not depend on it. */
export async function tellCause({ writer, connection, sink }: Destination): Promise<void> {
  if (!writer?.secret || !connection) return;
  try {
    const { cause, basis, step, url, history } = await connection.getJson<Why>(
      `${REST_ROOT}/why/${formatPath(writer.path)}`,
      {
        headers: { [RUN_SECRET_HEADER]: Buffer.from(writer.secret).toString('base64') },
        signal: AbortSignal.timeout(MAX_WAIT_MS),
      },
    );
    // A guess is mostly the line that the command has just printed.
    if (!cause?.line || basis === 'guess') return;
    // Taking the colours out of a line can put a secret together again.
    const text = maskText(sink.secrets, cause.text).trim().replaceAll('\t', ' ');
    const label = `The ${labelOf(basis)}`;
    const shown = text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
    tell(printable(`${label}${step ? `, in step ${step}` : ''}: ${shown}`));
    const verdict = history && verdictOf(history);
    if (verdict) tell(printable(maskText(sink.secrets, verdict)));
    tell(printable(url));
  } catch {
    // The server is slow, away, or of a release that cannot say.
  }
}
