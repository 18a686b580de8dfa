import { PUSH_ROUTE } from '@logdog/tasks';
import type { PushReceiver } from '@logdog/tasks/cloud';
import type { Logger } from '@logdog/telemetry';
import { Controller, Inject, Post, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Guarded } from './route-rules.ts';
import { PARTS } from './shell.ts';
import { closingOf } from './streamed-answer.ts';
import { withBody } from './whole-body.ts';

/** This is larger than any task's body. */
const MAX_PUSH_BYTES = 128 * 1024;

/** Takes the pushes of Cloud Tasks. */
@Controller()
export class PushController {
  constructor(@Inject(PARTS) private readonly parts: { pushes: PushReceiver; logger: Logger }) {}

  @Post(`${PUSH_ROUTE}*`)
  @Guarded('own token')
  async push(@Req() { url, headers, raw }: FastifyRequest, @Res() reply: FastifyReply) {
    const { pushes, logger } = this.parts;
    const { status, text } = await pushes.receive({
      path: url,
      headers,
      readBody: () => withBody(raw, MAX_PUSH_BYTES, async (lent) => Buffer.from(lent)),
      signal: closingOf(reply.raw),
    });
    // No task ran, so without this warning nothing would show that every push is being refused.
    if ([401, 403, 503].includes(status)) logger.warn({ status, reason: text }, 'Refused a push');
    await reply.status(status).type('text/plain; charset=utf-8').send(`${text}\n`);
  }
}
