export { audit } from './audit.ts';
export { createLogger, LOG_LEVELS, type Logger, type LogLevel, RequestLog } from './logger.ts';
export { type Counter, type Gauge, Metrics } from './metrics.ts';
export { toErrorMessage, toPublicError } from './public-errors.ts';
export { type Dependency, Readiness } from './readiness.ts';
