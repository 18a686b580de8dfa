// Turns what people type or paste into the parameters that the API takes.

import type { Run } from './api.ts';

const unquoted = (text: string) => text.trim().replace(/^(["'`])(.*)\1$/, '$2');

/** Returns a tag as `key=value` or `key`. For a bare word, the tags of some recent runs tell which is meant. */
export function tagOf(typed: string, recent: Run[]): string {
  const tags = recent.flatMap((run) => Object.entries(run.tags));
  const text = unquoted(typed);
  const [, key = '', sign, value = ''] =
    /^([^=]*?)\s*(=)\s*(.*)$/.exec(text) ?? /^(\w+)([: ])\s*(.+)$/.exec(text) ?? [];
  const isKey = (word: string) => tags.some(([each]) => each === word);
  if (sign === '=' || isKey(key)) return value ? `${key}=${unquoted(value)}` : key;
  if (isKey(text)) return text;
  const keys = tags.flatMap(([each, own]) => (own === text ? each : []));
  const isCommit =
    /^[\da-f]{7,}$/i.test(text) ||
    tags.some(([each, own]) => each === 'commit' && text.length >= 4 && own.startsWith(text));
  // `default_branch` names a branch too, but says nothing of the run's own.
  const isBranch = keys.some((each) => /^(default_)?branch$/.test(each));
  return `${isBranch ? 'branch' : (keys[0] ?? (isCommit ? 'commit' : 'branch'))}=${text}`;
}

/** Returns a glob that finds a stream by its name or its file's, in whichever folder it is. */
export function streamGlobOf(typed = ''): string | undefined {
  const name = unquoted(typed)
    .replace(/^.*\/\+\/|^\.?\//, '')
    .replace(/\/$/, '/**');
  return !name || name.startsWith('**') ? name || undefined : `**/${name}`;
}

/** Returns the run that a prefix, a path or a page's URL names. The server takes a path that starts with the project. */
export function runNameOf(typed = ''): string | undefined {
  const path = unquoted(typed).replace(
    /^https?:\/\/.*?\/logs\/|^logdog:\/\/[^/]*\/|^\/(logs\/)?/,
    '',
  );
  return path.replace(/(\/(\+|%2B)(\/.*)?|\/)?([?#].*)?$/i, '') || undefined;
}
