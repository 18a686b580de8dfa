import { readLatest } from '@logdog/client';
import { parseStreamPath } from '@logdog/names';
import { type HostFlag, locate } from './locate.ts';
import { print } from './print.ts';

export async function latest(address: string, flags: HostFlag): Promise<void> {
  const { connection, path } = locate(address, flags);
  await print(await readLatest(connection, parseStreamPath(path)));
}
