import { invalid, nameProblem } from './names.ts';

export type Tags = Record<string, string>;

const MAX_KEY_BYTES = 64;
const MAX_VALUE_BYTES = 4096;

export function checkTags(tags: Tags): void {
  for (const [key, value] of Object.entries(tags)) checkTag(key, value);
}

function checkTag(key: string, value: string): void {
  const problem = nameProblem(key, MAX_KEY_BYTES);
  if (problem) throw invalid('tag key', key, problem);
  const bytes = Buffer.byteLength(value);
  if (bytes > MAX_VALUE_BYTES) {
    throw invalid('tag', key, `has a value of ${bytes} bytes: keep it to ${MAX_VALUE_BYTES}`);
  }
}

/** Reads tags as they are typed: `key=value`, or `key` for an empty value. */
export function parseTags(typed: readonly string[]): Tags {
  const tags: Tags = {};
  for (const text of typed) {
    const [key = '', ...rest] = text.split('=');
    const value = rest.join('=');
    checkTag(key, value);
    if (Object.hasOwn(tags, key)) throw invalid('tag', key, 'is given twice: keep one');
    tags[key] = value;
  }
  return tags;
}

/** Whether `tags` has every tag in `wanted`. An empty value in `wanted` asks only for the key. */
export function hasTags(tags: Tags, wanted: Tags): boolean {
  return Object.entries(wanted).every(
    ([key, value]) => Object.hasOwn(tags, key) && (value === '' || tags[key] === value),
  );
}
