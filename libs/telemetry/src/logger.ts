import { randomBytes } from 'node:crypto';
import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { RequestContext } from './request-context.ts';

export type { Logger };
export const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const GOOGLE = 'logging.googleapis.com/';

const context = new RequestContext<RequestLog>();

/**
 * Creates a logger that writes one JSON object a line, with the keys that Cloud Logging reads. Lines go to stderr
 * by default, as stdout belongs to the command that `logdog up` may be running.
 */
export function createLogger(level: LogLevel, to?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: undefined,
      messageKey: 'message',
      timestamp: stdTimeFunctions.isoTime,
      formatters: {
        level: (label) => ({ severity: label === 'warn' ? 'WARNING' : label.toUpperCase() }),
      },
      mixin: (_fields, value, { levels }) =>
        context.current?.fieldsFor(levels.labels[value] as LogLevel) ?? {},
    },
    to ?? destination({ fd: 2, sync: true }),
  );
}

export interface RequestSummary {
  requestMethod: string;
  requestUrl: string;
  status: number;
  requestSize?: number;
  responseSize?: number;
  userAgent?: string;
  remoteIp?: string;
}

/** Reads the trace from W3C's header or Google's older one, or makes up an id if there is neither. */
function traceIn(headers: Record<string, unknown>): {
  id: string;
  spanId?: string;
  isSampled?: boolean;
} {
  const [, id, spanId, flags = '0'] =
    /^[\da-f]{2}-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})/.exec(String(headers.traceparent)) ?? [];
  if (id) return { id, spanId, isSampled: Boolean(parseInt(flags, 16) & 1) };
  const [, oldId, span, option] =
    /^([\da-f]{32})(?:\/(\d{1,20}))?(?:;o=(\d))?/.exec(String(headers['x-cloud-trace-context'])) ??
    [];
  if (!oldId) return { id: randomBytes(16).toString('hex') };
  return {
    id: oldId,
    spanId: span && BigInt.asUintN(64, BigInt(span)).toString(16).padStart(16, '0'),
    isSampled: option === '1',
  };
}

/** Ties the lines that are logged during one request to it, and ends them with a summary. */
export class RequestLog {
  private readonly startMs = performance.now();
  private highest: LogLevel = 'debug';
  private isOver = false;
  /** The request's ids are made when its first line is logged, as most requests log nothing. */
  private known: { id: string; trace: ReturnType<typeof traceIn> } | undefined;

  /** With `cloudProject`, traces are named in the form that Cloud Logging links to. */
  constructor(
    private readonly logger: Logger,
    private readonly headers: Record<string, unknown>,
    private readonly cloudProject?: string,
  ) {}

  /** Runs `work`, and ties whatever it logs, even asynchronously, to this request until the request ends. */
  within<T>(work: () => T): T {
    return context.run(this, work);
  }

  /** Logs the summary at the request's highest severity, so that it shows wherever any of the request's lines do. */
  end(summary: RequestSummary): void {
    if (this.isOver) return;
    this.isOver = true;
    // During a flood, the line that tells of the failure was not tied to this request.
    if (summary.status === 500) this.highest = 'error';
    if (!this.logger.isLevelEnabled(this.highest)) return;
    const httpRequest = {
      ...summary,
      latency: `${((performance.now() - this.startMs) / 1000).toFixed(6)}s`,
    };
    const fields = { httpRequest, ...this.identity(true) };
    this.within(() => this.logger[this.highest](fields, 'Answered a request'));
  }

  fieldsFor(level: LogLevel): object {
    if (this.isOver) return {};
    if (LOG_LEVELS.indexOf(level) > LOG_LEVELS.indexOf(this.highest)) this.highest = level;
    return this.identity(undefined);
  }

  private identity(last: true | undefined): object {
    const first = this.known ? undefined : true;
    const { id, trace } = (this.known ??= {
      id: randomBytes(8).toString('hex'),
      trace: traceIn(this.headers),
    });
    return {
      [`${GOOGLE}trace`]: this.cloudProject
        ? `projects/${this.cloudProject}/traces/${trace.id}`
        : trace.id,
      [`${GOOGLE}spanId`]: trace.spanId,
      [`${GOOGLE}trace_sampled`]: trace.isSampled,
      [`${GOOGLE}operation`]: { id, producer: 'logdog', first, last },
    };
  }
}
