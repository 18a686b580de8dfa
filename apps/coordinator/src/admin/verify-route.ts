import { parseTreePath } from '@logdog/names';
import type { Environment, Outflow } from '@logdog/service';
import { encode, frameHead, KEEP_ALIVE_MS, logdog } from '@logdog/wire';
import type { Catalog } from '../catalog/catalog.ts';
import { Verifier } from './verifier.ts';

/** Sends findings as they are made, since a check can take longer than any call should. */
export class VerifyRoute {
  constructor(
    private readonly catalog: Catalog,
    private readonly environment: Pick<Environment, 'staging' | 'archives' | 'clock'>,
  ) {}

  async answer(path: string, out: Outflow): Promise<void> {
    const verifier = new Verifier(this.catalog, this.environment, out.signal);
    const findings = await verifier.start(parseTreePath(path));
    out.start({ 'content-type': 'application/vnd.logdog.verify-events' });
    out.keepAlive(frameHead(0), KEEP_ALIVE_MS);
    for await (const finding of findings)
      await out.writeFrame(encode(logdog.VerifyEvent, { finding }));
    await out.writeFrame(encode(logdog.VerifyEvent, { totals: verifier.totals }));
    out.end();
  }
}
