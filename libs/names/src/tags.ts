import { invalid, nameProblem } from './names.ts';

export type Tags = Record<string, string>;
/** Each key must be there, with its value or with one of its values. An empty value asks only for the key. */
export type TagFilter = Record<string, string | string[]>;

/** A commit's hash, or its start. A few digits with no letter may be a revision's number, whose start means nothing. */
const HASH = /^(?!\d{1,11}$)[\da-f]{5,64}$/;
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

function parseTag(typed: string): [key: string, value: string] {
  const [key = '', ...rest] = typed.split('=');
  const value = rest.join('=');
  checkTag(key, value);
  return [key, value];
}

/** Reads tags as they are typed: `key=value`, or `key` for an empty value. */
export function parseTags(typed: readonly string[]): Tags {
  const tags: Tags = {};
  for (const [key, value] of typed.map(parseTag)) {
    if (Object.hasOwn(tags, key)) throw invalid('tag', key, 'is given twice: keep one');
    tags[key] = value;
  }
  return tags;
}

/** Reads a filter as it is typed: `key=value`, or `key` for any value. A key may be given with several values. */
export function parseTagFilter(typed: readonly string[]): TagFilter {
  const filter = new Map<string, TagFilter[string]>();
  for (const [key, value] of typed.map(parseTag)) {
    const values = [...new Set([filter.get(key) ?? [], value].flat())];
    filter.set(key, values.includes('') ? '' : values.length > 1 ? values : value);
  }
  return Object.fromEntries(filter);
}

/** Whether a filter's value could be the first digits of a commit's hash, as git abbreviates it. */
export const isShortCommit = (key: string, value: string) =>
  key === 'commit' && /^[\da-f]{4,39}$/i.test(value);

/** Whether `tags` passes a filter. Unless `isExact` is set, a short commit stands for the hashes that start with it. */
export function hasTags(tags: Tags, wanted: TagFilter, { isExact = false } = {}): boolean {
  return Object.entries(wanted).every(([key, values]) => {
    const own = Object.hasOwn(tags, key) ? tags[key] : undefined;
    if (own === undefined) return false;
    const isAbbreviated = (value: string) =>
      !isExact &&
      isShortCommit(key, value) &&
      HASH.test(own) &&
      own.startsWith(value.toLowerCase());
    return [values].flat().some((value) => value === '' || value === own || isAbbreviated(value));
  });
}
