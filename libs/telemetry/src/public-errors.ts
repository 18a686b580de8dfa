import { hasCode, isTransient, LogDogError, STATUS_CODES } from '@logdog/base';
import { HTTP_STATUSES, logdog } from '@logdog/wire';
import type { Logger } from './logger.ts';

/** Returns the error that a caller may be shown. A fault of the server's is logged in full, and not shown. */
export function toPublicError(error: unknown, logger: Logger): LogDogError {
  if (error instanceof LogDogError && HTTP_STATUSES[error.code] !== 500) return error;
  logger.error({ err: error }, 'A request failed');
  if (error instanceof LogDogError) return error;
  if (hasCode(error, 'EMFILE', 'ENFILE')) {
    const message = 'The server can open no more files: try again, or have its limit raised.';
    return new LogDogError('UNAVAILABLE', message, { cause: error });
  }
  return new LogDogError('INTERNAL', 'The server failed unexpectedly: see its log.');
}

/** Turns an error into a message that goes in a body, beside or after other results. */
export function toErrorMessage(thrown: unknown, logger: Logger): logdog.Error {
  const error = toPublicError(thrown, logger);
  const grpcCode = STATUS_CODES[error.code];
  return new logdog.Error({ grpcCode, transient: isTransient(error), msg: error.message });
}
