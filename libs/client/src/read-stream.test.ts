import { LogDogError } from '@logdog/base';
import { encode, frameHead, logdog } from '@logdog/wire';
import { expect, it, vi } from 'vitest';
import { MAX_OUTAGE_MS, readStream } from './read-stream.ts';

const path = { project: 'p', prefix: 'a', name: 's' };

function setUp(firstEvents) {
  let now = 0;
  const clock = { nowMs: () => now, sleep: async (ms) => void (now += ms) };
  const get = vi.fn(async function* () {
    for (const event of firstEvents.splice(0)) {
      const frame = encode(logdog.ReadEvent, event);
      yield Buffer.concat([frameHead(frame.length), frame]);
    }
    throw new LogDogError('UNAVAILABLE', 'away');
  });
  const onReconnecting = vi.fn();
  return {
    clock,
    get,
    onReconnecting,
    first: readStream({ get }, path, { clock, onReconnecting }).next(),
  };
}

it('fails at once if it has never reached the server', async () => {
  const { get, first } = setUp([]);
  await expect(first).rejects.toThrow('away');
  expect(get).toHaveBeenCalledOnce();
});

it('asks a lost server for the same run from the same place, but not forever', async () => {
  const { clock, get, onReconnecting, first } = setUp([{ start: { runId: 'r1', index: 7 } }]);
  await expect(first).rejects.toThrow('away');
  expect(get).toHaveBeenLastCalledWith('/logs/p/a/+/s?format=blocks&follow=true&run=r1&from=7');
  expect(onReconnecting).toHaveBeenCalledOnce();
  expect(clock.nowMs()).toBeGreaterThanOrEqual(MAX_OUTAGE_MS);
});
