import { LogDogError, messageOf, quote } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  ERASE_RUN,
  noSuchRun,
  type Run,
  SECOND_CLEAN_UP_MS,
} from '@logdog/catalog';
import { reviewFlakes } from '@logdog/failures';
import { checkName, checkProject, formatPath, hashId, type RunPath } from '@logdog/names';
import { archivePrefix, type ArchiveStore, type StagingStore } from '@logdog/storage';
import type { Tasks } from '@logdog/tasks';
import { audit, type Logger } from '@logdog/telemetry';
import type { logdog } from '@logdog/wire';

/** Whether a prefix looks like a hash ID, in which case DeletePrefix treats it as one. */
export const isHashId = (prefix: string) => /^[0-9a-f]{64}$/i.test(prefix);

/**
 * Deletes runs. One commit hides a run and frees its name. Its data is erased at once, and again later by a task
 * from that commit, in case of a crash or of a write that was under way.
 */
export class Deletion {
  constructor(
    private readonly catalog: Catalog,
    /** Resolves once the bundles of a run that this process is taking in have been stored or refused. */
    private readonly bundlesSettled: (runId: string) => Promise<void>,
    private readonly tasks: Tasks,
    private readonly staging: StagingStore,
    private readonly archives: ArchiveStore,
    private readonly logger: Logger,
  ) {}

  async deletePrefix(
    { project, prefix }: logdog.DeletePrefixRequest,
    { name }: Caller,
  ): Promise<void> {
    checkProject(project);
    checkName(prefix, 'prefix');
    const id = isHashId(prefix) ? prefix.toLowerCase() : hashId(prefix);
    if (!(await this.delete(project, id, name))) throw noSuchRun({ project, prefix });
  }

  async deleteRun(path: RunPath, { name }: Caller): Promise<void> {
    if (!(await this.delete(path.project, hashId(path.prefix), name))) throw noSuchRun(path);
  }

  /** Deletes the run if it exists and passes `onlyIf`, and returns whether it did. */
  async delete(
    project: string,
    prefixId: string,
    by: string,
    onlyIf?: (run: Run) => boolean,
  ): Promise<boolean> {
    const { tasks, logger } = this;
    const run = await this.catalog.transact(async (tx) => {
      const found = await this.catalog.findRunByHash(project, prefixId, tx);
      if (!found || onlyIf?.(found) === false) return undefined;
      await this.catalog.removeRun(tx, found);
      // The task has no tag, or erasing would cancel it, and no title, which would keep the run's name stored.
      tasks.add(tx, ERASE_RUN, { runId: found.id }, { delayMs: SECOND_CLEAN_UP_MS });
      return found;
    });
    if (!run) return false;
    audit(logger, 'run.delete', { run: formatPath(run), by });
    await this.bundlesSettled(run.id);
    await Promise.all([reviewFlakes(this.catalog, run), this.erase(run.id)]).catch(
      (cause: unknown) => {
        const message = `The run ${quote(formatPath(run))} is deleted, and its data will be erased later. ${messageOf(cause)}`;
        throw new LogDogError('UNAVAILABLE', message, { cause });
      },
    );
    return true;
  }

  async erase(runId: string): Promise<void> {
    const { tasks, staging, archives } = this;
    await tasks.cancel(runId);
    // A server of an older release deletes a run without its digest.
    await this.catalog.transact((tx) => this.catalog.digests.replace(tx, runId, {}));
    await this.catalog.removeStreams(runId);
    for await (const stream of staging.streams(runId)) await staging.remove(stream);
    for await (const name of archives.list(archivePrefix({ runId }))) await archives.delete(name);
    // This comes last, as it needs room on the disk.
    await staging.scrub(runId);
  }
}
