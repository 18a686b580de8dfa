// The messages that tell a user about output that has not been delivered.

import { counted, hasCode, messageOf, printable } from '@logdog/base';
import type { Delivery } from './sink.ts';
import type { Spool } from './spool.ts';

const MAX_STREAMS_NAMED = 5;

export function describeSpooling(folder: string, error: unknown): string {
  const why = error ? messageOf(error) : 'The server is not keeping up.';
  return `Keeping the output in ${printable(folder)}; "logdog flush" or a later run delivers what is left there. ${why}`;
}

export function describeSlowClose(
  bytes: number,
  spool?: Pick<Spool, 'folder' | 'maxBytes'>,
): string {
  const what = bytes > 0 ? `the last ${counted(bytes, 'byte')} of output` : 'the end of the run';
  const kept = spool?.maxBytes
    ? ` A copy is being kept in ${printable(spool.folder)}, for "logdog flush" to deliver if this is stopped.`
    : '';
  return `Waiting for the server to take ${what}.${kept}`;
}

/** Returns undefined if all the output is with the server or in the spool. */
export function describeLoss({
  finished,
  spool,
  lost,
  error,
  spoolError,
  isEndKept,
  isSpoolFull,
}: Delivery): string | undefined {
  const parts = lost
    .slice(0, MAX_STREAMS_NAMED)
    .map(({ name, bytes }) => `${counted(bytes, 'byte')} of ${name}`);
  if (lost.length > MAX_STREAMS_NAMED)
    parts.push(`parts of ${counted(lost.length - MAX_STREAMS_NAMED, 'other stream')}`);
  if (!finished && !isEndKept) parts.push('the end of the run');
  const unusable = spoolError
    ? `The spool cannot be used (${printable(messageOf(spoolError))}): set LOGDOG_SPOOL to a folder that can.`
    : '';
  if (parts.length === 0)
    return hasCode(spoolError, 'DATA_LOSS') ? messageOf(spoolError) : undefined;
  const reasons =
    finished || spool
      ? [unusable || 'Memory and the spool were full: raise --spool-max.']
      : [
          messageOf(error),
          unusable || (isSpoolFull && 'The spool has no room: raise --spool-max.'),
        ];
  return `Not delivered: ${new Intl.ListFormat('en').format(parts)}. ${reasons.filter(Boolean).join(' ')}`;
}
