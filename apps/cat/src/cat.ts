import { hasCode, invalidArgument, messageOf, print, quote, tell } from '@logdog/base';
import {
  type Connection,
  type HostFlag,
  locate,
  type ReadOptions,
  readStream,
} from '@logdog/client';
import { formatPath, parseStreamPath, parseTreePath, type StreamPath } from '@logdog/names';
import { LineNumbering } from '@logdog/text/numbering';
import {
  describeDropped,
  describeGap,
  type Entry,
  frameHead,
  isDropNotice,
  joinData,
  StreamType,
} from '@logdog/wire';
import type { FieldFlags } from './fields.ts';
import { RunWarnings } from './run-warnings.ts';
import type { TextPrinter } from './text-printer.ts';

export const EXIT_INCOMPLETE = 3;

export interface CatFlags
  extends HostFlag, FieldFlags, Pick<ReadOptions, 'follow' | 'tail' | 'lines'> {
  frames?: boolean;
  plain?: boolean;
  errors?: boolean;
  context?: number;
}

const wantsFields = ({ where, json }: CatFlags) => where !== undefined || json;

export async function cat(addresses: string[], flags: CatFlags): Promise<number> {
  // Parse every address first, so that a mistake in the last one is reported before any stream is followed.
  const streams = addresses.map((address) => {
    const { connection, path } = locate(address, flags);
    const tree = flags.errors ? parseTreePath(path) : undefined;
    return { connection, path: tree?.prefix ? tree : parseStreamPath(path) };
  });
  if (wantsFields(flags)) (await import('./fields.ts')).checkFieldFlags(flags);
  else if (flags.parser !== undefined)
    throw invalidArgument('--parser is for --where or --json: add one of them.');
  const warnings = new RunWarnings();
  let exitCode = 0;
  for (const { connection, path } of streams) {
    if (flags.errors && streams.length > 1) tell(`In ${formatPath(path)}:`);
    const isComplete = flags.errors
      ? await (await import('./errors.ts')).printErrors(connection, path, warnings, flags)
      : await printStream(connection, path, flags, warnings);
    if (!isComplete) exitCode = EXIT_INCOMPLETE;
  }
  return exitCode;
}

/** Prints one stream. Returns false if part of it is missing. */
async function printStream(
  connection: Connection,
  path: StreamPath,
  flags: CatFlags,
  warnings: RunWarnings,
) {
  const name = formatPath(path);
  const seen = { output: false, gap: false };
  const reportGap = (message: string) => {
    seen.gap = true;
    tell(message);
  };
  // An error with no cause is a reply from the server, as when its store is unavailable.
  const onReconnecting = (error: unknown) =>
    tell(
      error instanceof Error && !error.cause
        ? `Trying again. ${error.message}`
        : `Lost the connection to ${connection.host}; trying again.`,
    );

  let position = '';
  let numbering: LineNumbering | undefined;
  let printer: TextPrinter | undefined;
  const isAsText = Boolean(flags.plain ?? wantsFields(flags));
  try {
    for await (const item of readStream(connection, path, {
      ...flags,
      wholeEntries: isAsText,
      reuseMemory: true,
      onReconnecting,
      onWarning: (warning) =>
        warnings.tell(formatPath({ project: path.project, prefix: path.prefix }), warning),
    })) {
      if ('gap' in item) {
        reportGap(`${name} is incomplete${position}. ${describeGap(item.gap)}.`);
        continue;
      }
      if ('lost' in item) {
        reportGap('Its run is lost: the butler has gone silent, though it may yet resume.');
        continue;
      }
      const { desc, entries } = item;
      if (flags.frames && desc.streamType !== StreamType.DATAGRAM)
        throw invalidArgument(`The stream ${quote(name)} holds no datagrams: leave out --frames.`);
      if (isAsText)
        printer ??= await (await import('./text-printer.ts')).openTextPrinter(path, item, flags);
      await (printer?.push(entries) ?? print(flags.frames ? framed(entries) : joinData(entries)));
      seen.output = true;
      if (entries.length > 0 && desc.streamType === StreamType.TEXT) {
        numbering ??= new LineNumbering(desc.contentType);
        // Only the last entry's lines need counting, unless the stream is in UTF-16.
        for (const entry of entries) numbering.push(entry, entry !== entries.at(-1));
        position = ` at line ${numbering.state.line}`;
      }
      for (const { dropped, sequence } of entries) {
        // A printer is given whole blocks, of which it may show only some lines.
        const isWanted =
          sequence + 1 >= (item.firstLine ?? 1) && sequence < (flags.lines?.last ?? Infinity);
        if (dropped && isWanted)
          reportGap(
            `${describeDropped(dropped)} of ${name}, ${describePosition(desc.streamType, sequence)}.`,
          );
      }
      if (printer?.isDone) break;
    }
  } catch (error) {
    if (!seen.output || hasCode(error, 'CANCELLED')) throw error;
    reportGap(`${name} was cut short. ${messageOf(error)}`);
  } finally {
    await printer?.end();
  }
  return !seen.gap;
}

function describePosition(type: StreamType, sequence: number): string {
  if (type === StreamType.BINARY) return `at byte ${sequence}`;
  return type === StreamType.TEXT ? `at line ${sequence + 1}` : `before datagram ${sequence + 1}`;
}

function framed(entries: Entry[]): Buffer {
  const parts = entries.flatMap((entry) => {
    const { data, fragment } = entry;
    if (isDropNotice(entry)) return [];
    return fragment?.index ? [data] : [frameHead(fragment?.size ?? data.length), data];
  });
  return Buffer.concat(parts);
}
