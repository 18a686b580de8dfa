// How a run ended, from its record.

import { commandLine } from '@logdog/base';
import type { Ending } from '@logdog/text';
import { type logdog, runFacts } from '@logdog/wire';
import type { Interruption } from './ranking/cause.ts';

const OUT_OF_MEMORY =
  /out of memory|\bOutOfMemory(?:Error|Exception)\b|\bMemoryError\b|Cannot allocate memory|std::bad_alloc|\bOOMKilled\b|memory allocation of \d+ bytes failed/i;
/** The exit code of `timeout`, and those with which a shell reports SIGHUP, SIGINT, SIGKILL and SIGTERM. */
const STOPPED_CODES = [124, 129, 130, 137, 143];
const CRASHES = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGILL', 'SIGTRAP'];

const howItFailed = (exitCode: number, signal = '') =>
  signal ? `was killed by ${signal}` : `failed with exit code ${exitCode}`;

/** `cause` is the text of the cause, once it is known, unless it is in a tool's report, which may only name a test. */
export function endingOf(run: logdog.Run, cause = ''): Ending {
  const { status, exitCode, signal, error = '' } = runFacts(run);
  if (status === 'running') return { kind: 'running', text: 'is still running' };
  if (status === 'succeeded') return { kind: 'succeeded', text: 'succeeded' };
  if (status === 'ended') return { kind: 'unknown', text: 'ended with no known exit code' };
  if (status !== 'failed') return { kind: 'lost', text: 'was lost, as its butler went silent' };
  if (error.includes('--timeout'))
    return { kind: 'time-out', text: 'was stopped, as it ran past its time-out' };
  const how = howItFailed(exitCode ?? 1, signal);
  if (OUT_OF_MEMORY.test(error) || OUT_OF_MEMORY.test(cause))
    return { kind: 'out of memory', text: `ran out of memory, and ${how}` };
  return { kind: error ? 'error' : signal ? 'signal' : 'exit code', text: how };
}

export function interruptionOf(run: logdog.Run): Interruption | undefined {
  const { exitCode, signal = '' } = runFacts(run);
  if (CRASHES.includes(signal)) return 'crashed';
  return signal || endingOf(run).kind === 'lost' || STOPPED_CODES.includes(exitCode ?? 0)
    ? 'stopped'
    : undefined;
}

/** Returns what stands in the place of the cause of a run that printed nothing, or whose failed step did not. */
export function describeSilence(run: logdog.Run, stepName?: string): string {
  const step = run.status?.steps.findLast(({ name }) => name === stepName);
  if (step)
    return (
      step.error ||
      `The step's command (${commandLine(step.command)}) ${howItFailed(step.exitCode, step.signal)}, and printed nothing.`
    );
  const { kind, text } = endingOf(run);
  return (
    runFacts(run).error ??
    `The run ${text}, and ${kind === 'running' ? 'has ' : ''}printed nothing.`
  );
}
