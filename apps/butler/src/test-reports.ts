// Implements `--junit`. Test runners rewrite their reports, so each is read once, after the command has ended.

import { createReadStream } from 'node:fs';
import { sep } from 'node:path';
import { counted, messageOf, quote, STARTED_MS, tell } from '@logdog/base';
import { inNamespace, type MaskingSink, maskText } from '@logdog/client';
import { REPORT_LIMITS, ReportReader } from '@logdog/junit';
import { toName } from '@logdog/names';
import { TEST_REPORT_TYPE } from '@logdog/wire';
import { FilePatterns, shownPath, workingFolder } from './file-patterns.ts';
import { statOf } from './open-file.ts';

const MIB = 1024 * 1024;

export async function keepReports(
  sink: MaskingSink,
  patterns: string[],
  namespace: string,
): Promise<void> {
  const cwd = workingFolder();
  const { paths } = await new FilePatterns(patterns, cwd ?? sep).search();
  const matches = [...new Set(paths)].flatMap((path) => {
    const stats = statOf(path);
    return stats ? { path, stats } : [];
  });
  // An old file that is only moved keeps its mtime, and one with an mtime in the future keeps its ctime.
  const written = matches.filter(
    ({ stats }) => Math.min(stats.mtimeMs, stats.ctimeMs) >= STARTED_MS,
  );
  if (written.length === 0) {
    const globs = patterns.map((each) => quote(maskText(sink.secrets, each))).join(' or ');
    return tell(
      matches.length > 0
        ? `The command wrote no test report: ${globs} matches only ${counted(matches.length, 'file')} from before this run.`
        : `The command wrote no test report that matches ${globs}.`,
    );
  }

  let runBytes = 0;
  for (const [count, { path, stats }] of written.entries()) {
    const shown = maskText(sink.secrets, shownPath(cwd, path));
    const warn = (rest: string) => sink.warn(`The test report ${quote(shown)} ${rest}.`);
    if (stats.size > REPORT_LIMITS.bytes) {
      warn(
        `is not kept, as it is over the limit of ${REPORT_LIMITS.bytes / MIB} MiB: leave the tests' output out of it`,
      );
      continue;
    }
    if (count === REPORT_LIMITS.runReports || (runBytes += stats.size) > REPORT_LIMITS.runBytes)
      return warn(
        `and those after it are not kept, as a run may have ${counted(REPORT_LIMITS.runReports, 'report')} of ${REPORT_LIMITS.runBytes / MIB} MiB in all: narrow --junit`,
      );
    const name = toName(inNamespace(namespace, 'junit', shown), 'x');
    await keep(sink, name, path, stats.size).then(
      (problem) => problem && warn(`is kept, but its tests are not counted. It ${problem}`),
      (error: unknown) => warn(`is not kept whole (${messageOf(error)})`),
    );
  }
}

/** Logs a report's first `size` bytes, and returns what is wrong with it. The server is what counts its tests. */
async function keep(
  sink: MaskingSink,
  name: string,
  path: string,
  size: number,
): Promise<string | undefined> {
  const reader = new ReportReader();
  const stream = sink.openStream({ name, contentType: TEST_REPORT_TYPE, renameIfTaken: true });
  try {
    for await (const chunk of size > 0 ? createReadStream(path, { end: size - 1 }) : []) {
      reader.push(chunk as Buffer);
      await stream.write(chunk as Buffer);
    }
  } finally {
    await stream.end();
  }
  return reader.end().problem;
}
