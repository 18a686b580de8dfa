// What the butler costs a build: its start, its masking, and its memory when the server is away.

import { randomBytes } from 'node:crypto';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, LOGDOG, ROOT, run, scratchFolder } from '../testing/processes.js';
import { startServer } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';
import { checkOutput, median, memoryProbe, seconds, succeeded } from './measure.js';

const STARTS = 51;
const ROUNDS = 9;
const OUTPUT_BYTES = 2e9;

/** The butler starts through its launcher, as when it is installed. It is timed by a shell: this process is large, and what it takes to fork would flatter the ratio. */
const TIME_STARTS = `
  took() { local start=\${EPOCHREALTIME/[.,]}; "$@" || exit; echo $((\${EPOCHREALTIME/[.,]} - start)); }
  for _ in {1..${STARTS}}; do
    sleep 0.1 # The server archives each run, which is no part of the next one's cost.
    echo $(took "$1" -e 0) $(took "$2" run -- true)
  done`;

async function startUp(server, report) {
  const timing = run([needTool('bash'), '-c', TIME_STARTS, 'bash', ...LOGDOG], {
    env: { LOGDOG_HOST: server.url },
    cwd: ROOT,
  });
  await succeeded(timing);
  const rounds = [...(await timing).stdout.matchAll(/^(\d+) (\d+)$/gm)];
  if (rounds.length !== STARTS) throw new Error(`A start failed: ${(await timing).stderr}`);
  const [theirs, ours] = [1, 2].map((side) => median(rounds.map((each) => each[side] / 1000)));
  const figure = `${ours.toFixed(0)} ms; node -e 0 ${theirs.toFixed(0)} ms`;
  report('logdog run -- true', figure, [ours / theirs, 3, '×']);
}

async function masking(server, log, report) {
  // Tokens as they come: most start with a word, which a log can have too.
  const starts = ['ghp_', 'npm_', 'glpat-', 'AKIA', 'xoxb-', 'sk_live_', 'eyJ', 'test-', '', ''];
  const env = Object.fromEntries(
    starts.map((start, at) => [`SECRET_${at}`, start + randomBytes(27).toString('base64')]),
  );
  const flags = { plain: [], masked: Object.keys(env).flatMap((name) => ['--mask-env', name]) };
  const times = { plain: [], masked: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, more] of Object.entries(flags)) {
      const prefix = `${side}/${round}`;
      const args = [
        'run',
        '--quiet',
        '--prefix',
        prefix,
        ...more,
        'cat',
        ...Array(3).fill(log.path),
      ];
      times[side].push(await seconds(() => succeeded(server.logdog(args, { env }))));
      await server.archived(`default/${prefix}`);
    }
  }
  await checkOutput(server.spawn(['cat', 'default/masked/0/+/stdout']), log.bytes, 3);
  const [plain, masked] = [times.plain, times.masked].map(
    (each) => (3 * log.bytes.length) / 1e6 / median(each),
  );
  const figure = `${masked.toFixed(0)} MB/s; with none ${plain.toFixed(0)} MB/s; slower by:`;
  report(`With ${starts.length} secrets masked`, figure, [100 * (1 - masked / plain), 30, '%']);
}

/** Masks that share their start with every line are the hardest to rule out. */
async function manyMasks(server, report) {
  const hook = () => `https://example.com/hook/${randomBytes(16).toString('hex')}`;
  const lines = (count, line) => Array.from({ length: count }, () => `${line()}\n`).join('');
  const write = (text) => {
    const path = join(scratchFolder(), 'file');
    return (writeFileSync(path, text), path);
  };
  const text = lines(500_000, () => `POST ${hook()} 200`);
  const log = write(text);
  let runs = 0;
  async function measure(masks) {
    const [prefix, { env, peaks }] = [`hooks/${runs++}`, memoryProbe()];
    const added = write(lines(masks, () => `::add-mask::${hook()}`));
    const args = ['run', '--quiet', '--prefix', prefix, 'cat', added, log];
    const took = await seconds(() => succeeded(server.logdog(args, { env })));
    await server.archived(`default/${prefix}`);
    const logged = Buffer.from('::add-mask::***\n'.repeat(masks) + text);
    await checkOutput(server.spawn(['cat', `default/${prefix}/+/stdout`]), logged);
    return { masks, took, megabytes: peaks().resident / 1e6 };
  }
  const all = [];
  for (let round = 0; round < 5; round++)
    for (const masks of [0, 10, 1000, 10_000]) all.push(await measure(masks));
  const figureOf = (name, count) =>
    median(all.filter(({ masks }) => masks === count).map((each) => each[name]));
  const [few, none] = [figureOf('took', 10), figureOf('megabytes', 0)];
  const [took, held] = [figureOf('took', 1000), figureOf('megabytes', 1000)];
  const times = `${took.toFixed(2)} s; with 10 ${few.toFixed(2)} s`;
  report('1,000 masks that start alike', times, [took / few, 4, '×']);
  const sizes = `${held.toFixed(0)} MB; with none ${none.toFixed(0)} MB`;
  report('Peak resident with those', sizes, [held / none, 1.5, '×']);
  const [longest, most] = [figureOf('took', 10_000), figureOf('megabytes', 10_000)];
  report('With 10,000', `${longest.toFixed(2)} s; ${most.toFixed(0)} MB`);
}

async function serverDown(server, log, report) {
  const times = Math.ceil(OUTPUT_BYTES / log.bytes.length);
  const [spool, { env, peaks }] = [scratchFolder(), memoryProbe()];
  const flags = ['--host', `127.0.0.1:${await freePort()}`, '--spool', spool, '--prefix', 'down'];
  const command = [...LOGDOG, 'run', '--quiet', ...flags, 'cat', ...Array(times).fill(log.path)];
  const took = await seconds(() => succeeded(run(command, { env }), { maySpool: true }));
  const spooled = readdirSync(spool).reduce(
    (sum, name) => sum + statSync(join(spool, name)).size,
    0,
  );
  await succeeded(server.logdog(['flush', '--redirect', '--spool', spool]));
  await checkOutput(server.spawn(['cat', 'default/down/+/stdout']), log.bytes, times);
  const megabytes = (times * log.bytes.length) / 1e6;
  const figure = `${(megabytes / took).toFixed(0)} MB/s into a spool of ${(spooled / 1e6).toFixed(0)} MB; peak resident:`;
  report(`${megabytes.toFixed(0)} MB with the server down`, figure, [
    peaks().resident / 1e6,
    200,
    ' MB',
  ]);
}

export async function butler(log, report) {
  const server = await startServer();
  await startUp(server, report);
  await masking(server, log, report);
  await manyMasks(server, report);
  await serverDown(server, log, report);
}
