// The original butler's option lists, such as `name=out,type=binary,tag=k=v`.

import { invalidArgument, quote } from '@logdog/base';
import type { StreamOptions } from '@logdog/client';
import { parseTags } from '@logdog/names';
import { DEFAULT_CONTENT_TYPES, STREAM_TYPE_NAMES } from '@logdog/wire';

/** Splits at commas, except inside double quotes. A backslash escapes the next character. */
export function splitList(list: string): string[] {
  const items = [''];
  let isQuoted = false;
  for (const [, escaped, plain] of list.matchAll(/\\(.)|(.)/gs)) {
    if (plain === '"') isQuoted = !isQuoted;
    else if (plain === ',' && !isQuoted) items.push('');
    else items.push((items.pop() ?? '') + (escaped ?? plain ?? ''));
  }
  return items.filter(Boolean);
}

/** Parses `key=value` items, and returns all the values of each key. */
export function readOptions<const K extends string>(
  flag: string,
  items: string[],
  keys: readonly K[],
): Partial<Record<K, string[]>> {
  const options: Partial<Record<K, string[]>> = {};
  for (const item of items) {
    const [, given = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(item) ?? [];
    const key = keys.find((each) => each === given);
    if (!key)
      throw invalidArgument(`-${flag} has no option ${quote(given)}: use ${keys.join(', ')}.`);
    (options[key] ??= []).push(value);
  }
  return options;
}

/** Parses a stream's option list. The name in the result may be empty. */
export function readStreamOptions(flag: string, list: string): StreamOptions {
  const options = readOptions(flag, splitList(list), ['name', 'type', 'content-type', 'tag']);
  const type = STREAM_TYPE_NAMES.find((each) => each === (options.type?.at(-1) ?? 'text'));
  if (!type)
    throw invalidArgument(
      `-${flag} has the type ${quote(options.type?.at(-1) ?? '')}: use text, binary or datagram.`,
    );
  // The original defaults to the content type of text, whatever the stream's type.
  const contentType = options['content-type']?.at(-1) || DEFAULT_CONTENT_TYPES.text;
  return {
    name: options.name?.at(-1) ?? '',
    type,
    contentType,
    tags: parseTags(options.tag ?? []),
  };
}
