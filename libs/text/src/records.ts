// Lines of JSON or logfmt. Their keys come in any order, so their start may not say what they are about.

import { splitPrefix } from './prefixes.ts';
import { type Fields, isObject, normalised } from './fields/fields.ts';
import { FORMATS } from './fields/formats.ts';
import { withoutLabels } from './fields/labels.ts';

const RECORD_START = /^(?:[[,]? ?\{|[\w.@/-]{1,100}=)/;

/**
 * Returns a line without what CI systems and container tools put before it, if the rest starts as a record does.
 * The line may have been cut short.
 */
export function recordIn(line: string): string | undefined {
  const own = splitPrefix(withoutLabels(line).text).indented.trim();
  return RECORD_START.test(own) ? own : undefined;
}

/** Returns a record's message or, if it has none, that of the error which it reports. */
export function messageIn({ message, err, error = err }: Fields): string | undefined {
  return [message, isObject(error) ? error.message : error].find(
    (each): each is string => typeof each === 'string' && each !== '',
  );
}

/** Returns the message of a line that is a record, and any other line as it is. */
export function gistOf(line: string): string {
  const record = recordIn(line) ?? '';
  const given = FORMATS.json(record, true) ?? FORMATS.logfmt(record, true);
  return (given && messageIn(normalised(given, 0))) ?? line;
}
