// The two habits of grep's users that Commander cannot parse: `-3` for `-C 3`, and `--color` with no value.

import type { Option } from 'commander';
import { COLOUR_MODES } from './arguments.ts';

/** Rewrites the words of a command line that use those habits. */
export function inPlainWords(words: string[], options: readonly Option[]): string[] {
  const takesValue = (flag: string) =>
    options.some(({ short, long, required }) => required && (flag === short || flag === long));
  const plain: string[] = [];
  const rest = [...words];
  /** Where each word like `-3` is in `plain`. */
  const numbers: number[] = [];
  let operands = 0;
  for (let word; (word = rest.shift()) !== undefined;) {
    if (word === '--') {
      operands += rest.length;
      plain.push(word, ...rest.splice(0));
    } else if (/^--colou?r(=|$)/.test(word)) {
      const isBare = !word.includes('=') && !COLOUR_MODES.includes(rest[0] ?? '');
      const mode = word.includes('=') ? word.replace(/.*?=/, '') : isBare ? 'auto' : rest.shift();
      plain.push(`--color=${mode}`);
    } else if (/^-\d+$/.test(word)) {
      numbers.push(plain.push(word) - 1);
    } else if (/^-(?:-|\d*[a-z])/i.test(word) && !/^-\d+e\d+$/.test(word)) {
      const flags = word.startsWith('--') ? [word] : splitFlags(word, takesValue);
      const last = flags.at(-1) ?? '';
      plain.push(...flags, ...(takesValue(last) ? rest.splice(0, 1) : []));
      if (/^(-[ef]|--(regexp|file)(=|$))/.test(last)) operands++;
    } else {
      plain.push(word);
      operands++;
    }
  }
  // In `grep -1 web` nothing else could be the pattern.
  if (operands < 2) numbers.pop();
  return plain.map((word, at) => (numbers.includes(at) ? `--context=${word.slice(1)}` : word));
}

/** Splits `-in3A2` into `-i`, `-n`, `--context=3` and `-A2`. */
function splitFlags(word: string, takesValue: (flag: string) => boolean): string[] {
  const flags: string[] = [];
  for (const { 0: letter, index } of word.slice(1).matchAll(/\d+|./gs)) {
    if (takesValue(`-${letter}`)) return [...flags, `-${word.slice(1 + index)}`];
    // `-i-` must not leave a `--`, which would end the flags.
    if (!/\w/.test(letter)) return [word];
    flags.push(/\d/.test(letter) ? `--context=${letter}` : `-${letter}`);
  }
  return flags;
}
