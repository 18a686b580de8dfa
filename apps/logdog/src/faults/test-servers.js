// The real services in a simulated world: as one process, or with collectors apart behind a queue.

import { startArchivist } from '@logdog/archivist';
import { createLocalTasks, RemoteCoordinator } from '@logdog/backends';
import { isTransient } from '@logdog/base';
import { startCollector } from '@logdog/collector';
import { Coordinator } from '@logdog/coordinator';
import { SectionJobs } from '@logdog/sections';
import { createLogger, Metrics } from '@logdog/telemetry';
import { encode, MAX_BUNDLE_BYTES, METHODS, openBundle } from '@logdog/wire';
import { SECTIONS } from '../sections.ts';
import { BUILT_FOLDER } from '../test-server.js';
import { fileStagingOn } from './test-folder.js';
import { emptyDisk, storesOn } from './test-stores.js';

const TOPIC = 'projects/p/topics/t';

export class Servers {
  disk = emptyDisk();
  /** Bundles that the queue has taken, and no collector has. */
  queued = 0;

  constructor(world, { isQueue }) {
    Object.assign(this, { world, isQueue });
    this.logger = createLogger('error', {
      write: (line) =>
        /"audit"|Simulated trouble|is dead/.test(line) || (world.failure ??= new Error(line)),
    });
    this.collectors = isQueue ? [0, 1].map((at) => this.startCollector(at)) : [];
    this.coordinator = this.startCoordinator();
  }

  /** Kills one, and starts another after a while. */
  async crash() {
    const { world, collectors } = this;
    const at = world.below(collectors.length + 1);
    const victim = collectors[at] ?? this.coordinator;
    if (!victim.isAlive) return;
    victim.kill();
    await world.clock.sleep(world.below(world.pick([100, 5000, 200_000])));
    if (collectors[at]) collectors[at] = this.startCollector(at);
    else this.coordinator = this.startCoordinator();
  }

  /** As a client's `Connection`. */
  connectionOf({ via }) {
    const call = async (method, fields) => {
      const bytes = encode(method.request, fields);
      const ask = () =>
        this.coordinator.serve(() =>
          this.coordinator.methods.get(method.name).unary(bytes, this.arrival()),
        );
      return method.response.decode(
        await via(method.name, ask, { mayRepeat: method === METHODS.publish }),
      );
    };
    const postBundle = async (body) => {
      await call(METHODS.publish, { topic: TOPIC, messages: [{ data: Buffer.concat(body) }] });
      return { gatherMs: this.isQueue ? 0 : this.world.pick([0, 800]) };
    };
    return { host: 'http://simulated', isLoopback: true, call, postBundle };
  }

  /** One call of `Follow`, which fails if its coordinator dies. */
  async *follow(fields) {
    const { coordinator } = this;
    const { name, request, response } = METHODS.follow;
    const messages = coordinator.methods
      .get(name)
      .streaming(encode(request, fields), this.arrival());
    for (let next; !(next = await coordinator.serve(() => messages.next())).done;)
      yield response.decode(next.value);
  }

  arrival() {
    return { signal: new AbortController().signal, answerAs: 'binary', baseUrl: '' };
  }

  environmentOf(self) {
    return {
      ...storesOn(this.disk, self.via),
      clock: self.clock,
      logger: this.logger,
      metrics: new Metrics(),
      config: {},
      storeNames: [],
      builtFolder: BUILT_FOLDER,
    };
  }

  /** With the archivist and the tasks. */
  startCoordinator() {
    const self = this.world.process('coordinator');
    const environment = this.environmentOf(self);
    const tasks = createLocalTasks(
      environment.database,
      self.clock,
      this.logger,
      environment.metrics,
    );
    const { isQueue } = this;
    const publish = isQueue
      ? (bundle) => this.enqueue(self, bundle)
      : (bundle) => self.collect(bundle);
    Object.assign(environment, {
      tasks: tasks.dispatcher,
      transport: {
        topic: TOPIC,
        maxBytes: MAX_BUNDLE_BYTES,
        isQueue,
        publish,
        subscribe: (handler) => (self.collect = handler),
      },
    });
    const crash = () => this.world.spawn(() => this.crash());
    if (!isQueue) environment.staging = fileStagingOn(this.disk.files, this.world, self, crash);
    const { rpc: methods, services } = new Coordinator(environment);
    const coordinator = isQueue ? this.remoteOf(self) : services;
    startArchivist({
      ...environment,
      coordinator,
      sections: new SectionJobs(SECTIONS, BUILT_FOLDER),
    });
    if (!isQueue) startCollector({ ...environment, coordinator });
    // What the last one was running waits for its lease to end, as with several replicas.
    tasks.start();
    return Object.assign(self, { methods, staging: environment.staging });
  }

  startCollector(at) {
    const self = this.world.process(`collector ${at}`);
    const transport = { subscribe: (handler) => (self.collect = handler) };
    startCollector({ ...this.environmentOf(self), transport, coordinator: this.remoteOf(self) });
    return self;
  }

  /** The real one, with its cache and its retries, on a simulated connection. */
  remoteOf(self) {
    const remote = new RemoteCoordinator('http://simulated', self.clock, []);
    return Object.assign(remote, { connection: this.connectionOf(self) });
  }

  enqueue({ via }, { message }) {
    const copy = Buffer.from(message);
    return via('publish', () => this.world.spawn(() => this.deliver(copy)), { mayRepeat: true });
  }

  /** Until a collector takes it or refuses it, in any order, and now and then very late. */
  async deliver(message) {
    const { world } = this;
    this.queued++;
    for (let isTaken = false; !isTaken;) {
      await world.clock.sleep(
        1 + world.below(world.strikes('backlog', world.rates.stall) ? 3_600_000 : 200),
      );
      const collector = world.pick(this.collectors);
      isTaken = await collector
        .serve(async () => collector.collect(await openBundle(message)))
        .then(
          () => true,
          (error) => !isTransient(error),
        );
      if (!isTaken) await world.clock.sleep(10_000);
    }
    this.queued--;
  }
}
