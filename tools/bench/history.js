// How long the questions across runs take, in a project with a quiet week and in one with a busy week.

import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../testing/servers.js';
import { fillProject } from '../testing/busy-project.js';
import { check, median, seconds, succeeded } from './measure.js';

const RUNS = { quiet: 1000, busy: 100_000 };
const ROUNDS = 41;

export async function history(_log, report) {
  const projects = [];
  for (const count of Object.values(RUNS)) {
    const server = await startServer();
    projects.push({
      server,
      failed: await fillProject(server, 'default', count, { hasReports: false }),
    });
  }
  // The last archives and digests would otherwise be in the time.
  await sleep(30_000);
  const get = async ({ url }, route) => (await fetch(`${url}/api/v1/${route}`)).json();
  const latest = ({ failed }, round) => failed.at(-1 - round);
  const questions = {
    'GET failures, a week': async ({ server, failed }) =>
      check(
        'The failed runs',
        (await get(server, 'failures/default?since=7d&limit=50')).runs,
        failed.length,
      ),
    'GET why, with its history': async (project, round) =>
      check(
        'A history',
        (await get(project.server, `why/${latest(project, round)}`)).history.count > 0,
        true,
      ),
    'logdog failures --since 7d': ({ server }) =>
      succeeded(server.logdog(['failures', '--since', '7d', 'default'])),
    'logdog why': (project, round) =>
      succeeded(project.server.logdog(['why', latest(project, round)])),
  };
  for (const [label, ask] of Object.entries(questions)) {
    const times = projects.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, project] of projects.entries())
        times[at].push(await seconds(() => ask(project, round)));
    const [quiet, busy] = times.map((each) => 1000 * median(each));
    report(label, `${busy.toFixed(1)} ms for 100,000 runs, ${quiet.toFixed(1)} ms for 1,000`, [
      busy / quiet,
      2,
      '×',
    ]);
  }
}
