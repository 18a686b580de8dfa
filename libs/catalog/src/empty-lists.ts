// Says why a list is empty, where the likely cause is a filter that does not mean what its writer meant.

import { quote } from '@logdog/base';
import { compileGlob, globHead, type TagFilter } from '@logdog/names';
import type { Catalog } from './catalog.ts';

/** So many of the prefixes that start as a glob does are tried on it. */
const MAX_TRIED = 200;

async function aboutPrefix(catalog: Catalog, project: string, glob: string) {
  const head = globHead(glob);
  const prefixes: string[] = [];
  for await (const prefix of catalog.prefixes(project).startingWith(head))
    if (prefixes.push(prefix) === MAX_TRIED) break;
  const hasMatch = (each: string) => prefixes.some(compileGlob(each, 'segments'));
  if (prefixes.length === 0)
    return `The project ${quote(project)} has no run${head && ` whose prefix starts with ${quote(head)}`}.`;
  if (!glob || hasMatch(glob)) return undefined;
  // A glob that matches none of the prefixes that were tried may still match a later one.
  const wider = hasMatch(`${glob}/**`) ? `${glob}/**` : prefixes.length < MAX_TRIED && `${head}**`;
  if (!wider) return undefined;
  return `The prefix ${quote(glob)} must match all of a run's prefix, such as ${quote(prefixes[0] ?? '')}: try ${wider}.`;
}

function aboutTags(tags: TagFilter): string | undefined {
  const key = Object.keys(tags).find((each) => tags[each] === '');
  if (key)
    return `The tag ${quote(key)} has no "=", so it is taken for a key: for a value, write it like branch=${key}.`;
  return (
    tags.commit &&
    'No run that passes the other filters has a commit tag that starts with those digits: give 4 digits or more, but no more than the tag has.'
  );
}

/** `prefix` is a glob, or empty for all runs. */
export async function whyEmpty(
  catalog: Catalog,
  { project, prefix, tags }: { project: string; prefix: string; tags: TagFilter },
): Promise<string | undefined> {
  return (await aboutPrefix(catalog, project, prefix)) ?? aboutTags(tags);
}
