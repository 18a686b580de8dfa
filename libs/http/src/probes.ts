import { LogDogError } from '@logdog/base';
import { Controller, Get, Inject, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Guarded } from './route-rules.ts';
import { PARTS, type Shell } from './shell.ts';

/** The header in which `/healthz` names the service that answered. */
export const SERVICE_HEADER = 'logdog-service';

@Controller()
export class ProbesController {
  constructor(@Inject(PARTS) private readonly shell: Shell) {}

  @Get('healthz')
  @Guarded('open')
  alive(@Res({ passthrough: true }) reply: FastifyReply): string {
    reply.header(SERVICE_HEADER, this.shell.service);
    return 'ok\n';
  }

  @Get('readyz')
  @Guarded('open')
  async ready(): Promise<string> {
    const { isReady, report } = await this.shell.readiness.check();
    if (!isReady) throw new LogDogError('UNAVAILABLE', report);
    return report ? `degraded: ${report}\n` : 'ok\n';
  }

  @Get('metrics')
  @Guarded('open')
  metrics(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const { config, metrics } = this.shell;
    if (config.access)
      throw new LogDogError(
        'NOT_FOUND',
        'With access rules, metrics are not served here: set metricsAddress in the config.',
      );
    reply.type(metrics.contentType);
    return metrics.metrics();
  }
}
