// Delivers what other processes have left in the spool.

import { stat, utimes, writeFile } from 'node:fs/promises';
import { type Clock, DRAFT_ENDING, hasCode, isTransient } from '@logdog/base';
import { formatPath, pageUrl } from '@logdog/names';
import { logdog } from '@logdog/wire';
import { BundlePublisher, isRunGone, type RegisteredRun } from './bundle-publisher.ts';
import type { Connection } from './connection.ts';
import { register } from './registering.ts';
import { hostHash, type Spool, type SpooledFiles } from './spool.ts';

/** A claim that has not been renewed for this long belongs to a dead process. */
const CLAIM_MS = 60_000;
const DRAFT_LIFE_MS = 3_600_000;

export interface Flushed {
  /** The run's path, or its key in the spool if the path is not known. */
  path: string;
  url?: string;
  /** `deleted` means that the server no longer wants the run. Only a run that is `kept` is still in the spool. */
  outcome: 'delivered' | 'deleted' | 'kept';
  error?: unknown;
}

export interface FlushOptions {
  connect: (
    run: logdog.store.SpooledRun,
  ) => Pick<Connection, 'call' | 'postBundle' | 'host' | 'isLoopback'>;
  clock: Clock;
  signal?: AbortSignal;
  /** Repeats an attempt that may succeed later, or gives up on it. The default is one attempt. */
  retry?: <T>(attempt: () => Promise<T>) => Promise<T>;
  onProgress?: () => void;
}

/** Finds the run that some spool files belong to, from the first readable one. Returns undefined if none is a bundle. */
export async function spooledRunOf(
  spool: Spool,
  { key, bundles }: SpooledFiles,
): Promise<logdog.store.SpooledRun | undefined> {
  if (bundles.length === 0) return undefined;
  let run = await spool.readRegistered(key);
  const errors: unknown[] = [];
  // The last bundle is the likeliest to have the run's secret.
  for (const name of bundles.toReversed())
    run ??= (await spool.read(name).catch((error: unknown) => void errors.push(error)))?.run;
  if (!run && errors.length > 0) throw errors[0];
  return run;
}

export function pathOfSpooled({ registration, prefix }: logdog.store.SpooledRun): string {
  return formatPath({ project: registration?.project, prefix: prefix || registration?.prefix });
}

/** Delivers one spooled run, and never throws. Returns undefined if other processes have delivered all of it. */
export async function flushRun(
  spool: Spool,
  files: SpooledFiles,
  options: FlushOptions,
): Promise<Flushed | undefined> {
  const { clock, signal, retry = (attempt) => attempt(), onProgress } = options;
  const result: Flushed = { path: files.key, outcome: 'kept' };
  try {
    const spooled = await spooledRunOf(spool, files);
    if (!spooled?.registration) {
      await removeLeftovers(spool, files, clock);
      return undefined;
    }
    result.path = pathOfSpooled(spooled);
    const connection = options.connect(spooled);
    const { registration, renameIfTaken, prefix, secret } = spooled;
    let run: RegisteredRun & { url?: string } = {
      project: registration.project,
      prefix,
      secret,
      topic: '',
    };
    if (!prefix) {
      run = await retry(() => register(connection, registration, renameIfTaken, signal));
      const registered = { host: connection.host, prefix: run.prefix, secret: run.secret };
      await spool.putRegistered(
        files.key,
        new logdog.store.SpooledRun(Object.assign({}, spooled, registered)),
      );
    }
    Object.assign(result, { path: formatPath(run), url: run.url ?? pageUrl(connection.host, run) });

    const publisher = new BundlePublisher({ connection, clock, onProgress });
    for (const name of files.bundles) {
      try {
        const { batch } = (await spool.read(name)) ?? {};
        const attempt = batch && publisher.attemptsAt(run, batch);
        if (attempt) await retry(() => attempt(signal));
        await spool.remove(name);
      } catch (error) {
        if (isRunGone(error)) {
          await spool.remove(...files.bundles, `${files.key}.run`);
          return { ...result, outcome: 'deleted' };
        }
        // One bad file must not keep the rest from their readers.
        if (isTransient(error) || !hasCode(error, 'DATA_LOSS', 'INVALID_ARGUMENT')) throw error;
        result.error ??= error;
      }
    }
    if (result.error) return result;
    await removeLeftovers(spool, files, clock);
    return { ...result, outcome: 'delivered' };
  } catch (error) {
    return { ...result, error };
  }
}

async function ageOf(path: string, clock: Clock): Promise<number> {
  return stat(path).then(
    ({ mtimeMs }) => clock.nowMs() - mtimeMs,
    () => Infinity,
  );
}

/** Removes a run's registration, its claim and its old drafts. A recent draft may belong to a live butler. */
async function removeLeftovers(
  spool: Spool,
  { key, others }: SpooledFiles,
  clock: Clock,
): Promise<void> {
  await spool.remove(`${key}.run`, `${key}.claim`);
  for (const name of others.filter((each) => each.endsWith(DRAFT_ENDING)))
    if ((await ageOf(spool.pathOf(name), clock)) > DRAFT_LIFE_MS) await spool.remove(name);
}

/**
 * Delivers the spooled runs for a butler's server, alongside the butler's own work, and stops at the first transient
 * error. A claim file is not a lock: it only keeps many butlers from all sending the same files.
 */
export async function flushEarlierRuns(
  spool: Spool,
  {
    host,
    ownKey,
    onFlushed,
    ...options
  }: FlushOptions & { host: string; ownKey: string; onFlushed: (flushed: Flushed) => void },
): Promise<void> {
  for (const files of spool.list()) {
    if (files.key === ownKey || files.key.split('-')[1] !== hostHash(host)) continue;
    const claim = spool.pathOf(`${files.key}.claim`);
    if ((await ageOf(claim, options.clock)) <= CLAIM_MS) continue;
    await spool.remove(`${files.key}.claim`);
    try {
      await writeFile(claim, '', { flag: 'wx', mode: 0o600 });
    } catch {
      continue;
    }
    const onProgress = () => {
      utimes(claim, new Date(), new Date()).catch(() => undefined);
      options.onProgress?.();
    };
    const flushed = await flushRun(spool, files, { ...options, onProgress });
    await spool.remove(`${files.key}.claim`);
    if (flushed?.outcome === 'delivered') onFlushed(flushed);
    if (options.signal?.aborted || (flushed?.error && isTransient(flushed.error))) return;
  }
}
