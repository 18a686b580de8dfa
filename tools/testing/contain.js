// `node contain.js NAME COMMAND…` runs a suite within limits of memory and time, in a session of its
// own. Where the system allows it, the suite also gets a PID namespace, so that nothing outlives it.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { note, trimJournal } from './journal.js';
import { watchMemory } from './memory-watch.js';
import { descendantsOf } from './process-table.js';
import { holdsItsId, signalGroup, signalProcess } from './signals.js';

const MAX_MINUTES = Number(process.env.TEST_MINUTES ?? 30);
/** How long a suite has to clean up after it is told to stop. */
const GRACE_MS = 10_000;

/**
 * The shell is the namespace's first process, and reaps orphans while it waits. When it exits, the
 * kernel kills all that is left. The two death signals make that happen if this script is killed too.
 */
const IN_PID_NAMESPACE = [
  ...['setpriv', '--pdeathsig', 'KILL', 'unshare'],
  ...(process.getuid() === 0 ? [] : ['--map-current-user']),
  ...['--pid', '--fork', '--kill-child', '--mount-proc'],
  ...['sh', '-c', 'trap : INT TERM; "$@"; exit $?', 'sh'],
];

const [name, ...command] = process.argv.slice(2);
let hasPassedLimit = false;

function tell(message) {
  note(`${name}: ${message}`);
  console.error(`logdog: ${message}`);
}

function namespaceIfAllowed() {
  const [program, ...args] = IN_PID_NAMESPACE;
  if (spawnSync(program, [...args, 'true']).status === 0) return IN_PID_NAMESPACE;
  tell('This system gives no PID namespace, so the suite runs without one.');
  return [];
}

trimJournal();
note(`${name}: started on Node ${process.versions.node}`);
const [program, ...args] = [...namespaceIfAllowed(), ...command];
// A signal to "my own group" crosses a PID namespace, but it does not leave a session.
const suite = spawn(program, args, { stdio: 'inherit', detached: true });
await once(suite, 'spawn');

function killAll() {
  const descendants = holdsItsId(suite) ? descendantsOf([suite.pid]) : [];
  // The group goes first. If `unshare` saw its child killed, it would exit with a code of its own.
  signalGroup(suite, 'SIGKILL');
  for (const pid of descendants) signalProcess(pid, 'SIGKILL');
}

function stop(signal) {
  signalGroup(suite, signal);
  setTimeout(killAll, GRACE_MS).unref();
}

function fail(message) {
  hasPassedLimit = true;
  tell(message);
}

process.on('SIGINT', () => stop('SIGINT'));
for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => stop('SIGTERM'));
setTimeout(() => {
  fail(`Killed the suite after ${MAX_MINUTES} minutes: set TEST_MINUTES if it needs longer.`);
  killAll();
}, 60_000 * MAX_MINUTES).unref();
const stopWatching = watchMemory(name, suite.pid, fail);

const [code, signal] = await once(suite, 'exit');
signalGroup(suite, 'SIGKILL');
process.exitCode = (code ?? 128 + constants.signals[signal]) || Number(hasPassedLimit);
note(`${name}: exited with ${process.exitCode}, and held at most ${stopWatching()} MB`);
