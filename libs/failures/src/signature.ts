import { hashId } from '@logdog/names';
import type { logdog } from '@logdog/wire';
import { endingOf } from './ending.ts';
import { stableMessage } from './ranking/stable-text.ts';
import type { Traits } from './ranking/traits.ts';

/** With 12 hex digits, two of a project's 100,000 failures share a signature about once in 50,000 projects. */
const DIGITS = 12;

export const hashOfTraits = (texts: string[]) => hashId(texts.join('\n')).slice(0, DIGITS);

/** `traits` is absent for a run that printed nothing. `stream` is the one that has the cause, or that of a step which failed in silence. */
export function signatureOf(run: logdog.Run, traits?: Traits, stream?: string): string {
  const { texts = [], isVague = true } = traits ?? {};
  if (!isVague) return hashOfTraits(texts);
  const { command = [], tags = {}, steps = [] } = run.status ?? {};
  const words = steps.find(({ streams }) => streams.includes(stream ?? ''))?.command ?? command;
  const isOwnTag = (word: string) => word === tags.branch || word === tags.build;
  const what =
    words.length > 0
      ? words.map((word) => (isOwnTag(word) ? '' : stableMessage(word)))
      : [tags.job ?? ''];
  return hashOfTraits([...texts, endingOf(run).text, ...what]);
}
