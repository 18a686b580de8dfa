import { sendFrames, StreamedAnswer } from '@logdog/http';
import type { Logger } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';
import type { Methods } from '../methods/methods.ts';
import { text } from './parameters.ts';
import { type Route, route } from './route.ts';

const MEDIA_TYPE = 'application/vnd.logdog.verify-events';

export function upkeepRoutes(methods: Methods, logger: Logger): Route[] {
  return [
    route({
      id: 'deleteRun',
      method: 'DELETE',
      kind: 'runs',
      target: 'run',
      group: 'Upkeep',
      summary: 'Delete a run, with all that is stored of it',
      parameters: {},
      answers: { 204: { description: 'It is gone, and its prefix is free.' } },
      async handle({ path, arrival, reply }) {
        await methods.deleteRun(path, arrival);
        await reply.status(204).send();
      },
    }),
    // The findings are sent as they are made, since a check can take longer than any call should.
    route({
      id: 'verify',
      method: 'GET',
      kind: 'verify',
      target: 'nothing',
      group: 'Upkeep',
      summary: 'Check what is stored, as `logdog verify` does',
      parameters: { path: text('A project, prefix or stream. The default is everything.') },
      answers: {
        200: {
          description: 'Messages of `logdog.VerifyEvent`, each after its length as a varint.',
          content: MEDIA_TYPE,
        },
      },
      async handle({ given: { path = '' }, arrival, reply }) {
        const events = await methods.verify(path, arrival);
        await sendFrames(
          new StreamedAnswer(reply.raw),
          MEDIA_TYPE,
          logdog.VerifyEvent,
          events,
          logger,
        );
      },
    }),
  ];
}
