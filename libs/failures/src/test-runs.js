// A server in the test's own process, and a short way to give it runs that have ended.

import { newsOf, testServer } from '@logdog/logdog/testing';
import { logpb, TEST_REPORT_TYPE, toTimestamp } from '@logdog/wire';

export const HOUR = 3_600_000;
export const [BOOM, BANG] = [
  'a.c:7:1: error: boom is undeclared\n',
  'b.c:9:1: error: bang is undeclared\n',
];

export async function withRuns(options) {
  const server = await testServer(options);
  /** The run has waited `agoMs` in a spool, and its butler's clock is `skewMs` ahead. `report` is its JUnit XML. */
  async function addRun(
    prefix,
    exitCode,
    { log = 'ok\n', agoMs = 0, skewMs = 0, tookMs = 0, report, realm, ...facts } = {},
  ) {
    await server.pass(1000);
    const nowMs = server.clock.nowMs() + skewMs;
    const status = (more) => ({
      status: new logpb.RunStatus({
        ...{
          revision: 1,
          command: ['make'],
          outputStreams: ['stdout'],
          started: toTimestamp(nowMs - agoMs),
        },
        ...facts,
        ...more,
      }),
    });
    const run = await server.newRun(prefix, { ...status(), realm, sent: toTimestamp(nowMs) });
    const streams = [
      newsOf([log], { name: 'stdout', entryCount: 1 }),
      ...(report
        ? [
            newsOf([Buffer.from(report).toString('latin1')], {
              name: 'junit/r.xml',
              contentType: TEST_REPORT_TYPE,
              entryCount: 1,
            }),
          ]
        : []),
    ];
    const ends = streams.map(({ desc }) => ({ name: desc.name, terminalIndex: 0 }));
    await run.send(
      streams,
      status({ revision: 2, exitCode, ended: toTimestamp(nowMs - agoMs + tookMs), streams: ends }),
    );
    return run;
  }
  /** Lets the background finish, and then gives the JSON of a route. */
  async function ask(route, request) {
    await server.pass(5000);
    return (await server.rest(route, request)).json;
  }
  return { server, addRun, ask };
}
