import { readLatest } from '@logdog/client';
import { news, numbered, testServer } from '@logdog/logdog/testing';
import { METHODS } from '@logdog/wire';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const RETRIES = 'logdog_task_attempts_total{class="archive-stream",outcome="transient"}';

describe('bundles that are repeated, reordered and overlap (O5)', () => {
  it('are read exactly, and not archived until whole', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [8, 9], entryCount: 10 })]);
    for (const span of [
      [0, 2],
      [5, 6],
      [0, 2],
      [1, 3],
      [5, 8],
    ])
      await run.send([news({ span })]);
    await server.pass(700);
    expect(await server.metric(RETRIES)).toBe(4);
    expect(await run.stateOf()).toMatchObject({ terminalIndex: 9, archive: null });
    expect(await run.story({ follow: false })).toBe(
      `${numbered(0, 3)}[missing 4]${numbered(5, 9)}`,
    );

    const latest = () => readLatest(server.connection, { project: 'p', prefix: 'a', name: 's' });
    expect(await latest()).toMatchObject({ entry: { data: Buffer.from('3\n') }, isStale: true });

    const following = run.text();
    await run.send([news({ span: [2, 7] })]);
    expect(await latest()).toMatchObject({ entry: { data: Buffer.from('9\n') }, isStale: false });
    expect(await following).toBe(numbered(0, 9));
    await run.archived();
    expect(await run.text()).toBe(numbered(0, 9));
  });

  it('are read exactly in any order', async () => {
    const server = await testServer();
    const spans = [
      [0, 0],
      [1, 4],
      [5, 5],
      [6, 11],
      [0, 7],
      [3, 9],
      [1, 4],
      [10, 11],
    ];
    let round = 0;
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(spans, { minLength: spans.length }), async (order) => {
        const run = await server.newRun(`r${round++}`);
        const following = run.text();
        await Promise.all(
          order.map((span) =>
            run.send([news({ span, entryCount: span[1] === 11 ? 12 : undefined })]),
          ),
        );
        expect(await following).toBe(numbered(0, 11));
        await run.archived();
        expect(await run.text()).toBe(numbered(0, 11));
      }),
      { numRuns: 20 },
    );
  });

  it('leave the later status standing', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([], { status: { revision: 2, ended: { seconds: 2 }, exitCode: 3 } });
    await run.send([], { status: { revision: 1 } });
    const { nodes } = await server.connection.call(METHODS.browse, { path: 'p' });
    expect(nodes[0].run.status.exitCode).toBe(3);
  });
});

describe('a bad bundle', () => {
  const outcome = async (posting) => {
    const answer = await posting;
    return `${answer.status} ${answer.ok ? '' : `${(await answer.json()).detail}\n`}`;
  };

  it('gets one sentence and the right status, and changes nothing', async () => {
    const server = await testServer();
    const run = await server.newRun();
    await run.send([news({ span: [0, 1] })]);
    const more = [news({ span: [2, 3] })];
    const cases = [
      [server.post('not a bundle'), /^400 The bundle is not valid/],
      [server.post(Buffer.alloc(11 << 20)), /^413 The request is over the limit/],
      [run.post(more, { secret: Buffer.alloc(36) }), /^403 The secret is wrong/],
      [run.post(more, { secret: Buffer.alloc(0) }), /^403 The secret is wrong/],
      [run.post(more, { prefix: 'unknown' }), /^404 .* has been deleted, or never was/],
      [run.post([news({ span: [2, 3], prefix: 'b' })]), /^400 .* claims another prefix/],
      [run.post([news({ span: [2, 3], tags: { _: '' } })]), /^400 The tag key/],
      [
        run.post([], { status: { revision: 9, ended: { seconds: 2 ** 50 } } }),
        /^400 .* impossible time/,
      ],
    ];
    for (const [posting, expected] of cases) {
      const text = await outcome(posting);
      expect(text).toMatch(expected);
      expect(text).toMatch(/^[^\n]+\.\n$/);
    }
    expect(await run.text({ follow: false })).toBe(numbered(0, 1));
    expect(server.logs.filter(({ severity }) => severity === 'ERROR')).toEqual([]);
  });

  it('has its good streams stored', async () => {
    const run = await (await testServer()).newRun();
    expect(
      await outcome(run.post([news({ name: 'a b' }), news({ span: [0, 0], entryCount: 1 })])),
    ).toMatch(/^400 /);
    expect(await run.text()).toBe('0\n');
  });

  it("cannot move a stream's end, or add to it after", async () => {
    const run = await (await testServer()).newRun();
    await run.send([news({ span: [0, 1], entryCount: 2 })]);
    expect(await outcome(run.post([news({ entryCount: 1 })]))).toMatch(
      /^400 .* already ended with 2/,
    );
    expect(await outcome(run.post([news({ span: [2, 2] })]))).toMatch(/^400 .* after its end/);
    expect(await run.text()).toBe(numbered(0, 1));
  });

  it('cannot end a stream short of entries that were acknowledged', async () => {
    const run = await (await testServer()).newRun();
    await run.send([news({ span: [1, 3] })]);
    expect(await outcome(run.post([news({ span: [0, 0], entryCount: 2 })]))).toMatch(
      /^400 .* after its end/,
    );
    expect(await run.text({ follow: false })).toBe(numbered(0, 3));
  });

  it('is not acknowledged if it could not be staged, and tells the caller nothing private', async () => {
    const server = await testServer();
    const run = await server.newRun();
    vi.spyOn(server.environment.staging, 'put').mockRejectedValueOnce(new Error('private detail'));
    const streams = [news({ name: 'a b' }), news({ span: [0, 1], entryCount: 2 })];
    expect(await outcome(run.post(streams))).toBe(
      '500 The server failed unexpectedly: see its log.\n',
    );
    expect(server.logs).toContainEqual(
      expect.objectContaining({
        severity: 'ERROR',
        err: expect.objectContaining({ message: 'private detail' }),
      }),
    );
    expect((await run.stateOf()).terminalIndex).toBe(-1);
  });
});
