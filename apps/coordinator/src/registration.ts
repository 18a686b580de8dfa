import { randomBytes } from 'node:crypto';
import { LogDogError, quote } from '@logdog/base';
import { checkName, checkProject, checkRealm, formatPath } from '@logdog/names';
import type { Environment } from '@logdog/service';
import { logdog, openBundle } from '@logdog/wire';
import type { Catalog } from './catalog/catalog.ts';
import { checkSecret, checkStatus, sameSecret } from './catalog/runs.ts';
import type { Expiry } from './lifecycle/expiry.ts';

const SECRET_BYTES = 36;
const NONCE_BYTES = 32;
const NONCE_LIFE_MS = 15 * 60_000;
const MAX_SOURCE_INFO_BYTES = 64 * 1024;

/** The two things that a butler asks of the coordinator. */
export class Registration {
  private readonly accepting = new Set<{ runId?: string; done: Promise<void> }>();

  constructor(
    private readonly catalog: Catalog,
    private readonly expiry: Expiry,
    private readonly environment: Pick<Environment, 'transport' | 'clock'>,
  ) {}

  async registerPrefix(
    request: logdog.RegisterPrefixRequest,
  ): Promise<logdog.RegisterPrefixResponse> {
    const { project, prefix, sourceInfo, opNonce: nonce, status } = request;
    const realm = request.realm || '@legacy';
    checkProject(project);
    checkRealm(realm);
    checkName(prefix, 'prefix');
    if (status) checkStatus(status);
    if (Buffer.byteLength(sourceInfo.join('\n')) > MAX_SOURCE_INFO_BYTES) {
      const message = `source_info is too large: keep it to ${MAX_SOURCE_INFO_BYTES} bytes.`;
      throw new LogDogError('INVALID_ARGUMENT', message);
    }

    const createdMs = Math.floor(this.environment.clock.nowMs());
    const { secret } = await this.catalog.transact(async (tx) => {
      const taken = await this.catalog.findRun(request, tx);
      if (taken) {
        const isRecent = createdMs - taken.createdMs < NONCE_LIFE_MS;
        if (isRecent && sameSecret(taken.nonce, nonce)) return taken;
        const message = `The run ${quote(formatPath(taken))} exists already: choose another prefix.`;
        throw new LogDogError('ALREADY_EXISTS', message);
      }
      if (nonce.length !== 0 && nonce.length !== NONCE_BYTES) {
        const message = `op_nonce is ${nonce.length} bytes: send ${NONCE_BYTES}, or none.`;
        throw new LogDogError('INVALID_ARGUMENT', message);
      }
      const run = new logdog.store.RunRecord({
        project,
        prefix,
        realm,
        nonce,
        sourceInfo,
        createdMs,
        status,
        id: randomBytes(16).toString('hex'),
        secret: randomBytes(SECRET_BYTES),
      });
      this.expiry.touch(tx, run);
      await this.catalog.addRun(tx, run);
      return run;
    });
    const logBundleTopic = this.environment.transport.topic;
    return new logdog.RegisterPrefixResponse({ secret, logBundleTopic });
  }

  /** Resolves once the bundle is durable. */
  async acceptBundle(message: Buffer): Promise<void> {
    const bundle = await openBundle(message);
    const entry: { runId?: string; done: Promise<void> } = {
      done: this.catalog.findRun(bundle).then((run) => {
        if (!run) {
          const message = `The run ${quote(formatPath(bundle))} has been deleted, or never was: start a new one.`;
          throw new LogDogError('NOT_FOUND', message);
        }
        // The collector checks too, but behind a queue it could not tell the butler.
        checkSecret(run, bundle.secret, 'PERMISSION_DENIED');
        entry.runId = run.id;
        return this.environment.transport.publish(bundle);
      }),
    };
    this.accepting.add(entry);
    await entry.done.finally(() => this.accepting.delete(entry));
  }

  /** Resolves once the bundles of a run that this process is taking in now have been dealt with. */
  async settled(runId: string): Promise<void> {
    const theirs = [...this.accepting].filter((each) => (each.runId ?? runId) === runId);
    await Promise.allSettled(theirs.map(({ done }) => done));
  }
}
