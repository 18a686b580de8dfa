// What this process was started with. Node changes some of that before any script runs, and cannot
// show bytes that are not UTF-8, so the facts come from the launcher and from Linux's /proc.

import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { endianness } from 'node:os';

/** The prefix of the variables in which apps/logdog/src/launcher.sh passes on what it saw. */
const PREFIX = 'LOGDOG_LAUNCH_';
const HIDDEN_PREFIX = `${PREFIX}HIDDEN_`;
/** The index of the `procStat` field that holds the address of the first environment variable. */
const ENVIRONMENT_START = 47;

/** Facts about the process's start that only the launcher can see. If it did not run, the lists are empty. */
interface LaunchRecord {
  /** The soft limit, as `ulimit` spells it. */
  openFileLimit?: string;
  openFds: number[];
  /** Descriptors that the launcher opened for us. Each holds one line, and is usually a pipe. */
  sparePipes: number[];
  blockedSignals: number[];
  ignoredSignals: number[];
}

let record: LaunchRecord = { openFds: [], sparePipes: [], blockedSignals: [], ignoredSignals: [] };
/** The environment that the process started with. Each entry is `name=value`, with a character for each byte. */
let firstEnvironment: string[] | undefined;

export const launchRecord = () => record;

/** Returns a file of /proc with a character for each byte, or an empty string if it cannot be read. */
export function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'latin1');
  } catch {
    return '';
  }
}

/** The fields of a process's `stat` file from its state on, which proc(5) counts as the third. */
export function procStat(pid: number | 'self'): string[] {
  const stat = readProc(`${pid}/stat`);
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

const bytesOf = (raw: string) => Buffer.from(raw, 'latin1');
const textOf = (raw: string) => (/[\x80-\xff]/.test(raw) ? bytesOf(raw).toString() : raw);
const rawOf = (text: string) => Buffer.from(text).toString('latin1');

function variablesIn(entries: string[]): Map<string, string> {
  const variables = new Map<string, string>();
  for (const entry of entries) {
    const at = entry.indexOf('=');
    if (at >= 0 && !variables.has(entry.slice(0, at)))
      variables.set(entry.slice(0, at), entry.slice(at + 1));
  }
  return variables;
}

const fitsProcessEnv = (name: string) => !/^\d*$/.test(name) && isUtf8(bytesOf(name));

const numbersIn = (list = '') => list.split(' ').filter(Boolean).map(Number);

function signalsIn(status: string, field: string): number[] {
  const mask = BigInt(`0x${new RegExp(`^${field}:\\s*(\\w+)`, 'm').exec(status)?.[1] ?? '0'}`);
  return Array.from({ length: 64 }, (_, bit) => bit + 1).filter(
    (signal) => (mask >> BigInt(signal - 1)) & 1n,
  );
}

/**
 * `ps e` shows the variables that a process began with, even those that it has deleted. The launcher's
 * copy holds secrets in hex, which no mask would match, so it is overwritten in this process's memory.
 */
function eraseCopy(): void {
  const copies = readProc('self/environ').matchAll(
    new RegExp(`(?<=^|\\0)${PREFIX}\\d+=( [ \\da-f]+)`, 'g'),
  );
  let memory: number | undefined;
  try {
    const start = Number(procStat('self')[ENVIRONMENT_START]);
    for (const { index, 0: entry, 1: hex = '' } of start > 0 ? copies : []) {
      memory ??= openSync('/proc/self/mem', 'r+');
      writeSync(memory, ' '.repeat(hex.length), start + index + entry.length - hex.length);
    }
  } catch {
    // The system does not let a process write to its own memory file, so the copy stays.
  } finally {
    if (memory !== undefined) closeSync(memory);
  }
}

/** Reads what the launcher recorded, if it ran, and restores `process.env` to what the launcher was given. */
export function takeLaunchRecord(): void {
  const { env } = process;
  const fds = env[`${PREFIX}FDS`];
  if (fds === undefined) return;
  let hex = '';
  for (let count = 1, line; (line = env[`${PREFIX}${count}`]); count++) hex += line;
  const copy = Buffer.from(hex.replaceAll(' ', ''), 'hex');
  const text = (endianness() === 'LE' ? copy.swap64() : copy).toString('latin1');
  // A zero byte ends each variable, and `od` pads the status, which comes last, with more.
  const entries = text.split('\0').filter(Boolean);
  const status = entries.pop() ?? '';
  record = {
    openFileLimit: env[`${PREFIX}0`],
    openFds: numbersIn(fds),
    sparePipes: numbersIn(env[`${PREFIX}PIPES`]),
    blockedSignals: signalsIn(status, 'SigBlk'),
    ignoredSignals: signalsIn(status, 'SigIgn'),
  };

  const wanted = new Map<string, string | undefined>();
  const names = Object.keys(env);
  if (status !== '') {
    firstEnvironment = entries;
    for (const name of names) wanted.set(name, undefined);
    for (const [name, value] of variablesIn(firstEnvironment))
      if (fitsProcessEnv(name)) wanted.set(textOf(name), textOf(value));
  } else {
    if (env[`${PREFIX}HIDES`]) wanted.set('NODE_OPTIONS', undefined);
    for (const name of names.filter((each) => each.startsWith(PREFIX))) {
      wanted.set(name, undefined);
      if (name.startsWith(HIDDEN_PREFIX)) wanted.set(name.slice(HIDDEN_PREFIX.length), env[name]);
    }
  }
  for (const [name, value] of wanted) {
    if (value === undefined) Reflect.deleteProperty(env, name);
    else if (env[name] !== value) env[name] = value;
  }
  eraseCopy();
}

/**
 * `process.env` with some changes, as `name=value` in the bytes and the order that this process was
 * given. An undefined value removes a variable.
 */
export function exactEnvironment(changes: NodeJS.ProcessEnv = {}): Buffer[] {
  const variables = variablesIn((firstEnvironment ??= readProc('self/environ').split('\0')));
  const now = new Map(Object.entries({ ...process.env, ...changes }));
  for (const [name, value] of variables) {
    if (!fitsProcessEnv(name)) continue;
    const present = now.get(textOf(name));
    now.delete(textOf(name));
    if (present === undefined) variables.delete(name);
    else if (present !== textOf(value)) variables.set(name, rawOf(present));
  }
  for (const [name, value] of now)
    if (value !== undefined) variables.set(rawOf(name), rawOf(value));
  return [...variables].map(([name, value]) => bytesOf(`${name}=${value}`));
}

/** Returns a variable's value as Node reads it, then its real bytes if they are not UTF-8. Returns [] if unset. */
export function valuesOfVariable(name: string): (string | Buffer)[] {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (!value?.includes('\ufffd')) return value === undefined ? [] : [value];
  const start = Buffer.from(`${name}=`);
  const entries = exactEnvironment().filter((entry) => entry.indexOf(start) === 0);
  return [value, ...entries.map((entry) => entry.subarray(start.length))];
}

/** Takes this process's last arguments as Node decoded them, and returns their real bytes. */
export function exactArguments(last: string[]): Buffer[] {
  const isChanged = last.some((each) => each.includes('\ufffd'));
  const given = isChanged ? readProc('self/cmdline').split('\0').slice(0, -1) : [];
  return last.map((text, at) => {
    const raw = given.at(at - last.length);
    return raw !== undefined && textOf(raw) === text ? bytesOf(raw) : Buffer.from(text);
  });
}
