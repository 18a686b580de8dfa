import { asField } from '@logdog/base';
import { parseTreePath } from '@logdog/names';
import { type Environment, Outflow, toErrorMessage } from '@logdog/service';
import { encode, frameHead, KEEP_ALIVE_MS, logdog } from '@logdog/wire';
import { Verifier } from '../admin/verifier.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { text } from './parameters.ts';
import { type Route, route } from './route.ts';

const MEDIA_TYPE = 'application/vnd.logdog.verify-events';

/** Sends findings as they are made, since a check can take longer than any call should. */
export function verifyRoute(
  catalog: Catalog,
  environment: Pick<Environment, 'staging' | 'archives' | 'clock' | 'logger'>,
): Route {
  return route({
    id: 'verify',
    needs: () => 'admin',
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
    async handle({ given: { path = '' }, reply, signal }) {
      const verifier = new Verifier(catalog, environment, signal);
      const findings = await verifier.start(asField('path', () => parseTreePath(path)));
      const out = new Outflow(reply.raw);
      out.start({ 'content-type': MEDIA_TYPE });
      out.keepAlive(frameHead(0), KEEP_ALIVE_MS);
      const send = (event: logdog.VerifyEvent.$Properties) =>
        out.writeFrame(encode(logdog.VerifyEvent, event));
      try {
        for await (const finding of findings) await send({ finding });
        await send({ totals: verifier.totals });
      } catch (thrown) {
        signal.throwIfAborted();
        await send({ error: toErrorMessage(thrown, environment.logger) });
      }
      out.end();
    },
  });
}
