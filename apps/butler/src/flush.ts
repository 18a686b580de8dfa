import {
  align,
  backoffMs,
  counted,
  invalidArgument,
  isTransient,
  messageOf,
  printable,
  printLines,
  steadyClock as clock,
  tell,
} from '@logdog/base';
import { RETRY } from '@logdog/bundler';
import { Connection, flushRun, pathOfSpooled, savedToken, spooledRunOf } from '@logdog/client';
import { type SpoolFlags, spoolOf } from './open-run.ts';

/** Just long enough to outlast a restart of the server. */
const DEFAULT_MAX_WAIT_SECONDS = 3;

export interface FlushFlags extends SpoolFlags {
  host?: string;
  list?: boolean;
  discard?: boolean;
  redirect?: boolean;
  maxWait?: number;
}

/** Delivers the spooled runs, or only those in `paths`. Returns the exit code: 0 only if none of them is left. */
export async function flush(paths: string[], flags: FlushFlags): Promise<number> {
  const spool = spoolOf(flags);
  const usual = new Connection(flags);
  const runs = [];
  for (const files of spool.list()) {
    const run = await spooledRunOf(spool, files).catch(() => undefined);
    const path = run ? pathOfSpooled(run) : files.key;
    if (paths.length === 0 || paths.includes(path)) runs.push({ files, path, host: run?.host });
  }
  const waiting = runs.filter(({ files }) => files.bundles.length > 0);
  const stray = paths.find((path) => !waiting.some((run) => run.path === path));
  if (stray !== undefined)
    throw invalidArgument(`The spool has no run ${printable(stray)}: see logdog flush --list.`);
  if (waiting.length === 0) tell(`Nothing waits in ${printable(spool.folder)}.`);
  if (flags.list) {
    await printLines(
      align(
        waiting.map(({ path, host = 'unreadable', files }) =>
          [path, host, counted(files.bytes, 'byte')].map(printable),
        ),
      ),
    );
    return 0;
  }
  if (flags.discard) {
    for (const { files } of runs) await spool.remove(...files.bundles, ...files.others);
    if (waiting.length > 0) tell(`Discarded ${counted(waiting.length, 'run')}.`);
    return 0;
  }

  // An unreachable server is waited for only once, however many runs are meant for it.
  const troubleSinceMs = new Map<string | undefined, number>();
  let exitCode = 0;
  for (const { files, host } of runs) {
    async function retry<T>(attempt: () => Promise<T>): Promise<T> {
      for (let failures = 1; ; failures++) {
        const startMs = clock.nowMs();
        try {
          const result = await attempt();
          troubleSinceMs.delete(host);
          return result;
        } catch (error) {
          const sinceMs = troubleSinceMs.get(host) ?? startMs;
          troubleSinceMs.set(host, sinceMs);
          if (
            !isTransient(error) ||
            clock.nowMs() - sinceMs >= 1000 * (flags.maxWait ?? DEFAULT_MAX_WAIT_SECONDS)
          )
            throw error;
          await clock.sleep(backoffMs(RETRY, failures));
        }
      }
    }
    const flushed = await flushRun(spool, files, {
      clock,
      retry,
      // The configured token goes only to the configured server. Any other server gets its own saved token.
      connect: (run) =>
        run.host === usual.host || (flags.redirect && !run.prefix)
          ? usual
          : new Connection({ host: run.host, token: savedToken(run.host) }),
    });
    if (flushed?.outcome === 'delivered') await printLines([flushed.url ?? flushed.path]);
    else if (flushed?.outcome === 'deleted')
      tell(`${flushed.path} has been deleted from its server, so the rest of it is discarded.`);
    else if (flushed) {
      tell(`${flushed.path} stays in the spool. ${messageOf(flushed.error)}`);
      exitCode = 1;
    }
  }
  return exitCode;
}
