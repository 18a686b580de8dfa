import type { IncomingHttpHeaders } from 'node:http';
import type { Clock } from '@logdog/base';
import type { Ports } from '@logdog/storage';
import type { LocalTasks, Tasks } from '@logdog/tasks';
import { type DynamicModule, Module } from '@nestjs/common';
import type { Registry } from 'prom-client';
import type { Config } from './config.ts';
import type { Logger } from './logger.ts';

export interface Caller {
  isAdmin: boolean;
}

/** All that a service is given by whoever starts it. Each class picks the parts that it uses. */
export interface Environment extends Ports {
  tasks: Tasks;
  /** The queues behind `tasks`, for admins to look into. */
  queues: Pick<LocalTasks, 'runner' | 'runners'>;
  config: Config;
  /** Who has sent a request. With no access rules, an admin. */
  identify: (headers: IncomingHttpHeaders) => Caller;
  clock: Clock;
  logger: Logger;
  metrics: Registry;
}

export const ENVIRONMENT = Symbol('Environment');

@Module({})
export class EnvironmentModule {
  static of(environment: Environment): DynamicModule {
    return {
      module: EnvironmentModule,
      global: true,
      providers: [{ provide: ENVIRONMENT, useValue: environment }],
      exports: [ENVIRONMENT],
    };
  }
}
