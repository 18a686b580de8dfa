// The names under which particular loggers keep a severity, a time or a message. Unlike the common names in
// fields.ts, these keys stay in a line's fields, as many of them mean something else to other programs.

import { syslogSeverity } from './severity.ts';

type Given = Record<string, unknown>;
type Dialect = (given: Given) => { severity?: unknown; time?: unknown; message?: unknown } | false;

const at = (given: unknown, ...keys: string[]) =>
  keys.reduce((value, key) => (value as Given | null | undefined)?.[key], given);
const syslogLevel = (value: unknown) =>
  /^[0-7]$/.test(String(value)) ? syslogSeverity(Number(value)) : undefined;
/** journald writes a message that has control characters as a list of bytes. */
const journalText = (value: unknown) =>
  Array.isArray(value) ? new TextDecoder().decode(Uint8Array.from(value as number[])) : value;

/** The first entry that recognises a line is used. What it finds counts before the common names. */
export const DIALECTS: Dialect[] = [
  // journald
  (g) =>
    'MESSAGE' in g && {
      severity: syslogLevel(g.PRIORITY),
      time: g.__REALTIME_TIMESTAMP,
      message: journalText(g.MESSAGE),
    },
  // Serilog's compact format, which leaves out the level Information
  (g) => '@t' in g && { severity: g['@l'] ?? 'INFO', time: g['@t'], message: g['@m'] ?? g['@mt'] },
  // Serilog's older format
  (g) => 'MessageTemplate' in g && { message: g.RenderedMessage ?? g.MessageTemplate },
  // GELF
  (g) => 'short_message' in g && { severity: syslogLevel(g.level), message: g.short_message },
  // HashiCorp's tools
  (g) => '@message' in g && { severity: g['@level'], message: g['@message'] },
  // Monolog, whose numbers are not Google's
  (g) =>
    'level_name' in g && { severity: g.level_name, time: at(g.datetime, 'date') ?? g.datetime },
  // MongoDB
  (g) =>
    at(g.t, '$date') !== undefined && { severity: String(g.s).charAt(0), time: at(g.t, '$date') },
  // Loguru
  (g) =>
    at(g.record, 'level') !== undefined && {
      severity: at(g.record, 'level', 'name'),
      time: at(g.record, 'time', 'timestamp'),
      message: at(g.record, 'message'),
    },
  // OpenTelemetry
  (g) => {
    const severity = g.severityText ?? g.severity_text ?? g.SeverityText;
    const body = g.body ?? g.Body;
    return (
      severity !== undefined && {
        severity,
        time: g.timeUnixNano ?? g.time_unix_nano,
        message: at(body, 'stringValue') ?? body,
      }
    );
  },
  // The Elastic Common Schema, with its keys nested
  (g) => at(g.log, 'level') !== undefined && { severity: at(g.log, 'level') },
  // zap's development encoder
  (g) => 'L' in g && 'M' in g && { severity: g.L, message: g.M },
  // PostgreSQL
  (g) => 'error_severity' in g && { severity: g.error_severity },
  // Log4j 2
  (g) =>
    'loggerName' in g && {
      time: g.timeMillis ?? at(g.instant, 'epochSecond'),
      message: g.formattedMessage,
    },
  // Rust's tracing
  (g) =>
    'level' in g && at(g.fields, 'message') !== undefined && { message: at(g.fields, 'message') },
  // Loggers that spell the key out
  (g) =>
    ('log_level' in g || 'severityLevel' in g) && {
      severity: g.log_level ?? g.severityLevel,
      message: g.message ?? g.event,
    },
  // structlog
  (g) => 'level' in g && !('message' in g || 'msg' in g) && { message: g.event },
  // Datadog
  (g) =>
    'message' in g &&
    !('level' in g || 'severity' in g) &&
    /^[a-z]{4,}$/i.test(String(g.status)) && { severity: g.status },
];
