import type { Rush } from '@logdog/base';
import { ARCHIVE_STREAM, CLEAN_STAGING, EXPORT_STREAM } from '@logdog/catalog';
import type { SectionJobs } from '@logdog/sections';
import type { ArchiveStore, LogSink, StagingStore } from '@logdog/storage';
import type { Tasks } from '@logdog/tasks';
import type { Logger, Metrics } from '@logdog/telemetry';
import type { CoordinatorServices } from '@logdog/wire';
import { Archivist } from './archivist.ts';
import { Exporter } from './exporter.ts';

interface ArchivistParts {
  tasks: Pick<Tasks, 'handle'>;
  staging: StagingStore;
  archives: ArchiveStore;
  /** Absent unless a project asks for its streams to be exported. */
  logSink: LogSink | undefined;
  coordinator: CoordinatorServices;
  sections: SectionJobs;
  /** It knows when a collector in the same process needs the cores. */
  rush?: Rush;
  logger: Logger;
  metrics: Metrics;
}

/** Registers the handlers for the archivist's three classes of task. */
export function startArchivist(parts: ArchivistParts): void {
  const { tasks, staging, archives, logSink, coordinator, sections, logger, metrics } = parts;
  const archivist = new Archivist(
    coordinator,
    sections,
    staging,
    archives,
    logger,
    metrics,
    parts.rush,
  );
  const exporter = new Exporter(coordinator, archives, logSink, metrics, logger);
  tasks.handle(ARCHIVE_STREAM, (task, { signal }) => archivist.archive(task, signal));
  tasks.handle(EXPORT_STREAM, (task, info) => exporter.export(task, info));
  tasks.handle(CLEAN_STAGING, (task) => archivist.cleanUp(task));
}
