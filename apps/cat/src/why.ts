// `logdog why`: prints why a run failed.

import { duration, invalidArgument, printable, printLines, quote, tell } from '@logdog/base';
import { type HostFlag, locate } from '@logdog/client';
import { formatPath, parseTreePath } from '@logdog/names';
import { BASES, sightingsOf, verdictOf, type Why } from '@logdog/text/why';
import { REST_ROOT } from '@logdog/wire';
import { escapedJson } from './match-printer.ts';
import { RunWarnings } from './run-warnings.ts';

type Answer = Why<{
  path: string;
  durationMs?: number;
  error?: string;
  warning?: string;
  tests?: { failed: number };
}>;

/** A line keeps its tabs, and no other control character reaches the terminal. */
const shown = (text: string) => text.split('\t').map(printable).join('\t');

export async function why(address: string, flags: HostFlag & { json?: boolean }): Promise<void> {
  const { connection, path: given } = locate(address, flags);
  const path = parseTreePath(given);
  if (!path.prefix)
    throw invalidArgument(
      `${quote(given)} is not a run: give project/prefix, as "logdog ls" lists them.`,
    );
  const answer = await connection.getJson<Answer>(`${REST_ROOT}/why/${formatPath(path)}`);
  await printLines(
    flags.json
      ? [escapedJson(answer)]
      : [
          ...headline(answer),
          ...evidence(answer),
          ...tests(answer),
          ...past(answer),
          ...grounds(answer),
        ].map(shown),
  );
  if (answer.isIncomplete)
    tell('Part of the log is missing, and the true cause may be in that part.');
  new RunWarnings().tell(answer.run.path, answer.run.warning);
}

function headline({ run, ending, step }: Answer): string[] {
  const after = run.durationMs === undefined ? '' : ` after ${duration(run.durationMs)}`;
  const sentence = `${run.path} ${ending.text.replace(/(?=, as )|$/, after)}${step ? `, in step ${quote(step)}` : ''}.`;
  return ending.kind === 'error' && run.error ? [sentence, run.error] : [sentence];
}

function evidence({ cause, excerpt, ending, step }: Answer): string[] {
  if (!cause) return [];
  if (cause.line === null && step) return [cause.text];
  if (cause.line === null) return ending.kind === 'error' ? [] : ['It printed nothing.'];
  const isMixed = excerpt.some(({ stream }) => stream !== cause.stream);
  const places = excerpt.map(({ stream, line }) => `${isMixed ? `${stream}:` : ''}${line}`);
  const width = Math.max(...places.map(({ length }) => length));
  const lastLines = new Map<string, number>();
  const rows = excerpt.flatMap(({ stream, line, text }, at) => {
    const isAfterGap = line > (lastLines.get(stream) ?? line) + 1;
    lastLines.set(stream, line);
    const mark = stream === cause.stream && line === cause.line ? '>' : ' ';
    const row = `${mark} ${(places[at] ?? '').padStart(width)}  ${text}`.trimEnd();
    return isAfterGap ? [`  ${'…'.padStart(width)}`, row] : [row];
  });
  return [
    '',
    `  ${cause.text.trim()}    ${cause.stream}:${cause.line}`,
    ...(rows.length > 1 ? ['', ...rows] : []),
  ];
}

function tests({ run, basis, failedTests = [] }: Answer): string[] {
  if (failedTests.length === 0 || basis === 'test') return [];
  const more = (run.tests?.failed ?? 0) - failedTests.length;
  const rows = failedTests.map(({ name, message }) => `  ${name}${message && `: ${message}`}`);
  return ['', 'These tests failed:', ...rows, ...(more > 0 ? [`  and ${more} more`] : [])];
}

function past({ run, history }: Answer): string[] {
  return history ? ['', sightingsOf(history, run.path), verdictOf(history) ?? []].flat() : [];
}

function grounds({ cause, basis, tool, base, url }: Answer): string[] {
  if (!cause?.line || !basis) return [];
  const rests =
    basis === 'guess'
      ? `This is only ${BASES.guess}`
      : `This rests on ${BASES[basis]}${tool ? ` (${tool})` : ''}`;
  return ['', `${rests}.${base ? ` It was compared with the last good run, ${base}.` : ''}`, url];
}
