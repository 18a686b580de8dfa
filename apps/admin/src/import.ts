import { createReadStream } from 'node:fs';
import { opendir, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import {
  backoffMs,
  counted,
  hasCode,
  invalidArgument,
  isTransient,
  LogDogError,
  messageOf,
  printable,
  printLines,
  quote,
  systemClock,
  tell,
} from '@logdog/base';
import { Connection, type HostFlag } from '@logdog/client';
import { checkName, checkProject, DEFAULT_PROJECT } from '@logdog/names';
import { FrameReader, logpb, REST_ROOT } from '@logdog/wire';

const ARCHIVE_NAME = 'logstream.entries';
const ATTEMPTS = 4;
const RETRY = { minMs: 250, maxMs: 2000 };

export interface ImportFlags extends HostFlag {
  project?: string;
  prefix?: string;
  realm?: string;
}

function unreadable(path: string, error: unknown): LogDogError {
  if (path.includes('://'))
    return invalidArgument(`${quote(path)} is not on this machine: copy it here first.`);
  const why = hasCode(error, 'ENOENT') ? 'there is no such file' : messageOf(error);
  return invalidArgument(`Cannot read ${quote(path)} (${why}): check the path.`);
}

/** Yields the path itself if it is not a folder, or else every archive in the folder, at any depth. */
async function* archivesAt(path: string): AsyncGenerator<string> {
  try {
    if (path === '-' || !(await stat(path)).isDirectory()) {
      yield path;
      return;
    }
    for await (const entry of await opendir(path)) {
      const inside = join(path, entry.name);
      if (entry.isDirectory()) yield* archivesAt(inside);
      else if (entry.name === ARCHIVE_NAME) yield inside;
    }
  } catch (error) {
    throw error instanceof LogDogError ? error : unreadable(path, error);
  }
}

/** Infers the project from a path like the original bucket's `<project>/<prefix>/+/<name>/`. Archives omit it. */
async function projectOf(file: string): Promise<string | undefined> {
  const frames = new FrameReader();
  try {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      for (const frame of frames.push(chunk)) {
        const path = resolve(file).split(sep).join('/');
        const at = path.lastIndexOf(`/${logpb.LogStreamDescriptor.decode(frame).prefix}/+/`);
        return at < 0 ? undefined : path.slice(0, at).split('/').at(-1);
      }
    }
  } catch {
    // Uploading the file will report what is wrong with it.
  }
  return undefined;
}

/** Uploads one archive, and returns the path of its stream. */
async function send(connection: Connection, file: string, flags: ImportFlags): Promise<string> {
  // A pipe can be read only once.
  const isFile = file !== '-' && (await stat(file)).isFile();
  const project = flags.project ?? (isFile ? await projectOf(file) : undefined) ?? DEFAULT_PROJECT;
  checkProject(project);
  const { prefix, realm = process.env.LOGDOG_REALM } = flags;
  const query = new URLSearchParams({ ...(prefix && { prefix }), ...(realm && { realm }) });
  const route = `${REST_ROOT}/imports/${project}?${query.toString()}`;
  for (let attempt = 1; ; attempt++) {
    const body: Readable =
      file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1024 * 1024 });
    try {
      return (JSON.parse((await connection.put(route, body)).toString()) as { path: string }).path;
    } catch (error) {
      if (body.errored) throw unreadable(file, body.errored);
      if (!isFile || !isTransient(error) || attempt === ATTEMPTS) throw error;
    } finally {
      body.destroy();
    }
    await systemClock.sleep(backoffMs(RETRY, attempt));
  }
}

/** Returns the exit code. A bad archive does not stop the import, but an unreachable server does. */
export async function importArchives(paths: string[], flags: ImportFlags): Promise<number> {
  if (flags.project !== undefined) checkProject(flags.project);
  if (flags.prefix !== undefined) checkName(flags.prefix, 'prefix');
  const connection = new Connection(flags);
  let [imported, failed] = [0, 0];
  for (const path of paths) {
    const before = imported + failed;
    for await (const file of archivesAt(path)) {
      try {
        await printLines([printable(await send(connection, file, flags))]);
        imported++;
      } catch (error) {
        if (isTransient(error) || hasCode(error, 'CANCELLED')) throw error;
        tell(`${printable(file)} was not imported. ${messageOf(error)}`);
        failed++;
      }
    }
    if (imported + failed === before)
      throw invalidArgument(
        `There is no ${ARCHIVE_NAME} in ${quote(path)}: name a copy of the original's bucket, or a file.`,
      );
  }
  if (failed > 0 && imported > 0)
    tell(`Imported ${counted(imported, 'stream')}, and could not import ${failed}.`);
  return failed > 0 ? 1 : 0;
}
