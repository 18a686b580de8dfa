// `logdog stream --follow`. The file itself serves as the spool. Each bundle is saved, with the file position that it
// reaches, before it is sent. So a restart, even after a kill, sends each byte exactly once.

import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import {
  backoffMs,
  hasCode,
  invalidArgument,
  isTransient,
  LogDogError,
  makePrivateFolder,
  messageOf,
  quote,
  steadyClock as clock,
  tell,
  writePrivate,
} from '@logdog/base';
import { type Batch, Bundler, RETRY } from '@logdog/bundler';
import {
  BundlePublisher,
  checkFormat,
  Connection,
  Descriptors,
  endingOf,
  firstStatus,
  isRunGone,
  learningFrom,
  Masker,
  maskName,
  maskText,
  nameRun,
  packBatch,
  register,
  revised,
  type Secrets,
  SPOOL_FORMAT,
  stateFolder,
  TextMasker,
  TOO_SHORT,
  unpackBatch,
  Warnings,
} from '@logdog/client';
import { checkName, checkProject, hashId } from '@logdog/names';
import { asBuffer, encode, HEARTBEAT_MS, logdog, type logpb, StreamType } from '@logdog/wire';
import { describeChange, FileTail, POLL_MS } from './file-tail.ts';
import { secretsOf } from './mask-flags.ts';
import { statOf } from './open-file.ts';
import { publisherFor } from './pubsub.ts';
import { catchSignals, exitCodeOf, stoppingSignals } from './signals.ts';
import { lockName } from './sockets.ts';
import { type StreamFlags, streamNameOf } from './stream.ts';
import { tagsOf } from './tag-flags.ts';

const { FollowState, SpooledRun } = logdog.store;
type State = logdog.store.FollowState & {
  desc: logpb.LogStreamDescriptor;
  run: logdog.store.SpooledRun & {
    registration: logdog.RegisterPrefixRequest & { status: logpb.RunStatus };
  };
};

/** Failures are reported only after this long, so that a quick restart of the server prints nothing. */
const QUIET_TROUBLE_MS = 3000;

async function readState(path: string): Promise<State | undefined> {
  try {
    const state = FollowState.decode(await readFile(path));
    if (!state.desc || !state.run?.registration?.status) throw new Error('it is not whole');
    checkFormat(state.run, path);
    return state as State;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    if (error instanceof LogDogError) throw error;
    throw new LogDogError(
      'DATA_LOSS',
      `${quote(path)} cannot be read (${messageOf(error)}): remove it, to send the file anew.`,
    );
  }
}

async function newState(
  name: string,
  flags: StreamFlags,
  secrets: Secrets,
  host: string,
): Promise<State> {
  const { project, prefix, realm, tags } = nameRun({
    ...flags,
    tags: await tagsOf(flags),
    subject: name,
    secrets,
  });
  checkProject(project);
  checkName(prefix, 'prefix');
  const desc = new Descriptors(tags).add(
    { name, type: flags.type, contentType: flags.contentType },
    clock.nowMs(),
  );
  const status = firstStatus({ tags, outputStreams: [name] }, clock.nowMs());
  const registration = new logdog.RegisterPrefixRequest({
    project,
    prefix,
    realm,
    status,
    sourceInfo: ['logdog', process.platform],
    opNonce: randomBytes(32),
  });
  return new FollowState({
    desc,
    run: new SpooledRun({ formatVersion: SPOOL_FORMAT, host, registration }),
  }) as State;
}

/** Retries an attempt until it succeeds, fails permanently, or is aborted. */
async function retry<T>(
  attempt: (signal: AbortSignal) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  let quietUntilMs = clock.nowMs() + QUIET_TROUBLE_MS;
  for (let failures = 1; ; failures++) {
    try {
      return await attempt(signal);
    } catch (error) {
      if (signal.aborted || !isTransient(error)) throw error;
      if (clock.nowMs() >= quietUntilMs) {
        tell(`Trying again, for as long as it takes. ${messageOf(error)}`);
        quietUntilMs = Infinity;
      }
      await clock.sleep(backoffMs(RETRY, failures), signal);
    }
  }
}

/** Follows a file until a signal, or with `--finish` until its end. Returns the exit code. */
export async function followFile(
  file: string | undefined,
  flags: StreamFlags & { finish?: boolean },
): Promise<number> {
  if (!file || file === '-')
    throw invalidArgument(
      '--follow needs a file: name one, or leave it out to send standard input.',
    );
  if (flags.type === 'datagram')
    throw invalidArgument(
      '--follow takes text or binary: leave out one of it and --type datagram.',
    );
  const path = resolve(file);
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
    throw invalidArgument(`${quote(file)} is not a plain file: name one, or leave out --follow.`);
  const secrets = secretsOf(flags);
  const connection = new Connection(flags);
  const publish = publisherFor(flags);
  const name = maskName(secrets, flags.name ?? streamNameOf(path));
  const key = hashId(
    JSON.stringify([
      connection.host,
      flags.project ?? process.env.LOGDOG_PROJECT,
      flags.prefix,
      name,
      path,
    ]),
  ).slice(0, 32);
  const statePath = join(stateFolder(), 'follow', key);
  if (!(await lockName(`logdog-${hashId(statePath).slice(0, 24)}`)))
    throw new LogDogError(
      'ALREADY_EXISTS',
      `Another logdog is following ${quote(file)} to the same stream: stop that first.`,
    );
  const state =
    (await readState(statePath)) ?? (await newState(name, flags, secrets, connection.host));
  const save = async () => {
    try {
      makePrivateFolder(dirname(statePath));
      await writePrivate(statePath, encode(FollowState, state));
    } catch (cause) {
      throw new LogDogError(
        'FAILED_PRECONDITION',
        `The place in the file cannot be kept (${messageOf(cause)}): set XDG_STATE_HOME to a folder with room.`,
      );
    }
  };

  const stopping = new AbortController();
  const { signal } = stopping;
  const releaseSignals = catchSignals(stoppingSignals(), (each) => stopping.abort(each));
  try {
    await save();
    const { registration, prefix, secret } = state.run;
    // Registering again would bring back a run that has been deleted.
    const known = prefix && { project: registration.project, prefix, secret, topic: '' };
    const publisher = new BundlePublisher({ connection, publish, clock });
    if (known)
      await retry(
        new BundlePublisher({ connection, clock }).attemptsAt(known, { streams: [] }),
        signal,
      );
    const run = await retry((each) => register(connection, registration, false, each), signal);
    Object.assign(state.run, { prefix: run.prefix, secret: run.secret });
    tell(run.url);
    const send = (batch: Batch) => retry(publisher.attemptsAt(run, batch), signal);
    if (state.bundle.length > 0) await send(await unpackBatch(asBuffer(state.bundle)));
    if (!state.ended)
      await sendFile(path, state, secrets, { save, send, signal, finish: Boolean(flags.finish) });
  } catch (error) {
    if (!signal.aborted) {
      if (hasCode(error, 'ALREADY_EXISTS') || (isRunGone(error) && state.run.prefix))
        await rm(statePath);
      throw error;
    }
  } finally {
    releaseSignals();
  }
  if (signal.aborted) {
    tell('Paused: the same command goes on from here, and with --finish it ends the stream.');
    return exitCodeOf(signal.reason as NodeJS.Signals);
  }
  await rm(statePath);
  return 0;
}

interface SendOptions {
  save: () => Promise<void>;
  send: (batch: Batch) => Promise<void>;
  signal: AbortSignal;
  finish: boolean;
}

async function sendFile(
  path: string,
  state: State,
  secrets: Secrets,
  { save, send, signal, finish }: SendOptions,
): Promise<void> {
  const bundler = new Bundler(clock, state.entryCount);
  const stream = Object.assign(bundler.addStream(state.desc), {
    entryCount: state.entryCount,
    sequence: state.sequence,
  });
  const plain = new Masker(secrets, state.maskedBytes || -1);
  const text =
    state.desc.streamType === StreamType.TEXT &&
    new TextMasker(secrets, () => tell(`The value of an ::add-mask:: line ${TOO_SHORT}`), plain);
  const write = (chunk: Buffer) => {
    for (const { data } of text ? text.push(chunk) : [{ data: plain.push(chunk) }])
      bundler.write(stream, data);
  };
  // The revision is the wall-clock time, so that a restarted process has higher revisions.
  const status = (news?: logpb.RunStatus.$Properties) =>
    revised(state.run.registration.status, Date.now(), news);

  const warn = (text: string) => {
    const { status: first } = state.run.registration;
    const warning = maskText(secrets, text);
    tell(warning);
    // The warning is saved with the next bundle, so a restarted process repeats it.
    const warnings = new Warnings();
    for (const each of [...first.warning.split('\n').filter(Boolean), warning]) warnings.add(each);
    first.warning = warnings.text;
    bundler.setStatus(status());
  };

  const tail = new FileTail(path, { onChange: (change) => warn(describeChange(path, change)) });
  const { fileId, offset, fingerprint } = state;
  const held = fileId
    ? await tail.resume({ fileId, offset, fingerprint }, state.heldBytes)
    : Buffer.alloc(0);
  if (!held)
    warn(
      'The file that was being read is gone, cut or compressed. Anything added to it meanwhile is not logged.',
    );
  // Secrets are never stored, so those that the file declares are learned again.
  const learn = learningFrom(secrets);
  if (text) for await (const chunk of tail.readAgain()) learn(chunk);
  if (held) write(text ? text.resume(held) : held);
  if (finish) await tail.finish();
  if (!finish && !statOf(path)) tell(`Waiting for ${quote(path)}, which is not there yet.`);

  for (let heartbeatDueMs = 0; !signal.aborted && !state.ended;) {
    const chunk = await tail.read();
    // Only `learn` has seen the earlier bytes, so only it finds an `::add-mask::` marker split by a restart.
    if (chunk && text) learn(chunk);
    if (chunk) write(chunk);
    else if (finish) {
      await tail.close();
      bundler.write(stream, text ? text.end().data : plain.end());
      bundler.end(stream);
      bundler.setLastStatus(() => status(endingOf({ exitCode: 0 }, [stream], clock.nowMs())));
    }
    if (clock.nowMs() >= heartbeatDueMs) bundler.setStatus(status());
    if (bundler.isEmpty) {
      if (!chunk) await clock.sleep(POLL_MS, signal);
      continue;
    }

    const { hasNews } = bundler;
    const batch = bundler.take(Infinity);
    if (batch.status) heartbeatDueMs = clock.nowMs() + HEARTBEAT_MS;
    if (hasNews) {
      const { entryCount, sequence, ended } = stream;
      Object.assign(state, tail.position, {
        heldBytes: (text || plain).heldBytes,
        maskedBytes: Math.max(0, plain.maskedTo),
        entryCount,
        sequence,
        ended,
        bundle: Buffer.concat(packBatch(batch)),
      });
      await save();
    }
    await send(batch);
    batch.release();
  }
  await tail.close();
}
