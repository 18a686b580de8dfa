// Takes out of a failure's text what differs each time that the same failure happens.

import { normalise, normaliseKeepingValues } from '@logdog/search';

/** A text is cut only once it is stable, and well before the length at which a line is cut when it is read. */
const MAX_CHARACTERS = 200;

/** Agents check out into different folders, so of a full path only the file's name counts. */
const withoutFolders = (text: string) =>
  text
    .replace(
      /(?<![\w.:/~)>-])(?:file:\/\/|\b[A-Z]:)?(?:[/\\][^\s/\\'"`:;,()[\]]+)+?[/\\](?=[\w+@-]+(?:\.[\w+-]+)*\.[A-Za-z]\w{0,7}(?![\w/\\.-]))/g,
      (path) => (/(?:tmp|[Tt]emp|\/T)[/\\]$/.test(path) ? path : ''),
    )
    .replace(
      /(?<![\w.:/~)>-])\/(?:home|Users|root|builds?|var\/lib|work|workspace|opt|srv|mnt|tmp|private|var\/folders)\/[^\s'"`:;,()[\]]+\//g,
      '/tmp/',
    );

/** Matches what `mktemp` and its like put at the end of a folder's name, unless that reads as words. */
const RANDOM_FOLDER =
  /(?<=\w[.-])(?!(?:[A-Z]?[a-z]{2,}(?:[A-Z][a-z]{2,})*(?:_[a-z]{3,})*|[A-Z]+)\d*[/\\])\w{6,10}(?=[/\\])/g;
/** Matches a message about a missing name, in which a word such as `h5py` is that name and no id. */
const OF_A_NAME =
  /module|package|command not found|: not found|No such file|un(?:declared|defined|resolved)|not (?:declared|defined)|symbol|cannot find|attribute/i;

/** A short id, such as `8f3a2c` or a pod's `x2k4p`, has a digit before a letter or is hex, and has no word in it. */
function withoutIds(text: string): string {
  const isOfName = OF_A_NAME.test(text);
  const isName = (word: string, at: number) =>
    /[A-Za-z][a-z]{4}/.test(word) ||
    (isOfName &&
      /^[A-Za-z]+\d+[A-Za-z]+$/.test(word) &&
      !/\w[-_.]$/.test(text.slice(0, at).slice(-2)));
  return text
    .replace(/(?<![A-Za-z\d])[A-Za-z\d]{3,}/g, (word, at: number) =>
      /^\d|\d[A-Za-z]|^(?=.*\d)[\da-f]{6,}$/.test(word) && !isName(word, at) ? '#' : word,
    )
    .replace(/-?#[\s.,:/+#-]*/g, '#');
}

/** Returns what a message says, without its numbers, ids and folders. An error's code stays. */
export function stableMessage(text: string): string {
  const coded = withoutFolders(text).replace(
    /\b((?:code|status|errno|signal|error|HTTP)[ :=(]{1,3})(\d{1,3})(?![\d.:])/gi,
    '$1n$2',
  );
  return withoutIds(normalise(coded).replace(RANDOM_FOLDER, '#'))
    .replace(/([-=_*~.])\1{2,}/g, '$1')
    .slice(0, MAX_CHARACTERS);
}

/** Returns a test's name, without its time or its number in the list. Its own numbers stay. */
export function stableName(text: string): string {
  const name = text.replace(
    /^(?:not ok \d+|\d+\)|\d+ -|(?:\d+\/\d+ )?Test +#\d+:|\[gw\d+\]) | +\[ *\d+%\]$|(?<=::\S+) - .*/g,
    '',
  );
  return normaliseKeepingValues(withoutFolders(name)).replace(/([-=_*~.─])\1{2,}/g, '$1');
}

/** Matches an error that a test ran into. What such a message quotes is a module or a key, and no compared value. */
const NO_ASSERTION =
  /^(?!.*(?:assert|expect|compar))(?:E +)?(?:[\w.$]+(?:Error|Exception)\b|(?:Error: )?Cannot find (?:module|package))/i;
const VALUE = /(?<!\w)(['"]).*?(?:\1(?!\w)|$)|(?<![\w\]])[[{<].*[\]}>]|\b(?:true|false)\b/gi;

/** One test that fails in one way is one failure, whatever values it met this time. */
export const stableAssertion = (text: string) =>
  stableMessage(NO_ASSERTION.test(text) ? text : text.replace(VALUE, '0'));
