import { LogDogError } from '@logdog/base';
import { Controller, Get, Header, Inject, Module } from '@nestjs/common';
import { Registry } from 'prom-client';
import { type Environment, ENVIRONMENT } from './environment.ts';

@Controller()
class ProbesController {
  constructor(@Inject(ENVIRONMENT) private readonly environment: Environment) {}

  @Get('healthz')
  alive(): string {
    return 'ok\n';
  }

  @Get('readyz')
  async ready(): Promise<string> {
    await this.environment.database.get('readyz').catch((cause: unknown) => {
      throw new LogDogError('UNAVAILABLE', 'The database cannot be read: check it.', { cause });
    });
    return 'ok\n';
  }

  @Get('metrics')
  @Header('content-type', Registry.PROMETHEUS_CONTENT_TYPE)
  metrics(): Promise<string> {
    return this.environment.metrics.metrics();
  }
}

@Module({ controllers: [ProbesController] })
export class ProbesModule {}
