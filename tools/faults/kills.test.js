// Real butlers write without a pause while servers are killed, connections cut and stalled, the disk filled and the clock moved.
// KILLS says how many times, and SEED at which moments. Under the emulators, one replica is killed at a time.

import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, it, vi } from 'vitest';
import { seeded } from '../testing/corpus.js';
import { atStop, limitFileSize, scratchFolder, stopAll } from '../testing/processes.js';
import { EMULATORS, startServer } from '../testing/servers.js';

afterEach(stopAll);

const KILLS = Number(process.env.KILLS ?? 4);
const BUTLERS = 3;
const CLOUD = {
  // A connection lasts only seconds here, so a run's end must be answered without a wait for the collectors.
  pubsub: { endWaitSeconds: 0 },
  // Each of a sweep's queries has the emulator read all that it holds.
  tasks: { sweepSeconds: KILLS > 20 ? 30 : 6 },
};
const below = seeded(Number(process.env.SEED ?? 1));

async function startProxy(url) {
  const pairs = new Set();
  const proxy = createServer((client) => {
    const pair = [client, connect(new URL(url).port, '127.0.0.1')];
    pairs.add(pair);
    for (const [at, socket] of pair.entries())
      socket
        .on('error', () => {})
        .on('close', () => (pairs.delete(pair), pair[1 - at].destroy()))
        .pipe(pair[1 - at]);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const cut = () => [...pairs].flat().forEach((socket) => socket.destroy());
  atStop(() => (proxy.close(), cut()));
  return {
    url: `http://127.0.0.1:${proxy.address().port}`,
    cut,
    stall: () => [...pairs].flat().forEach((socket) => socket.unpipe().pause()),
  };
}

/**
 * For a while no file can be written. The server must say so, and then recover by itself. Now and then that starts
 * in the middle of a commit, and it must then exit, and say why.
 */
async function fillDisk(server) {
  const register = async () => {
    const answer = await fetch(`${server.url}/prpc/logdog.Registration/RegisterPrefix`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ project: 'probes', prefix: String(below(1e9)) }),
    });
    return [answer.status, await answer.text()];
  };
  const ask = () => register().catch(() => ['no answer']);
  const hasExited = () => server.process.child.exitCode !== null;
  expect(limitFileSize(server.process, 1).status).toBe(0);
  await sleep(500);
  const refusal = await ask();
  limitFileSize(server.process, 'unlimited');
  await vi.waitUntil(async () => hasExited() || (await ask())[0] === 200, { timeout: 30_000 });
  if (!hasExited())
    return expect(refusal).toEqual([503, expect.stringContaining('cannot be written')]);
  const stderr = expect.stringContaining('failed in the middle of a write');
  expect(await server.process.done).toMatchObject({ code: 1, stderr });
}

it(
  `loses nothing that it acknowledged through ${KILLS} kills`,
  { timeout: 400_000 + 60_000 * KILLS },
  async () => {
    const clock = { file: join(scratchFolder(), 'offset'), offsetMs: 0 };
    const jump = (ms) => writeFileSync(clock.file, String((clock.offsetMs += ms)));
    jump(0);
    const env = {
      NODE_OPTIONS: `--require ${join(import.meta.dirname, 'jumping-clock.cjs')}`,
      CLOCK_OFFSET_FILE: clock.file,
    };
    let server = await startServer({ env, config: EMULATORS ? { cloud: CLOUD } : undefined });
    await server.expectKills();
    const proxy = await startProxy(server.url);

    const runs = [];
    let isOver = false;
    async function keepWriting(_, lane) {
      while (!isOver) {
        const run = { prefix: `r${runs.length}`, parts: [] };
        runs.push(run);
        // With no spool, all that keeps its output is what the server has acknowledged.
        const patience =
          lane === 0 ? ['--max-wait', '0.2'] : ['--spool-max', '0', '--max-wait', '600'];
        const butler = server.spawn([
          'stream',
          '--host',
          proxy.url,
          '--prefix',
          run.prefix,
          ...patience,
        ]);
        for (let writes = 20 + below(60); writes > 0; writes--) {
          run.parts.push(
            `${run.prefix} ${writes} `.repeat(1 + below(below(10) === 0 ? 20_000 : 20)) +
              '\n'.repeat(below(2)),
          );
          butler.child.stdin.write(run.parts.at(-1));
          await sleep(below(60));
        }
        butler.child.stdin.end();
        const result = await butler.done;
        run.wasSpooled = result.stderr.includes('Keeping the output');
        // One that leaves its input in the spool exits with 1.
        if (lane > 0 || !run.wasSpooled) expect(result.code, result.stderr).toBe(0);
      }
    }
    async function kill(round) {
      if (EMULATORS) {
        const { replicas } = server.deployment;
        const victim = replicas[below(replicas.length)];
        await victim.process.kill('SIGKILL');
        return victim.start();
      }
      if (round % 10 === 2) await fillDisk(server);
      await server.process.kill('SIGKILL');
      server = await server.again();
    }
    const troubles = [() => jump(25 * 3_600_000), proxy.cut, proxy.stall, () => jump(-5000)];
    async function makeTrouble() {
      for (let round = 0; round < KILLS; round++) {
        await sleep(below(1000));
        troubles[round % troubles.length]();
        await sleep(100 + below(1000));
        await kill(round);
        // A butler would end a stalled connection itself, but only after 35 seconds.
        if (round % 50 !== 6) proxy.cut();
      }
      isOver = true;
    }
    await Promise.all([makeTrouble(), ...Array.from({ length: BUTLERS }, keepWriting)]);
    await expect
      .poll(() => server.logdog(['flush']), { timeout: 400_000 })
      .toMatchObject({ code: 0 });

    const ask = (kind, path) => fetch(`${server.url}/api/v1/${kind}/default/${path}`);
    for (const { prefix, parts } of runs) {
      const stream = `${prefix}/+/stdin`;
      await expect
        .poll(async () => (await ask('streams', stream)).json(), {
          timeout: 400_000,
          interval: 500,
        })
        .toMatchObject({ complete: true });
      expect([prefix, (await (await ask('raw', stream)).text()) === parts.join('')]).toEqual([
        prefix,
        true,
      ]);
    }
    // A month of tasks comes due at once, and until they are done the Datastore emulator's queries time out.
    // Only a check that could not finish is repeated: one that finds anything fails.
    const verified = await vi.waitUntil(
      async () => {
        const result = await server.logdog(['verify']);
        if (result.code === 0 || result.stdout) return result;
        console.log(result.stderr);
      },
      { timeout: 900_000, interval: 5000 },
    );
    expect(verified).toMatchObject({ code: 0, stdout: '' });
    const bytes = runs.flatMap(({ parts }) => parts).reduce((sum, { length }) => sum + length, 0);
    console.log(
      `${KILLS} kills: ${runs.length} runs of ${(bytes / 1e6).toFixed(0)} MB in all came back whole, ${runs.filter((run) => run.wasSpooled).length} through the spool.`,
    );
  },
);
