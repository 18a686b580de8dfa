import { steadyClock } from '@logdog/base';
import type * as Api from './api.d.ts';
import { keepingAlive } from './keep-alive.ts';
import { LogBuffer } from './log-buffer.ts';
import { lineOf } from './log-lines.ts';

function merge(base: Api.EntryFields, more: Api.EntryFields): Api.EntryFields {
  const given = Object.entries(more).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given), labels: { ...base.labels, ...more.labels } };
}

export function loggerOn(buffer: LogBuffer, base: Api.EntryFields): Api.Logger {
  const toLine = (entry: Api.LogEntry) =>
    lineOf(
      { ...merge(base, entry), payload: entry.payload },
      { nowMs: buffer.clock.nowMs(), takesProto: buffer.output.takesProto },
    );
  const log = (entry: Api.LogEntry) => {
    try {
      buffer.add(toLine(entry));
    } catch (error) {
      buffer.report(error);
    }
  };
  const at = (severity: Api.Severity) => (payload: Api.Payload, fields?: Api.EntryFields) =>
    log({ severity, ...fields, payload });
  return {
    log,
    debug: at('DEBUG'),
    info: at('INFO'),
    warn: at('WARNING'),
    error: at('ERROR'),
    logSync: async (entry) => keepingAlive(buffer.addAndStore(toLine(entry))),
    child: (fields) => loggerOn(buffer, merge(base, fields)),
    flush: () => keepingAlive(buffer.flush()),
    close: () => keepingAlive(buffer.close()),
  };
}

export const redirectedLogger: typeof Api.redirectedLogger = (to, options = {}) => {
  // A failure reaches the write's callback. Without a listener, the error event would end the program.
  to.on('error', () => undefined);
  const write = (lines: Buffer) =>
    new Promise<void>((resolve, reject) =>
      to.write(lines, (error) => (error ? reject(error) : resolve())),
    );
  const output = { write, takesProto: false, stored: async () => undefined, end: () => undefined };
  return loggerOn(new LogBuffer(output, options, steadyClock), { labels: options.labels });
};
