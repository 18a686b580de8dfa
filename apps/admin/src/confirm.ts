import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { invalidArgument, LogDogError } from '@logdog/base';

/** Asks before something that cannot be undone, and throws unless the answer is yes. */
export async function confirm(action: string, { yes = false }: { yes?: boolean }): Promise<void> {
  if (yes) return;
  if (!process.stdin.isTTY)
    throw invalidArgument(`This would ${action} for good: add --yes to go ahead.`);
  process.stderr.write(`logdog: This will ${action} for good. Go ahead? [y/N] `);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const [answer] = (await Promise.race([once(lines, 'line'), once(lines, 'close')])) as string[];
  lines.close();
  if (!/^y(es)?$/i.test(answer?.trim() ?? ''))
    throw new LogDogError('ABORTED', 'Nothing was deleted.');
}
