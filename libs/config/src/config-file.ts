// Parses a YAML config in whatever encoding an editor saved it, and remembers each key's line for errors.

import { readFile } from 'node:fs/promises';
import {
  hasCode,
  invalidArgument,
  type LogDogError,
  messageOf,
  printable,
  quote,
} from '@logdog/base';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';

export interface ConfigFile {
  data: unknown;
  /** Returns a one-sentence error that names the line on which the last of `keys` is written. */
  refuse(problem: string, keys: string[]): LogDogError;
}

/** Reads a config's bytes, from a path or a URL. */
export type ConfigReader = (path: string) => Promise<Buffer>;

export const readBytes = (path: string, read: ConfigReader = readFile) =>
  read(path).catch((error: unknown) => {
    const why = hasCode(error, 'ENOENT')
      ? 'there is no such file'
      : messageOf(error).replace(/\.$/, '');
    throw invalidArgument(`The config ${quote(path)}: ${printable(why)}; check the path.`);
  });

export function parseConfigFile(path: string, bytes: Buffer): ConfigFile {
  const lineCounter = new LineCounter();
  const refuseAt = (problem: string, offset?: number) => {
    const place = offset === undefined ? '' : `, line ${lineCounter.linePos(offset).line}`;
    return invalidArgument(`The config ${quote(path)}${place}: ${printable(problem)}.`);
  };

  // No-break spaces come from text pasted from a web page, and no setting needs one, so they become spaces. Keys
  // are read as strings, as a project may be called `null` or `true`.
  const document = parseDocument(decode(bytes).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' '), {
    lineCounter,
    prettyErrors: false,
    stringKeys: true,
    intAsBigInt: true,
  });
  const [error] = document.errors;
  if (error) throw refuseAt(`this is not YAML (${withoutSource(error)}); mend it`, error.pos[0]);

  const offsetOf = (keys: string[]): number | undefined => {
    if (keys.length === 0) return undefined;
    const parent: unknown = document.getIn(keys.slice(0, -1), true);
    const node = isSeq(parent)
      ? parent.items[Number(keys.at(-1))]
      : isMap(parent) &&
        parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1))?.key;
    return isNode(node) ? node.range?.[0] : offsetOf(keys.slice(0, -1));
  };
  const refuse = (problem: string, keys: string[]) => refuseAt(problem, offsetOf(keys));
  try {
    return { data: document.toJS({ reviver: keepPrecision }) ?? {}, refuse };
  } catch (cause) {
    throw refuseAt(`this is not YAML (${withoutSource(cause)}); mend it`);
  }
}

/** Cuts a YAML error's message at its colon. The rest is quoted from the file, and may be a secret. */
const withoutSource = (error: unknown) => messageOf(error).replace(/: .*/s, '');

/** Turns an integer into a number, or into a string if a number would round it, as it would a long id. */
function keepPrecision(_key: unknown, value: unknown): unknown {
  if (typeof value !== 'bigint') return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** Decodes by YAML's rule: UTF-16 if there is its byte-order mark or a zero in the first character, else UTF-8. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  return new TextDecoder(isBig ? 'utf-16be' : isLittle ? 'utf-16le' : 'utf-8').decode(bytes);
}
