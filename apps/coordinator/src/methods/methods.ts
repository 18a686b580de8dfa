// Every method of the coordinator: what its caller needs, and the call that does the work. REST, pRPC,
// gRPC and the pages parse a request, call a method here, and format its answer.

import {
  type Admitted,
  type Need,
  type RoleNeed,
  toBrowse,
  toRead,
  toReadAll,
  toReadStream,
  toSearch,
  toWrite,
} from '@logdog/access';
import { asField } from '@logdog/base';
import { type Caller, MAX_PAGE_BYTES, runView } from '@logdog/catalog';
import {
  type FailuresWanted,
  listJobs,
  listTests,
  type RunFilter,
  type TestsWanted,
} from '@logdog/failures';
import type { ArchiveUpload, StreamUpload } from '@logdog/ingest';
import { inProject, parseTreePath, type RunPath, splitPath, type StreamPath } from '@logdog/names';
import type { DiffRequest, RowsWanted, SearchRequest, TextWanted, Viewed } from '@logdog/query';
import { type BlocksWanted, redeem, runAt, type SignedGrant, Snapshot } from '@logdog/reading';
import { isHashId } from '@logdog/upkeep';
import { logdog, type MessageType, type METHODS } from '@logdog/wire';
import type { Arrival } from './arrival.ts';
import type { Libraries } from './libraries.ts';

type Call = Arrival & { caller: Admitted };

/** A method admits its caller before it does anything else. */
type Guarded<Input, Output> = (input: Input, arrival: Arrival) => Promise<Output>;

/** A method that serves an RPC may return its answer already encoded, or undefined for an empty answer. */
type Serving<Rpc> = Rpc extends {
  request: { decode(bytes: never): infer Request };
  response: MessageType<unknown, infer Answer>;
}
  ? | Guarded<Request, Answer | AsyncIterable<Answer> | Buffer>
    | ((input: Request, arrival: Arrival) => Promise<void>)
  : never;
export type RpcMethods = { [Key in keyof typeof METHODS]: Serving<(typeof METHODS)[Key]> };

const MIB = 1024 * 1024;
/** The JSON and text formats make an object of every line, and 16 MiB of short lines would stall the server. */
const TRANSCODED = { usualBytes: MIB, maxBytes: MIB };
const GET_SIZES = {
  binary: { usualBytes: 16 * MIB, maxBytes: 16 * MIB },
  grpc: { usualBytes: MAX_PAGE_BYTES, maxBytes: 16 * MIB },
  json: TRANSCODED,
  text: TRANSCODED,
};

const toList = ({ project, pathBase }: logdog.ListRequest) =>
  toBrowse({ project, prefix: splitPath(pathBase).prefix });
const toView = ({ path, finding }: Viewed & Pick<RowsWanted, 'finding'>) =>
  (finding?.isDiff ? toReadAll : toRead)(path);
const asAdmin = (need: RoleNeed): Need => ({ ...need, role: 'admin' });
/** A prefix that has the form of a hash does not mean the run of that name, so that run's realm does not count. */
const toDelete = ({ project, prefix }: RunPath) =>
  asAdmin(toRead({ project, prefix: isHashId(prefix) ? undefined : prefix }));

export type Methods = ReturnType<typeof createMethods>;

export function createMethods(libraries: Libraries) {
  const { access, admin, browser, deletion, intake, leases, lifecycle, lines, logs, runs } =
    libraries;
  const { blocks, catalog, clock, explanations, gate, reader, searches, uploads, views } =
    libraries;

  /** This is the whole pipeline of a request: find the rule, admit the caller, and call. */
  function method<Input, Output>(
    needs: Need | ((input: NoInfer<Input>) => Need),
    work: (input: Input, call: Call) => Promise<Output>,
  ): Guarded<Input, Output> {
    return async (input, arrival) => {
      const caller = await gate.admit(arrival, typeof needs === 'function' ? needs(input) : needs);
      return work(input, { ...arrival, caller });
    };
  }

  const rpc = {
    publish: method('own proof', (q) => intake.acceptMessages(q)),
    registerPrefix: method(toWrite, (q) => libraries.registration.registerPrefix(q)),
    get: method(toReadStream, (q, call) => logs.get(q, call, GET_SIZES[call.answerAs ?? 'binary'])),
    tail: method(toReadStream, (q, { caller }) => logs.tail(q, caller)),
    query: method(toReadStream, (q, { caller }) => logs.query(q, caller)),
    browse: method(
      (q) => toBrowse(parseTreePath(q.path)),
      (q, { caller }) => browser.browse(q, caller),
    ),
    list: method(toList, (q, { caller }) => libraries.tree.list(q, caller)),
    listRuns: method(toReadAll, (q) => runs.listRuns(q)),
    getRun: method(toRead, (q) => runs.getRun(q)),
    listStreams: method(toRead, (q, { caller }) => runs.listStreams(q, caller)),
    getStream: method(toReadStream, (q, { caller }) => runs.getStream(q, caller)),
    readLines: method(toReadStream, (q, call) => lines.readLines(q, call)),
    follow: method(toReadStream, (q, call) => lines.follow(q, call)),
    deletePrefix: method(toDelete, (q, { caller }) => deletion.deletePrefix(q, caller)),
    setPurged: method(
      (q) => asAdmin(toReadStream(q)),
      (q, { caller }) => admin.setPurged(q, caller),
    ),
    registerStream: method('service', (q) => lifecycle.registerStream(q)),
    loadStream: method('service', (q) => lifecycle.loadStream(q)),
    terminateStream: method('service', (q) => lifecycle.terminateStream(q)),
    archiveStream: method('service', (q) => lifecycle.archiveStream(q)),
    updateRun: method('service', (q) => lifecycle.updateRun(q)),
    batch: method('service', (q) => libraries.runBatch(q)),
    leaseArchiveTasks: method('service', (q) => leases.lease(q)),
    deleteArchiveTasks: method('service', (q) => leases.delete(q)),
    listQueues: method('admin', () => admin.listQueues()),
    listTasks: method('admin', (q) => admin.listTasks(q)),
    retryTasks: method('admin', (q) => admin.retryTasks(q)),
    purgeTasks: method('admin', (q, { caller }) => admin.purgeTasks(q, caller)),
    whoAmI: method('identity', (_, { caller }) => access.whoAmI(caller)),
    createToken: method('identity', (q, { caller }) => access.createToken(q, caller)),
    listTokens: method('identity', (q, { caller }) => access.listTokens(q, caller)),
    revokeToken: method('identity', (q, { caller }) => access.revokeToken(q, caller)),
  } satisfies Omit<RpcMethods, 'checkHealth' | 'watchHealth'>;

  const describe = (path: StreamPath, caller: Caller) =>
    runs.getStream(new logdog.GetStreamRequest(inProject(path)), caller);

  // The methods below have no RPC yet.
  return {
    ...rpc,
    listProjects: method('some project', (q: { cursor: string; limit: number }, { caller }: Call) =>
      browser.listProjects(q.cursor, q.limit, caller),
    ),
    ownRights: (arrival: Arrival) => gate.rightsOf(arrival),
    checkReader: method<RunPath, undefined>(toRead, async () => undefined),
    openLogs: method(
      (q) => toBrowse(q.path),
      async (q: Parameters<typeof runAt>[1], { caller }: Call) => ({
        caller,
        run: await runAt(catalog, q, caller),
      }),
    ),
    readBlocks: method(
      (q) => toBrowse(q.path),
      (q: BlocksWanted, { caller, signal }: Call) => blocks.read(q, caller, signal),
    ),
    readBytes: method(toRead, async (path: StreamPath, { caller }: Call) => {
      const { run, stream } = await catalog.getStream(path, caller);
      return Snapshot.take(reader, run, stream, clock.nowMs());
    }),
    readSigned: method('own proof', async (q: StreamPath & SignedGrant & { signature: string }) =>
      libraries.originals.open(await redeem(catalog, q, clock.nowMs()), q.object),
    ),
    search: method(
      (q) => toSearch(toRead(q)),
      (q: SearchRequest, { signal }: Call) => searches.search(q, signal),
    ),
    diff: method(
      (q) => toSearch(toReadAll(q)),
      (q: DiffRequest, { signal }: Call) => libraries.diffs.diff(q, signal),
    ),
    viewRows: method(toView, (q: Viewed & RowsWanted, call: Call) =>
      views.rows({ ...q, ...call }, q),
    ),
    viewText: method(toView, (q: Viewed & TextWanted, call: Call) =>
      views.text({ ...q, ...call }, q),
    ),
    viewErrors: method(
      (q) => toRead(q.path),
      (q: Viewed & { wantsCause: boolean }, call: Call) =>
        explanations.errors({ ...q, ...call }, q.wantsCause),
    ),
    why: method(
      (q) => toRead(q.path),
      (q: Viewed, call: Call) => explanations.why({ ...q, ...call }),
    ),
    whyOwnRun: method('own proof', async (q: Viewed & { secret: Buffer }, call: Call) =>
      explanations.why(
        { ...q, ...call, caller: await gate.admitOwner(call, q.path, q.secret) },
        true,
      ),
    ),
    listFailures: method(toReadAll, (q: FailuresWanted) => libraries.failures.list(q)),
    listTests: method(toRead, (q: TestsWanted) => listTests(catalog, q)),
    listJobs: method(toReadAll, (q: RunFilter) => listJobs(catalog, q)),
    /** A bundle's secret is its own proof, which the intake checks, so the gate has nothing to decide. */
    postBundle: (bundle: Buffer) => intake.accept(bundle),
    writeStream: method(toWrite, async (q: StreamUpload, { caller }: Call) => {
      await uploads.write(q);
      return describe(q, caller);
    }),
    importArchive: method(toWrite, async (q: ArchiveUpload, { caller }: Call) =>
      describe(await uploads.import(q), caller),
    ),
    /** Returns the run only to a caller who may read it. */
    setExitCode: method(
      (q) => ({ ...toRead(q), role: 'writer' }),
      async (q: RunPath & { readExitCode: () => Promise<number> }, { caller }: Call) => {
        const run = await libraries.uploadedRuns.setExitCode(q, await q.readExitCode());
        return caller.mayRead(q.project) ? runView(run, clock.nowMs()) : undefined;
      },
    ),
    deleteRun: method(
      (q) => asAdmin(toRead(q)),
      (q: RunPath, { caller }: Call) => deletion.deleteRun(q, caller),
    ),
    verify: method('admin', (path: string, { signal }: Call) =>
      libraries.verifier(signal).start(asField('path', () => parseTreePath(path))),
    ),
  };
}
