import { COORDINATOR_SERVICES, type Environment, ENVIRONMENT } from '@logdog/service';
import { METHODS } from '@logdog/wire';
import { Global, Module } from '@nestjs/common';
import { Catalog } from './catalog/catalog.ts';
import { CoordinatorController } from './coordinator-controller.ts';
import { Lifecycle } from './lifecycle.ts';
import { LogsSite } from './pages/logs-site.ts';
import { PrpcServer } from './prpc/prpc-server.ts';
import { Browser } from './reading/browser.ts';
import { LogsService } from './reading/logs-service.ts';
import { StreamReader } from './reading/stream-reader.ts';
import { Registration } from './registration.ts';

function assemble(environment: Environment) {
  const catalog = new Catalog(environment.database);
  const reader = new StreamReader(catalog, environment);
  const browser = new Browser(catalog);
  const logs = new LogsService(catalog, reader);
  const registration = new Registration(catalog, environment);
  return {
    registration,
    lifecycle: new Lifecycle(catalog, environment),
    site: new LogsSite(catalog, reader, browser, environment),
    prpc: new PrpcServer()
      .serve(METHODS.registerPrefix, (request) => registration.registerPrefix(request))
      .serve(METHODS.get, (request, format) => logs.get(request, format))
      .serve(METHODS.tail, (request) => logs.tail(request))
      .serve(METHODS.query, (request) => logs.query(request))
      .serve(METHODS.browse, (request) => browser.browse(request)),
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
    { provide: COORDINATOR_SERVICES, ...part('lifecycle') },
  ],
  exports: [COORDINATOR_SERVICES],
})
export class CoordinatorModule {}
