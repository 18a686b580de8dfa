// The language of `--where`. docs/search.md describes it.

import { parseMoment } from '@logdog/base';
import { ourNameFor } from '@logdog/text';
import { LineRegex } from '../regex/line-regex.ts';
import { parseDialect } from '../regex/dialects.ts';
import { checkLength, mistake } from '../regex/syntax.ts';
import { anyValue, comparatorFor, type Test, textOf } from './comparisons.ts';

const MAX_DEPTH = 32;
const FIELD = /[^\s()"'=!<>:~,&|]+/y;
const OPERATOR = /==?(?!~)|![=~]|[<>]=?|=?~|:/y;
const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/sy;
const BARE = /[^\s()"'=<>][^\s()]*/y;
/** The words that may continue a time. Neither a keyword nor the field of the next term does. */
const WORDS_OF_TIME = /^(?: +(?!(?:and|or|not)\b)[^\s()]+(?![^\s()]|\s*[=!<>:~])){1,8}/i;

const ORDERS: Record<string, (distance: number) => boolean> = {
  '<': (distance) => distance < 0,
  '<=': (distance) => distance <= 0,
  '>': (distance) => distance > 0,
  '>=': (distance) => distance >= 0,
};

const not =
  (test: Test): Test =>
  (fields) =>
    !test(fields);

/** Ages, as in `time>1h`, count back from `nowMs`. `hasAge` says whether the filter has one. */
export function compileWhere(text: string, nowMs: number): Test & { hasAge: boolean } {
  let hasAge = false;
  const typed = { kind: 'filter', text };
  checkLength(typed);
  let at = 0;

  /** Moves past any spaces, and past a token if it is next. */
  function take(token: RegExp): string | undefined {
    while (/\s/.test(text.charAt(at))) at++;
    token.lastIndex = at;
    const found = token.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  function either(depth: number): Test {
    const tests = [all(depth)];
    while (take(/or(?=[\s(]|$)|\|\|/iy)) tests.push(all(depth));
    return (fields) => tests.some((test) => test(fields));
  }

  function all(depth: number): Test {
    const tests = [term(depth)];
    while (take(/and(?=[\s(]|$)|&&/iy) || take(/(?=$|\)|or([\s(]|$)|\|\|)/iy) === undefined)
      tests.push(term(depth));
    return (fields) => tests.every((test) => test(fields));
  }

  function term(depth: number): Test {
    if (depth > MAX_DEPTH) throw mistake(typed, at, 'it is nested too deeply; write it flatter');
    if (take(/not(?=[\s(])|-/iy)) return not(term(depth + 1));
    if (!take(/\(/y)) return comparison();
    const opened = at - 1;
    const test = either(depth + 1);
    if (!take(/\)/y)) throw mistake(typed, opened, 'this bracket is never closed; add a )');
    return test;
  }

  function unquoted(
    bare: RegExp,
    missing: string,
  ): { value: string; start: number; isBare: boolean } {
    const quoted = take(QUOTED);
    const token = quoted ?? take(bare);
    if (token === undefined)
      throw mistake(
        typed,
        at,
        /["']/.test(text.charAt(at)) ? 'this quote is never closed; add another' : missing,
      );
    const start = at - token.length;
    if (!quoted) return { value: token, start, isBare: true };
    const inside = quoted.slice(1, -1);
    return {
      value: quoted.startsWith('"') ? inside.replace(/\\(["\\])/g, '$1') : inside,
      start: start + 1,
      isBare: false,
    };
  }

  /** Takes as many of the next words as make a time with the first, so that `time>2 hours ago` needs no quotes. */
  function restOfTime(first: string): string {
    let rest = WORDS_OF_TIME.exec(text.slice(at))?.[0] ?? '';
    while (rest && parseMoment(first + rest, nowMs) === undefined)
      rest = rest.replace(/ +[^ ]+$/, '');
    at += rest.length;
    return rest;
  }

  function comparison(): Test {
    const { value: field } = unquoted(
      FIELD,
      'a field is missing; write a term like severity>=ERROR',
    );
    const fieldEnd = at;
    const operator = take(OPERATOR);
    if (!operator)
      throw mistake(
        typed,
        fieldEnd,
        'a comparison is missing; write =, !=, <, <=, >, >=, : (has) or ~ (matches), and a value',
      );
    const { value, start, isBare } = unquoted(
      BARE,
      'a value is missing; write one, in quotes if it has spaces or brackets',
    );
    const isTime = isBare && ourNameFor(field) === 'time' && !/[:~]/.test(operator);
    const wanted = isTime ? value + restOfTime(value) : value;
    const test = valueTest(field, operator.replace(/^[!=](?=.)/, ''), wanted, start, isBare);
    // A line that lacks the field passes neither `=` nor `!=`.
    const [isThere, passes] = [anyValue(field, () => true), anyValue(field, test)];
    return operator.startsWith('!') ? (fields) => isThere(fields) && !passes(fields) : passes;
  }

  function valueTest(
    field: string,
    operator: string,
    wanted: string,
    start: number,
    isBare: boolean,
  ): (value: unknown) => boolean {
    if (operator === ':') {
      const part = isBare && wanted === '*' ? '' : wanted.toLowerCase();
      return (value) => textOf(value).toLowerCase().includes(part);
    }
    if (operator === '~') {
      const pattern = new LineRegex(parseDialect(wanted, 'extended', typed, start), {
        trimming: 'all',
      });
      return (value) => pattern.test(textOf(value));
    }
    hasAge ||= ourNameFor(field) === 'time' && parseMoment(wanted, 0) !== parseMoment(wanted, 1e12);
    const order = ORDERS[operator];
    const distance = comparatorFor(field, wanted, { nowMs, isOrder: order !== undefined });
    if (typeof distance === 'string') throw mistake(typed, start, distance);
    const passes = order ?? ((each) => each === 0);
    return (value) => passes(distance(value));
  }

  const test = either(0);
  if (at < text.length) throw mistake(typed, at, 'this bracket was never opened; remove it');
  return Object.assign(test, { hasAge });
}
