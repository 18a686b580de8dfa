export { type Config, DEFAULT_CONFIG, loadConfig, retentionMs } from './config.ts';
export {
  ARCHIVE_STREAM,
  CLEAN_STAGING,
  COORDINATOR_SERVICES,
  type CoordinatorServices,
  entryCountOf,
} from './coordinator-services.ts';
export { type Caller, type Environment, ENVIRONMENT } from './environment.ts';
export { Outflow, withBody } from './http-bodies.ts';
export { HttpError, toPublicError } from './http-errors.ts';
export { type HttpServer, startHttpServer } from './http-server.ts';
export { checkListenAddress } from './local-only.ts';
export { createLogger, type Logger, type LogLevel } from './logger.ts';
export { createLocalTasks } from './local-tasks.ts';
