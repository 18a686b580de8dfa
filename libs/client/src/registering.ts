import { hasCode, printable } from '@logdog/base';
import { hashId, MAX_NAME_BYTES, pageUrl } from '@logdog/names';
import { asBuffer, type logdog, METHODS, toTimestamp } from '@logdog/wire';
import type { RegisteredRun } from './bundle-publisher.ts';
import type { Connection } from './connection.ts';

/** Registers a run. Any number of processes can do so with the same nonce, at any time, and all get the same run. */
export async function register(
  connection: Pick<Connection, 'call' | 'host'>,
  request: logdog.RegisterPrefixRequest,
  renameIfTaken: boolean,
  signal?: AbortSignal,
): Promise<RegisteredRun & { url: string }> {
  const { project } = request;
  const tryAs = async (prefix: string) => {
    const answer = await connection.call(
      METHODS.registerPrefix,
      Object.assign({}, request, { prefix, sent: toTimestamp(Date.now()) }),
      signal,
    );
    const url = pageUrl(printable(answer.publicUrl) || connection.host, { project, prefix });
    return { project, prefix, secret: answer.secret, topic: answer.logBundleTopic, url };
  };
  return tryAs(request.prefix).catch((error: unknown) => {
    if (!renameIfTaken || !hasCode(error, 'ALREADY_EXISTS')) throw error;
    const ending = `-${hashId(asBuffer(request.opNonce).toString('hex')).slice(0, 8)}`;
    return tryAs(
      request.prefix.slice(0, MAX_NAME_BYTES - ending.length).replace(/\/$/, '') + ending,
    );
  });
}
