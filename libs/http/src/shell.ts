import type { Config } from '@logdog/config';
import type { PushReceiver } from '@logdog/tasks/cloud';
import type { Logger, Metrics, Readiness } from '@logdog/telemetry';

/** The command that started a server. `up` runs the other three in one process. */
export type Service = 'up' | 'coordinator' | 'collector' | 'archivist';

/** What the HTTP server needs from the service that it is part of. */
export interface Shell {
  service: Service;
  config: Config;
  logger: Logger;
  metrics: Metrics;
  readiness: Readiness;
  /** Present if tasks arrive as HTTP requests. */
  pushes?: PushReceiver;
}

/** The injection token of the one value that controllers get: the `Shell`, and whatever the app has added to it. */
export const PARTS = Symbol('Parts');
