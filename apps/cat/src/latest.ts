import { print, tell } from '@logdog/base';
import { type HostFlag, locate, readLatest } from '@logdog/client';
import { parseStreamPath } from '@logdog/names';
import { describeGap } from '@logdog/wire';
import { EXIT_INCOMPLETE } from './cat.ts';

/** Returns the exit code. */
export async function latest(address: string, flags: HostFlag): Promise<number> {
  const { connection, path } = locate(address, flags);
  const { data, state } = await readLatest(connection, parseStreamPath(path));
  await print(data);
  const tail = state?.gaps.find(
    ({ firstIndex }) => state.empty || firstIndex > state.terminalIndex,
  );
  if (!tail) return 0;
  tell(`${path} is incomplete, so this may not be its last entry. ${describeGap(tail)}.`);
  return EXIT_INCOMPLETE;
}
