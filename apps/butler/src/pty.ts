// node-pty is used only to create the terminal. Its own `spawn` stops reading soon after the command ends, and so
// loses the last lines if the butler is behind.

import { closeSync, constants, fstatSync, openSync, writeSync } from 'node:fs';
import { PassThrough, type Readable } from 'node:stream';
import { isatty, ReadStream } from 'node:tty';
import { invalidArgument, messageOf, procStat, SharedOutput } from '@logdog/base';
import { type Child, type Launch, startOnTerminal } from './child.ts';
import { readWaiting } from './pipes.ts';
import { lockName } from './sockets.ts';

/** The screen size that the viewer assumes when it interprets cursor movement. */
const USUAL_SIZE = { columns: 160, rows: 100 };
/** Indexes into the result of `procStat`. */
const [GROUP, SESSION, TERMINAL, FOREGROUND_GROUP] = [2, 3, 4, 5];

interface Native {
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
  resize(fd: number, columns: number, rows: number): void;
}

interface Pty {
  child: Child;
  output: Readable;
  /** Call this once the command has ended. `output` then ends, after everything that the command wrote. */
  close(): void;
}

/** Starts the command on a terminal. If it returns undefined or throws, the command has not started. */
export type StartOnPty = (launch: Launch) => Pty | undefined;

/** The command's input: the butler's stdin, keys forwarded to its terminal, or a terminal that gets no keys. */
type Input = 'stdin' | 'keys' | 'nothing';

export function windowSize(): [columns: number, rows: number] {
  const window = [process.stdout, process.stderr].find(
    ({ isTTY, columns }) => isTTY && columns > 0,
  );
  const named = (name: string) =>
    /^[1-9]\d{0,3}$/.test(process.env[name] ?? '') ? Number(process.env[name]) : undefined;
  return [
    window?.columns ?? named('COLUMNS') ?? USUAL_SIZE.columns,
    window?.rows ?? named('LINES') ?? USUAL_SIZE.rows,
  ];
}

/** Forwarding keys puts the user's terminal in raw mode, so it is chosen only if no other process is affected. */
async function chooseInput(): Promise<Input> {
  // Any other input goes straight to the command, so that its bytes and its end stay as they are.
  if (!isatty(0)) return 'stdin';
  const stat = procStat('self');
  if (Number(stat[FOREGROUND_GROUP]) > 0 && stat[FOREGROUND_GROUP] !== stat[GROUP])
    return 'nothing';
  // A pager further down the pipeline may want the keys.
  if (process.stdout instanceof SharedOutput) return 'stdin';
  // If two butlers both changed the terminal's modes, the second would restore the modes that the first had set.
  const terminal = `${stat[SESSION] ?? ''}-${stat[TERMINAL] ?? fstatSync(0).rdev}`;
  return (await lockName(`logdog-terminal-${terminal}`)) ? 'keys' : 'stdin';
}

/** Loads node-pty. Throws a usage error if terminals are not available here. */
export async function loadPty(): Promise<StartOnPty> {
  let native: Native;
  try {
    if (process.platform === 'win32') throw new Error('this is Windows');
    const { requireBinary } = await import('@lydell/node-pty/requireBinary.js');
    native = requireBinary('pty.node') as Native;
  } catch (error) {
    throw invalidArgument(
      `--pty cannot be used here (${messageOf(error).split('\n')[0] ?? ''}): use --merge.`,
    );
  }
  const input = await chooseInput();
  return ({ stdio: [stdin, , , ...rest], env, ...launch }) => {
    // The command's shell starts first, or it would inherit the terminal's master and keep the terminal open.
    const child = startOnTerminal({
      ...launch,
      stdio: [input === 'stdin' ? stdin : 'terminal', 'terminal', 'terminal', ...rest],
      env: { TERM: process.env.TERM ?? 'xterm-256color', ...env },
    });
    const toShell = child?.process?.stdout as NodeJS.WritableStream | undefined;
    if (!child || !toShell) return undefined;
    try {
      const { path, ...pty } = openPty(native, input === 'keys');
      toShell.on('error', () => undefined).end(`${path}\n`);
      return { child, ...pty };
    } catch (error) {
      child.signal('SIGKILL');
      throw error;
    }
  };
}

/** Forwards the user's keys to a terminal. Returns a function that stops forwarding. */
function passKeys(master: number, isOpen: () => boolean): () => void {
  let typed = Buffer.alloc(0);
  let retry: NodeJS.Timeout | undefined;
  /** Writes without blocking. Node's own write blocks, which would deadlock with a command whose output is unread. */
  function type(keys: Buffer): void {
    typed = Buffer.concat([typed, keys]);
    try {
      if (isOpen()) typed = typed.subarray(writeSync(master, typed));
    } catch {
      // The terminal's input buffer is full.
    }
    clearTimeout(retry);
    if (typed.length > 0 && isOpen()) retry = setTimeout(() => type(Buffer.alloc(0)), 20).unref();
  }
  const keyboard = process.stdin.on('error', () => undefined).setRawMode(true);
  keyboard.on('data', type);
  return () => keyboard.setRawMode(false).destroy();
}

function openPty(native: Native, takesKeys: boolean): Omit<Pty, 'child'> & { path: string } {
  const { master, slave, pty: path } = native.open(...windowSize());
  // Reading never fails while this end is open. Unlike node-pty's descriptor, other children do not inherit it.
  const terminal = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  closeSync(slave);
  const source = new ReadStream(master).on('error', () => undefined);
  const output = source.pipe(new PassThrough(), { end: false });
  // When the output's reader goes away, closing the master sends the command SIGHUP.
  output.on('close', () => source.destroy());

  const resize = () => source.destroyed || native.resize(master, ...windowSize());
  for (const window of [process.stdout, process.stderr]) window.on('resize', resize);
  const stopKeys = takesKeys ? passKeys(master, () => !source.destroyed) : undefined;

  return {
    path,
    output,
    close() {
      for (const window of [process.stdout, process.stderr]) window.off('resize', resize);
      stopKeys?.();
      source.unpipe(output);
      const rest = source.destroyed
        ? []
        : [(source.read() as Buffer | null) ?? Buffer.alloc(0), readWaiting(master)];
      if (!output.destroyed) output.end(Buffer.concat(rest));
      source.destroy();
      closeSync(terminal);
    },
  };
}
