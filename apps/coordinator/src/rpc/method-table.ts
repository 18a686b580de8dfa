// Every RPC method: what its caller needs, and what does the work.

import { DEFAULT_REALM, parseTreePath, splitPath } from '@logdog/names';
import { type logdog, METHODS } from '@logdog/wire';
import type { AccessService } from '../access/access-service.ts';
import type { Need } from '../access/gate.ts';
import { toBrowse, toRead, toReadAll, toReadStream } from '../access/needs.ts';
import type { AdminService } from '../admin/admin-service.ts';
import { type Deletion, isHashId } from '../lifecycle/deletion.ts';
import type { ArchiveLeases } from '../lifecycle/leases.ts';
import type { Services } from '../lifecycle/services.ts';
import type { Browser } from '../reading/browser.ts';
import type { LinesService } from '../reading/lines-service.ts';
import type { LogsService } from '../reading/logs-service.ts';
import type { RunsService } from '../reading/runs-service.ts';
import type { TreeList } from '../reading/tree-list.ts';
import type { Intake } from '../writing/intake.ts';
import type { Registration } from '../writing/registration.ts';
import type { RpcMethods } from './methods.ts';

interface Handlers {
  access: AccessService;
  admin: AdminService;
  batch: (request: logdog.BatchRequest) => Promise<logdog.BatchResponse>;
  browser: Browser;
  deletion: Deletion;
  intake: Intake;
  leases: ArchiveLeases;
  lines: LinesService;
  logs: LogsService;
  registration: Registration;
  runs: RunsService;
  services: Services;
  tree: TreeList;
}

const toRegister = ({ project, realm }: logdog.RegisterPrefixRequest): Need => ({
  role: 'writer',
  project,
  realm: realm || DEFAULT_REALM,
});
const toList = ({ project, pathBase }: logdog.ListRequest) =>
  toBrowse({ project, prefix: splitPath(pathBase).prefix });
const toPurge = (request: logdog.SetPurgedRequest): Need => ({
  ...toReadStream(request),
  role: 'admin',
});
/** A hash does not mean the run that has it for a name. */
const toDelete = ({ project, prefix }: logdog.DeletePrefixRequest): Need => ({
  role: 'admin',
  project,
  prefix: isHashId(prefix) ? undefined : prefix,
});

export function serveMethods(methods: RpcMethods, handlers: Handlers): RpcMethods {
  const { access, admin, browser, deletion, leases, lines, logs, runs, services, tree } = handlers;
  return methods
    .serve(METHODS.publish, 'own proof', (q) => handlers.intake.acceptMessages(q))
    .serve(METHODS.registerPrefix, toRegister, (q) => handlers.registration.registerPrefix(q))
    .serve(METHODS.get, toReadStream, (q, call) => logs.get(q, call))
    .serve(METHODS.tail, toReadStream, (q, { caller }) => logs.tail(q, caller))
    .serve(METHODS.query, toReadStream, (q, { caller }) => logs.query(q, caller))
    .serve(
      METHODS.browse,
      (q) => toBrowse(parseTreePath(q.path)),
      (q, { caller }) => browser.browse(q, caller),
    )
    .serve(METHODS.list, toList, (q, { caller }) => tree.list(q, caller))
    .serve(METHODS.listRuns, toReadAll, (q) => runs.listRuns(q))
    .serve(METHODS.getRun, toRead, (q) => runs.getRun(q))
    .serve(METHODS.listStreams, toRead, (q, { caller }) => runs.listStreams(q, caller))
    .serve(METHODS.getStream, toReadStream, (q, { caller }) => runs.getStream(q, caller))
    .serve(METHODS.readLines, toReadStream, (q, call) => lines.readLines(q, call))
    .serveStream(METHODS.follow, toReadStream, (q, call) => lines.follow(q, call))
    .serve(METHODS.deletePrefix, toDelete, (q, { caller }) => deletion.deletePrefix(q, caller))
    .serve(METHODS.setPurged, toPurge, (q, { caller }) => admin.setPurged(q, caller))
    .serve(METHODS.registerStream, 'service', (q) => services.registerStream(q))
    .serve(METHODS.loadStream, 'service', (q) => services.loadStream(q))
    .serve(METHODS.terminateStream, 'service', (q) => services.terminateStream(q))
    .serve(METHODS.archiveStream, 'service', (q) => services.archiveStream(q))
    .serve(METHODS.updateRun, 'service', (q) => services.updateRun(q))
    .serve(METHODS.batch, 'service', handlers.batch)
    .serve(METHODS.leaseArchiveTasks, 'service', (q) => leases.lease(q))
    .serve(METHODS.deleteArchiveTasks, 'service', (q) => leases.delete(q))
    .serve(METHODS.listQueues, 'admin', () => admin.listQueues())
    .serve(METHODS.listTasks, 'admin', (q) => admin.listTasks(q))
    .serve(METHODS.retryTasks, 'admin', (q) => admin.retryTasks(q))
    .serve(METHODS.purgeTasks, 'admin', (q, { caller }) => admin.purgeTasks(q, caller))
    .serve(METHODS.whoAmI, 'identity', (_, { caller }) => access.whoAmI(caller))
    .serve(METHODS.createToken, 'identity', (q, { caller }) => access.createToken(q, caller))
    .serve(METHODS.listTokens, 'identity', (q, { caller }) => access.listTokens(q, caller))
    .serve(METHODS.revokeToken, 'identity', (q, { caller }) => access.revokeToken(q, caller));
}
