import { TestClock } from '@logdog/base/testing';
import { createLogger, Metrics } from '@logdog/telemetry';
import { expect, it, onTestFinished, vi } from 'vitest';
import { parseConfig } from './config.ts';
import { watchConfig } from './live-config.ts';

const RULES = `access:\n  admins: [sha256:${'a'.repeat(64)}]\n`;

it('takes up a config that has settled, and keeps the last good one through any trouble', async () => {
  let text = `${RULES}retention: 1d`;
  const parse = (bytes) => parseConfig({ path: 'a.yaml', bytes }, {});
  const read = async () => Buffer.from(text ?? (await Promise.reject(new Error('it is away'))));
  const bytes = await read();
  const [config, clock, metrics, logs, stop] = [
    parse(bytes),
    new TestClock(),
    new Metrics(),
    [],
    new AbortController(),
  ];
  const logger = createLogger('error', { write: (line) => logs.push(JSON.parse(line)) });
  onTestFinished(() => stop.abort());
  void watchConfig(
    { path: 'a.yaml', bytes, read, parse, everyMs: 1000 },
    { config, clock, logger, metrics },
    stop.signal,
  );
  async function look(...texts) {
    for (text of texts) {
      clock.advance(1000);
      await vi.waitUntil(() => clock.sleepsMs.length > 0, { interval: 1 });
    }
    const [{ values }] = await metrics.getMetricsAsJSON();
    return {
      days: config.retention / 86_400_000,
      isStale: values[0].value === 1,
      said: logs.splice(0),
    };
  }
  const thrice = (each) => look(each, each, each);

  expect(await look(`${RULES}retention: 2d`, `${RULES}retention: 3d`)).toEqual({
    days: 1,
    isStale: false,
    said: [],
  });
  expect(await thrice(`${RULES}retention: 3d`)).toMatchObject({
    days: 3,
    said: [{ audit: 'config.reload', changed: ['retention'] }],
  });
  for (const [broken, why] of [
    [`${RULES}retention: soon`, 'line 3: retention is "soon"'],
    ['retention: 9d', 'no access rules'],
    [undefined, 'it is away'],
    [
      `${RULES}  issuers: {a: {url: 'https://a.example'}}\npublicUrl: https://b.example`,
      'only after a restart',
    ],
  ])
    expect(await thrice(broken)).toMatchObject({
      days: 3,
      isStale: true,
      said: [{ audit: 'config.refuse', reason: expect.stringContaining(why) }],
    });
  expect(await thrice(`${RULES}retention: 4d\npublicUrl: https://a.example`)).toMatchObject({
    days: 4,
    isStale: false,
    said: [{ audit: 'config.reload' }, { severity: 'WARNING', settings: ['publicUrl'] }],
  });
  expect(config.publicUrl).toBeUndefined();
});
