import { randomBytes } from 'node:crypto';
import { type Clock, LogDogError, quote } from '@logdog/base';
import {
  type Catalog,
  checkStatus,
  estimateStart,
  type Expiry,
  queueDigest,
  type Run,
  sameSecret,
} from '@logdog/catalog';
import type { Config } from '@logdog/config';
import {
  checkName,
  checkProject,
  checkRealm,
  DEFAULT_REALM,
  formatPath,
  type RunPath,
} from '@logdog/names';
import type { Transaction, Transport } from '@logdog/storage';
import type { Tasks } from '@logdog/tasks';
import { logdog } from '@logdog/wire';
import type { Quotas } from './quotas.ts';

const SECRET_BYTES = 36;
const NONCE_BYTES = 32;
const NONCE_LIFE_MS = 15 * 60_000;
const MAX_SOURCE_INFO_BYTES = 64 * 1024;
/** The original LogDog has no limit on a project's name, but here it is in every record and task of a run. */
const MAX_PROJECT_BYTES = 8 * 1024;

/** Starts runs. */
export class Registration {
  constructor(
    private readonly catalog: Catalog,
    private readonly expiry: Expiry,
    private readonly tasks: Tasks,
    private readonly quotas: Quotas,
    private readonly transport: Transport,
    private readonly clock: Clock,
    private readonly config: Config,
  ) {}

  async registerPrefix(
    request: logdog.RegisterPrefixRequest,
  ): Promise<logdog.RegisterPrefixResponse> {
    const { project, prefix, sourceInfo, opNonce: nonce, status } = request;
    const realm = request.realm || DEFAULT_REALM;
    checkRunPath(request);
    checkRealm(realm);
    if (status) checkStatus(status);
    if (Buffer.byteLength(sourceInfo.join('\n')) > MAX_SOURCE_INFO_BYTES) {
      const message = `source_info is too large: keep it to ${MAX_SOURCE_INFO_BYTES} bytes.`;
      throw new LogDogError('INVALID_ARGUMENT', message);
    }

    const createdMs = Math.floor(this.clock.nowMs());
    const overQuota = await this.quotas.refusalFor(project);
    const { secret } = await this.catalog.transact(async (tx) => {
      const taken = await this.catalog.findRun(request, tx);
      if (taken) {
        const isInTime = Boolean(status) || createdMs - taken.createdMs < NONCE_LIFE_MS;
        if (isInTime && sameSecret(taken.nonce, nonce)) return taken;
        const message = `The run ${quote(formatPath(taken))} exists already: choose another prefix.`;
        throw new LogDogError('ALREADY_EXISTS', message);
      }
      if (overQuota) throw overQuota;
      if (nonce.length !== 0 && nonce.length !== NONCE_BYTES) {
        const message = `op_nonce is ${nonce.length} bytes: send ${NONCE_BYTES}, or none.`;
        throw new LogDogError('INVALID_ARGUMENT', message);
      }
      return this.create(
        tx,
        { project, prefix, realm, nonce, sourceInfo, createdMs, status },
        request.sent,
      );
    });
    const logBundleTopic = this.transport.topic;
    return new logdog.RegisterPrefixResponse({
      secret,
      logBundleTopic,
      publicUrl: this.config.publicUrl,
    });
  }

  /** Creates a run. The caller must have checked the fields, and that the prefix is free. */
  async create(
    tx: Transaction,
    fields: logdog.store.RunRecord.$Properties,
    sent?: logdog.RegisterPrefixRequest['sent'],
  ): Promise<Run> {
    const run = new logdog.store.RunRecord({
      ...fields,
      id: randomBytes(16).toString('hex'),
      secret: randomBytes(SECRET_BYTES),
      signingKey: randomBytes(32),
    });
    run.startedMs = estimateStart(run, sent);
    this.expiry.touch(tx, run);
    queueDigest(this.tasks, tx, run);
    await this.catalog.addRun(tx, run);
    return run;
  }
}

/** Checks the path of a run that is about to be started. */
export function checkRunPath({ project, prefix }: RunPath): void {
  checkProject(project);
  if (project.length > MAX_PROJECT_BYTES) {
    const message = `The project's name is ${project.length} bytes long: keep it to ${MAX_PROJECT_BYTES}.`;
    throw new LogDogError('INVALID_ARGUMENT', message);
  }
  checkName(prefix, 'prefix');
}
