/** The gRPC status codes, by name. */
export const STATUS_CODES = {
  CANCELLED: 1,
  UNKNOWN: 2,
  INVALID_ARGUMENT: 3,
  DEADLINE_EXCEEDED: 4,
  NOT_FOUND: 5,
  ALREADY_EXISTS: 6,
  PERMISSION_DENIED: 7,
  RESOURCE_EXHAUSTED: 8,
  FAILED_PRECONDITION: 9,
  ABORTED: 10,
  OUT_OF_RANGE: 11,
  UNIMPLEMENTED: 12,
  INTERNAL: 13,
  UNAVAILABLE: 14,
  DATA_LOSS: 15,
  UNAUTHENTICATED: 16,
} as const;

export type ErrorCode = keyof typeof STATUS_CODES;

/** Callers branch on the code. The message is for people, and names the cause and the mend. */
export class LogDogError extends Error {
  override readonly name = 'LogDogError';
  /** The parameter, header or part of a request that is at fault. */
  readonly field: string | undefined;
  /** How long the trouble is likely to last, if that is known. */
  readonly retryAfterMs: number | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions & { field?: string; retryAfterMs?: number },
  ) {
    super(message, options);
    this.field = options?.field;
    this.retryAfterMs = options?.retryAfterMs;
  }
}

export function invalidArgument(message: string): LogDogError {
  return new LogDogError('INVALID_ARGUMENT', message);
}

export function badField(field: string, message: string): LogDogError {
  return new LogDogError('INVALID_ARGUMENT', message, { field });
}

/** Runs a check of one field, and names that field in whatever the check throws. */
export function asField<T>(field: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw badField(field, messageOf(error));
  }
}

export function codeNamed(status: number): ErrorCode {
  const names = Object.keys(STATUS_CODES) as ErrorCode[];
  return names.find((name) => STATUS_CODES[name] === status) ?? 'UNKNOWN';
}

/** Works for our errors and for Node's, such as `ENOENT`. */
export function hasCode(error: unknown, ...codes: (ErrorCode | `E${string}`)[]): boolean {
  return error instanceof Error && 'code' in error && codes.some((code) => code === error.code);
}

const TRANSIENT: ErrorCode[] = [
  'UNKNOWN',
  'DEADLINE_EXCEEDED',
  'RESOURCE_EXHAUSTED',
  'ABORTED',
  'INTERNAL',
  'UNAVAILABLE',
];

/** Whether the same call may succeed later. Any error that is not a `LogDogError` counts as transient. */
export function isTransient(error: unknown): boolean {
  return !(error instanceof LogDogError) || TRANSIENT.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
