import type { Logger } from './logger.ts';

const AUDITED = {
  'run.delete': 'Deleted a run',
  'stream.purge': 'Changed whether a stream is purged',
  'queue.purge': 'Purged a queue',
  'token.create': 'Created a token',
  'token.revoke': 'Revoked a token',
  'config.reload': 'Reloaded the config',
};

/** Records who changed what. The line is written whatever the log level is. */
export function audit(logger: Logger, action: keyof typeof AUDITED, facts: object): void {
  logger.child({}, { level: 'info' }).info({ audit: action, ...facts }, AUDITED[action]);
}
