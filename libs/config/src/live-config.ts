// Keeps a server's config up to date with its file.

import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Clock, invalidArgument, messageOf } from '@logdog/base';
import { audit, type Logger, type Metrics } from '@logdog/telemetry';
import { type ConfigReader, readBytes } from './config-file.ts';
import { faultsIn } from './config-rules.ts';
import type { Config } from './config-schema.ts';

/** A server uses these settings at its start, so a change to them needs a restart. */
const FIXED = ['publicUrl', 'tls', 'metricsAddress', 'cloud'] as const;

export interface ConfigSource {
  path: string;
  /** The bytes that the server's first config was parsed from. */
  bytes: Buffer;
  read?: ConfigReader;
  parse: (bytes: Buffer) => Config;
  everyMs: number;
}

const listeners = new WeakMap<Config, Set<() => void>>();

/** A config is changed in place, so only code that derives something from it needs a listener. */
export function onConfigChange(config: Config, listener: () => void): void {
  listeners.set(config, (listeners.get(config) ?? new Set()).add(listener));
}

/** Lists the keys that changed, at most two levels deep, like `projects.web`. It never includes a value. */
function changesBetween(old: object, next: object, depth = 2): string[] {
  const [a, b] = [old, next] as Record<string, unknown>[];
  const isMapping = (value: unknown): value is object =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  return Object.keys({ ...a, ...b }).flatMap((key) => {
    const [was, is] = [a?.[key], b?.[key]];
    if (isDeepStrictEqual(was, is)) return [];
    return depth > 1 && isMapping(was) && isMapping(is)
      ? changesBetween(was, is, depth - 1).map((below) => `${key}.${below}`)
      : key;
  });
}

/** Updates `config` in place. Returns the settings that changed, and those of them that wait for a restart. */
export function replaceConfig(
  config: Config,
  next: Config,
): { changed: string[]; waiting: string[] } {
  if (config.access && !next.access)
    throw invalidArgument(
      'It has no access rules, which would make everyone an admin: put them back, or restart.',
    );
  const kept = Object.fromEntries(FIXED.map((key) => [key, config[key]]));
  const waiting = FIXED.filter((key) => !isDeepStrictEqual(config[key], next[key]));
  for (const [problem] of faultsIn({ ...next, ...kept }))
    throw invalidArgument(
      `It works only after a restart, as ${waiting.join(' and ')} cannot change before. Until then, ${problem}.`,
    );
  const changed = changesBetween(config, next);
  for (const key of Object.keys(config)) Reflect.deleteProperty(config, key);
  Object.assign(config, next, kept);
  for (const listener of listeners.get(config) ?? []) listener();
  return { changed, waiting };
}

/** Reloads the config whenever its source changes, until `stop`. After any failure, the last good config stays. */
export async function watchConfig(
  source: ConfigSource,
  {
    config,
    clock,
    logger,
    metrics,
  }: { config: Config; clock: Clock; logger: Logger; metrics: Metrics },
  stop: AbortSignal,
): Promise<void> {
  const isStale = metrics.gauge(
    'logdog_config_is_stale',
    "1 while the config's file is broken or out of reach, and an earlier one is in force.",
  );
  let [inForce, previous, lastProblem] = [source.bytes, source.bytes, ''];
  for (
    await clock.sleep(source.everyMs, stop);
    !stop.aborted;
    await clock.sleep(source.everyMs, stop)
  ) {
    try {
      const bytes = await readBytes(source.path, source.read);
      // Two reads must agree: a half-written file can be valid, yet lack the line that keeps a project's logs.
      const isSettled = bytes.equals(previous);
      previous = bytes;
      if (!isSettled) continue;
      if (!bytes.equals(inForce)) {
        const { changed, waiting } = replaceConfig(config, source.parse(bytes));
        inForce = bytes;
        logger.level = config.logLevel ?? 'info';
        audit(logger, 'config.reload', {
          changed,
          sha256: createHash('sha256').update(bytes).digest('hex'),
        });
        if (waiting.length > 0)
          logger.warn({ settings: waiting }, 'These settings take effect at the next start');
      }
      lastProblem = '';
    } catch (error) {
      if (messageOf(error) !== lastProblem)
        logger.error(
          { audit: 'config.refuse', reason: (lastProblem = messageOf(error)) },
          'The config is refused, and the last good one stays',
        );
    }
    isStale.set(Number(lastProblem !== ''));
  }
}
