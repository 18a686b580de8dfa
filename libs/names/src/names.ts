import { hash } from 'node:crypto';
import { LogDogError, quote } from '@logdog/base';

export const MAX_NAME_BYTES = 4096;
const MAX_SUGGESTED_LENGTH = 200;
export const DEFAULT_PROJECT = 'default';
export const DEFAULT_REALM = '@legacy';

export function invalid(what: string, text: string, why: string): LogDogError {
  return new LogDogError('INVALID_ARGUMENT', `The ${what} ${quote(text)} ${why}.`);
}

export function checkProject(project: string): void {
  if (!/^[a-z][a-z0-9_-]*$/.test(project)) {
    const mend = 'start with a lower-case letter, and go on with those, digits, "_" or "-"';
    throw invalid('project', project, `is not valid: ${mend}`);
  }
}

/** Returns what is wrong with a prefix or stream name, as the end of a sentence, or undefined if it is valid. */
export function nameProblem(name: string, maxBytes = MAX_NAME_BYTES): string | undefined {
  if (name === '') return 'is empty: give at least one letter or digit';
  const stray = /[^A-Za-z0-9._:/-]/u.exec(name);
  if (stray) return `contains ${quote(stray[0])}: use only ASCII letters, digits and . _ : - /`;
  if (name.length > maxBytes) return `is ${name.length} bytes long: keep it to ${maxBytes}`;
  if (/^\/|\/\/|\/$/.test(name)) return 'has an empty segment: remove the extra "/"';
  const start = /(?:^|\/)([._:-])/.exec(name)?.[1];
  if (start) return `has a segment that starts with "${start}": start each with a letter or digit`;
  return undefined;
}

export function checkName(name: string, what: 'prefix' | 'stream name'): void {
  const problem = nameProblem(name);
  if (!problem) return;
  const nearest = name.length <= MAX_SUGGESTED_LENGTH && nearestName(name);
  throw invalid(what, name, nearest ? `${problem}, as in ${quote(nearest)}` : problem);
}

export function checkRealm(realm: string): void {
  if (!/^(?:[a-z0-9_./-]{1,400}|@root|@legacy|@project)$/.test(realm)) {
    const mend = 'use up to 400 of a-z 0-9 _ . / -, or @root, @legacy or @project';
    throw invalid('realm', realm, `is not valid: ${mend}`);
  }
}

/** Returns the valid name that is most like a text, or '' if there is none. Texts in other alphabets stay apart. */
export function nearestName(text: string): string {
  const segments = text.split('/').map((segment) => {
    const plain = segment.normalize('NFKD').replace(/(?<=[A-Za-z])\p{M}+/gu, '');
    const kept = plain
      .replace(/[^A-Za-z0-9._:-]+/g, ' ')
      .trim()
      .replaceAll(' ', '-')
      .replace(/^[._:-]+/, '');
    const hasLostLetters = /[^\P{L}A-Za-z]/u.test(plain);
    return [kept, hasLostLetters && hash('sha256', segment.normalize()).slice(0, 6)]
      .filter(Boolean)
      .join('-');
  });
  return segments.filter(Boolean).join('/');
}

/** Turns any text into one valid segment. `filler` goes in front unless it starts with a letter or digit. */
export function toSegment(text: string, filler: string): string {
  const segment = text.replace(/[^A-Za-z0-9._:-]/gu, '_');
  return /^[A-Za-z0-9]/.test(segment) ? segment : filler + segment;
}

/** Makes a valid name or prefix of any text, keeping its slashes. */
export function toName(text: string, filler = 's_'): string {
  const segments = text
    .split('/')
    .filter(Boolean)
    .map((segment) => toSegment(segment, filler));
  return (segments.join('/') || filler).slice(0, MAX_NAME_BYTES).replace(/\/$/, '');
}
