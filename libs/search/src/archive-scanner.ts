// Searches many small archives in one task, as a task for each would cost more than its search does.

import { hasCode } from '@logdog/base';
import { Archive } from '@logdog/storage';
import { readerStateAt } from '@logdog/text/lines';
import { asBuffer } from '@logdog/wire';
import { addMarks } from './marks.ts';
import { patternOf } from './query.ts';
import { MAX_LINES, type ScanResult, type ScanTask, scanUnmarked } from './scanner.ts';

export interface SmallArchive extends Pick<ScanTask, 'stream' | 'hasNoWrappers' | 'endIndex'> {
  storedBytes: number;
}

export interface ArchivesTask extends Pick<ScanTask, 'query' | 'showing'> {
  archives: SmallArchive[];
  /** The archives, end to end. */
  bytes: Uint8Array;
}

/** What the scan of a whole archive found. */
export interface ArchiveResult extends Omit<ScanResult, 'state' | 'stoppedAt'> {
  blockCount: number;
  hasLoss: boolean;
}

/** Gives no result for an archive that cannot be opened, or that has too many lines to return. The caller must use `scan`. */
export async function scanArchives(task: ArchivesTask): Promise<(ArchiveResult | undefined)[]> {
  const results: (ArchiveResult | undefined)[] = [];
  let [offset, lineCount] = [0, 0];
  for (const archive of task.archives) {
    const bytes = asBuffer(task.bytes).subarray(offset, (offset += archive.storedBytes));
    const result = lineCount < MAX_LINES ? await scanOne(task, archive, bytes) : undefined;
    lineCount += result?.lines.length ?? 0;
    results.push(result);
  }
  addMarks(
    results.flatMap((result) => result?.lines ?? []),
    patternOf(task.query),
  );
  return results;
}

async function scanOne(
  { query, showing }: ArchivesTask,
  { stream, hasNoWrappers, endIndex }: SmallArchive,
  bytes: Buffer,
): Promise<ArchiveResult | undefined> {
  let blocks: ScanTask['blocks'];
  try {
    blocks = Archive.blocksIn(bytes).map((each) => ({ bytes: each, isPlain: false }));
  } catch (error) {
    if (hasCode(error, 'DATA_LOSS', 'FAILED_PRECONDITION')) return undefined;
    throw error;
  }
  const { state, stoppedAt, ...found } = await scanUnmarked({
    query,
    showing,
    stream,
    hasNoWrappers,
    endIndex,
    blocks,
    state: { reader: readerStateAt(), recent: [], lastMatch: 0 },
    doneLine: 0,
    isLast: true,
  });
  if (stoppedAt !== undefined) return undefined;
  return { ...found, blockCount: blocks.length, hasLoss: state.reader.hasLoss };
}
