import { AccessService, Gate, Identities, Provider, Sessions, Tokens } from '@logdog/access';
import type { Clock } from '@logdog/base';
import {
  APPLY_RETENTION,
  Catalog,
  DIGEST_RUN,
  ERASE_RUN,
  EXPIRE_RUN,
  Expiry,
  runBatch,
  RunsService,
  StreamLifecycle,
  takingTurns,
  TreeBrowser,
  TreeList,
} from '@logdog/catalog';
import type { Config } from '@logdog/config';
import {
  Digests,
  Examiner,
  Explanations,
  FailureLists,
  GoodRuns,
  TestReports,
} from '@logdog/failures';
import { Intake, Quotas, Registration, UploadedRuns, Uploads } from '@logdog/ingest';
import {
  Baselines,
  Diffs,
  Indexer,
  MatchLists,
  Outlines,
  ScanPool,
  Scopes,
  Searches,
  SegmentCache,
  StreamScans,
  ViewLoader,
  Views,
} from '@logdog/query';
import {
  Audience,
  BlockReader,
  Follower,
  LinesService,
  LogsService,
  OriginalArchives,
  StreamReader,
} from '@logdog/reading';
import type { SectionJobs } from '@logdog/sections';
import { DATA_FORMAT, type Ports } from '@logdog/storage';
import type { QueueAdmin, Tasks } from '@logdog/tasks';
import type { Logger, Metrics } from '@logdog/telemetry';
import {
  addCensus,
  AdminService,
  ArchiveLeases,
  Deletion,
  DigestRenewal,
  Renewal,
  Retention,
  type SharedFormat,
  Upgrades,
  Verifier,
} from '@logdog/upkeep';
import type { logdog } from '@logdog/wire';

export interface CoordinatorParts extends Ports {
  tasks: Tasks;
  queues: QueueAdmin;
  /** The names of the stores that collectors and archivists must use too. */
  storeNames: string[];
  /** The folder of the built program, which has the code for threads. */
  builtFolder: URL;
  sections: SectionJobs;
  sharedFormat?: SharedFormat;
  config: Config;
  clock: Clock;
  logger: Logger;
  metrics: Metrics;
}

export type Libraries = ReturnType<typeof createLibraries>;

/** Creates the libraries' objects, each with only what it uses, and registers the coordinator's task handlers. */
export function createLibraries(parts: CoordinatorParts) {
  const { database, staging, archives, transport, tasks, queues } = parts;
  const { config, clock, logger, metrics } = parts;

  const catalog = new Catalog(database);
  const expiry = new Expiry(catalog, tasks, clock, staging);
  const lifecycle = new StreamLifecycle(catalog, expiry, tasks, clock, config);

  const tokens = new Tokens(database, clock, logger);
  const identities = new Identities(tokens, config, clock);
  const gate = new Gate(catalog, identities, config, clock, metrics);
  const access = new AccessService(tokens, gate, config, clock);

  const reader = new StreamReader(catalog, staging, archives);
  // Only a backend that replicas share has a shared mark of its format.
  const hasReplicas = parts.sharedFormat !== undefined;
  const audience = new Audience(catalog, hasReplicas, clock);
  const follower = new Follower(catalog, reader, staging, audience, metrics, clock);

  const quotas = new Quotas(catalog, config, clock);
  const registration = new Registration(catalog, expiry, tasks, quotas, transport, clock, config);
  const intake = new Intake(
    catalog,
    expiry,
    reader,
    audience,
    quotas,
    transport,
    clock,
    config,
    logger,
  );
  const uploadedRuns = new UploadedRuns(catalog, registration, expiry, tasks, quotas, clock);

  const pool = new ScanPool(parts.builtFolder, clock);
  const searching = { scans: new StreamScans(reader, archives), pool, clock };
  const { sharedFormat } = parts;
  const indexer = new Indexer({
    ...{ catalog, archives, builder: parts.sections, clock, logger, metrics },
    areAllCurrent:
      sharedFormat && (async () => ((await sharedFormat.formatVersion()) ?? 0) >= DATA_FORMAT),
  });
  const segments = new SegmentCache(archives);
  const scopes = new Scopes({ catalog, segments, noteDamage: indexer.noteDamage });
  const baselines = new Baselines(catalog, reader, archives, searching);
  const outlines = new Outlines(reader, archives);
  const loader = new ViewLoader(catalog, reader, follower, outlines, clock);
  const matches = new MatchLists(searching, baselines);

  const reports = new TestReports(reader, clock);
  const examiner = new Examiner(
    loader,
    new GoodRuns(catalog, matches, loader, clock),
    reports,
    clock,
  );
  const digests = new Digests(catalog, loader, examiner, reports, clock);

  const deletion = new Deletion(
    catalog,
    (runId) => intake.settled(runId),
    tasks,
    staging,
    archives,
    logger,
  );
  const retention = new Retention(catalog, deletion, tasks, clock, config, logger);
  const renewals = [
    new Renewal(catalog, parts.sections, archives, clock, logger),
    new DigestRenewal(catalog, digests, clock, logger),
  ];
  addCensus(catalog, queues, clock, logger, metrics);

  const inTurn = takingTurns();
  tasks.handle(EXPIRE_RUN, (task, { signal }) => inTurn(signal, () => expiry.check(task)));
  tasks.handle(ERASE_RUN, ({ runId }, { signal }) => inTurn(signal, () => deletion.erase(runId)));
  tasks.handle(DIGEST_RUN, (task, { attempt, signal }) =>
    inTurn(signal, () => digests.runTask(task, attempt, signal)),
  );
  tasks.handle(APPLY_RETENTION, (task, { signal }) => retention.sweep(task, signal));

  return {
    ...{ catalog, lifecycle, gate, access, reader, follower, registration, intake, uploadedRuns },
    ...{ pool, indexer, deletion, retention, clock },
    browser: new TreeBrowser(catalog, clock, archives),
    tree: new TreeList(catalog, archives),
    runs: new RunsService(catalog, clock, archives),
    runBatch: (request: logdog.BatchRequest) =>
      runBatch(lifecycle, request, parts.storeNames, logger),
    sessions: new Sessions(identities, tokens, access, config),
    provider: new Provider(config, clock),
    logs: new LogsService(catalog, reader, archives, clock),
    lines: new LinesService(catalog, reader, follower, clock, archives),
    blocks: new BlockReader(catalog, reader, follower, clock),
    originals: new OriginalArchives(archives, clock),
    uploads: new Uploads(uploadedRuns, intake, clock),
    searches: new Searches(scopes, searching),
    diffs: new Diffs(catalog, scopes, baselines, searching),
    views: new Views(loader, outlines, reader, matches, gate.limits.searches, clock),
    explanations: new Explanations(catalog, loader, examiner, digests, clock),
    failures: new FailureLists(catalog, clock),
    upgrades: new Upgrades({ catalog, archives }, renewals, parts.sharedFormat, clock, logger),
    admin: new AdminService(catalog, tasks, queues, logger),
    leases: new ArchiveLeases(catalog, queues),
    verifier: (signal: AbortSignal) => new Verifier(catalog, staging, archives, clock, signal),
  };
}
