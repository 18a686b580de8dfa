import { type Caller, COORDINATOR_SERVICES, type Environment, ENVIRONMENT } from '@logdog/service';
import { METHODS } from '@logdog/wire';
import { Global, Inject, Module, type OnModuleInit } from '@nestjs/common';
import { AdminService } from './admin/admin-service.ts';
import { VerifyRoute } from './admin/verify-route.ts';
import { Catalog } from './catalog/catalog.ts';
import { requireAdmin } from './catalog/runs.ts';
import { CoordinatorController } from './coordinator-controller.ts';
import { Deletion } from './lifecycle/deletion.ts';
import { Expiry } from './lifecycle/expiry.ts';
import { Retention } from './lifecycle/retention.ts';
import { Services } from './lifecycle/services.ts';
import { APPLY_RETENTION, ERASE_RUN, EXPIRE_RUN } from './lifecycle/tasks.ts';
import { LogsSite } from './pages/logs-site.ts';
import { PrpcServer } from './prpc/prpc-server.ts';
import { Browser } from './reading/browser.ts';
import { LogsService } from './reading/logs-service.ts';
import { StreamReader } from './reading/stream-reader.ts';
import { Registration } from './registration.ts';

/** A method that returns nothing answers with an empty message. */
function forAdmins<Q, R>(method: (request: Q) => Promise<R>) {
  return async (request: Q, { caller }: { caller: Caller }) => {
    requireAdmin(caller);
    return (await method(request)) ?? {};
  };
}

function assemble(environment: Environment) {
  const catalog = new Catalog(environment.database);
  const reader = new StreamReader(catalog, environment);
  const browser = new Browser(catalog, environment);
  const logs = new LogsService(catalog, reader, environment.archives);
  const admin = new AdminService(catalog, environment);
  const expiry = new Expiry(catalog, environment);
  const registration = new Registration(catalog, expiry, environment);
  const deletion = new Deletion(catalog, registration, environment);
  const retention = new Retention(catalog, deletion, environment);

  environment.tasks.handle(EXPIRE_RUN, (task) => expiry.check(task));
  environment.tasks.handle(ERASE_RUN, ({ runId }) => deletion.erase(runId));
  environment.tasks.handle(APPLY_RETENTION, (task, { signal }) => retention.sweep(task, signal));
  return {
    registration,
    retention,
    services: new Services(catalog, expiry, environment),
    site: new LogsSite(catalog, reader, browser, environment),
    verify: new VerifyRoute(catalog, environment),
    prpc: new PrpcServer(environment.identify)
      .serve(METHODS.registerPrefix, (request) => registration.registerPrefix(request))
      .serve(METHODS.get, (request, call) => logs.get(request, call))
      .serve(METHODS.tail, (request, { caller }) => logs.tail(request, caller))
      .serve(METHODS.query, (request, { caller }) => logs.query(request, caller))
      .serve(METHODS.browse, (request, { caller }) => browser.browse(request, caller))
      .serve(
        METHODS.deletePrefix,
        forAdmins((request) => deletion.deletePrefix(request)),
      )
      .serve(
        METHODS.setPurged,
        forAdmins((request) => admin.setPurged(request)),
      )
      .serve(
        METHODS.listQueues,
        forAdmins(() => admin.listQueues()),
      )
      .serve(
        METHODS.listTasks,
        forAdmins((request) => admin.listTasks(request)),
      )
      .serve(
        METHODS.retryTasks,
        forAdmins((request) => admin.retryTasks(request)),
      )
      .serve(
        METHODS.purgeTasks,
        forAdmins((request) => admin.purgeTasks(request)),
      ),
  };
}

type Parts = ReturnType<typeof assemble>;
const PARTS = Symbol('Parts');
const part = (name: keyof Parts) => ({
  inject: [PARTS],
  useFactory: (parts: Parts) => parts[name],
});

/** Global, so that the other services' modules get its one export without importing this app. */
@Global()
@Module({
  controllers: [CoordinatorController],
  providers: [
    { provide: PARTS, inject: [ENVIRONMENT], useFactory: assemble },
    { provide: Registration, ...part('registration') },
    { provide: PrpcServer, ...part('prpc') },
    { provide: LogsSite, ...part('site') },
    { provide: VerifyRoute, ...part('verify') },
    { provide: COORDINATOR_SERVICES, ...part('services') },
  ],
  exports: [COORDINATOR_SERVICES],
})
export class CoordinatorModule implements OnModuleInit {
  constructor(@Inject(PARTS) private readonly parts: Parts) {}

  onModuleInit(): Promise<void> {
    return this.parts.retention.start();
  }
}
