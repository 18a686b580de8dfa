import type { Clock } from '@logdog/base';
import type { Ports } from '@logdog/storage';
import type { Tasks } from '@logdog/tasks';
import { type DynamicModule, Module } from '@nestjs/common';
import type { Registry } from 'prom-client';
import type { Logger } from './logger.ts';

/** All that a service is given by whoever starts it. Each class picks the parts that it uses. */
export interface Environment extends Ports {
  tasks: Tasks;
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
