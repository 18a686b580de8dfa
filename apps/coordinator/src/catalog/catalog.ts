import { LogDogError, quote } from '@logdog/base';
import { formatPath, hashId, type RunPath, streamHashId } from '@logdog/names';
import {
  type Database,
  keyAfter,
  keysUnder,
  scanAll,
  type StreamKey,
  type Transaction,
  type Unsubscribe,
} from '@logdog/storage';
import { encode, logdog, type logpb } from '@logdog/wire';
import { NameIndex } from './name-index.ts';

const { RunRecord, StreamLink, StreamRecord } = logdog.store;

export type Run = logdog.store.RunRecord;
export type Stream = logdog.store.StreamRecord & { desc: logpb.LogStreamDescriptor };

type Source = Pick<Transaction, 'get'>;

// Projects have no limit on their length, so keys hold their hashes too.
const runKey = ({ project, prefix }: RunPath) => `run/${hashId(project)}/${hashId(prefix)}`;
const streamKey = ({ runId, id }: StreamKey) => `stream/${runId}/${id}`;
const linkKey = (project: string, id: string) => `link/${hashId(project)}/${id}`;

export function keyOf(run: Run, name: string): StreamKey {
  return { runId: run.id, id: streamHashId({ prefix: run.prefix, name }) };
}

export function pathOf({ project, desc }: Stream): string {
  return formatPath({ project, prefix: desc.prefix, name: desc.name });
}

/** The records of runs and streams, and the only code that knows their keys. */
export class Catalog {
  constructor(private readonly database: Database) {}

  transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.transact(work);
  }

  async findRun(path: RunPath, source: Source = this.database): Promise<Run | undefined> {
    const value = await source.get(runKey(path));
    return value && RunRecord.decode(value);
  }

  /** The original's methods each have a code of their own for a run that is not there. */
  async getRun(
    path: RunPath,
    code: LogDogError['code'] = 'NOT_FOUND',
    source: Source = this.database,
  ): Promise<Run> {
    const run = await this.findRun(path, source);
    if (run) return run;
    const missing = quote(formatPath({ project: path.project, prefix: path.prefix }));
    throw new LogDogError(code, `There is no run ${missing}: see what there is with logdog ls.`);
  }

  async addRun(tx: Transaction, run: Run): Promise<void> {
    this.putRun(tx, run);
    await this.projects().add(tx, run.project);
    await this.prefixes(run.project).add(tx, run.prefix);
  }

  putRun(tx: Transaction, run: Run): void {
    tx.put(runKey(run), encode(RunRecord, run));
  }

  async findStream(key: StreamKey, source: Source = this.database): Promise<Stream | undefined> {
    const value = await source.get(streamKey(key));
    return value && (StreamRecord.decode(value) as Stream);
  }

  /** The run of the stream that now has this hash ID. */
  async findRunId(project: string, id: string, source: Source): Promise<string | undefined> {
    const value = await source.get(linkKey(project, id));
    return value && StreamLink.decode(value).runId;
  }

  async addStream(tx: Transaction, stream: Stream): Promise<void> {
    this.putStream(tx, stream);
    tx.put(linkKey(stream.project, stream.id), encode(StreamLink, { runId: stream.runId }));
    await this.streamNames(stream.runId).add(tx, stream.desc.name);
  }

  putStream(tx: Transaction, stream: Stream): void {
    tx.put(streamKey(stream), encode(StreamRecord, stream));
  }

  /** In the order of their hash IDs. */
  async *streamsOf({ id: runId }: Run, afterId = ''): AsyncGenerator<Stream> {
    const { end } = keysUnder(streamKey({ runId, id: '' }));
    const start = keyAfter(streamKey({ runId, id: afterId }));
    for await (const { value } of scanAll(this.database, { start, end })) {
      yield StreamRecord.decode(value) as Stream;
    }
  }

  projects(): NameIndex {
    return new NameIndex(this.database, 'project/');
  }

  prefixes(project: string): NameIndex {
    return new NameIndex(this.database, `prefix/${hashId(project)}/`);
  }

  streamNames(runId: string): NameIndex {
    return new NameIndex(this.database, `name/${runId}/`);
  }

  watchRun(path: RunPath, listener: () => void): Unsubscribe {
    return this.database.watch(runKey(path), listener);
  }

  watchStream(key: StreamKey, listener: () => void): Unsubscribe {
    return this.database.watch(streamKey(key), listener);
  }
}
