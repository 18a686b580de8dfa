import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import {
  invalidArgument,
  quote,
  tell,
  utf16Of,
  valuesOfVariable,
  whyUnreadable,
} from '@logdog/base';
import {
  environmentSecrets,
  MASK_VARIABLE,
  type Secrets,
  secretsLimit,
  TOO_SHORT,
} from '@logdog/client';

/** A larger file is most likely not the one that was meant. */
const MAX_FILE_BYTES = 64 * 1024;

export interface MaskFlags {
  maskEnv?: string[];
  maskFile?: string[];
}

/** Reads a file of limited size. The path may be a pipe, so the size is known only by reading. */
function readSmallFile(path: string): Buffer {
  const bytes = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
  const fd = openSync(path, 'r');
  try {
    let filled = 0;
    for (let count; (count = readSync(fd, bytes, filled, bytes.length - filled, null)) > 0;)
      if ((filled += count) > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES} bytes`);
    return bytes.subarray(0, filled);
  } finally {
    closeSync(fd);
  }
}

/** Reads a secret file without its byte-order mark. UTF-16 becomes UTF-8, which is how a program would print it. */
function secretIn(path: string): Buffer {
  try {
    const bytes = readSmallFile(path);
    const encoding = utf16Of(bytes);
    if (encoding) return Buffer.from(new TextDecoder(encoding).decode(bytes));
    return bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  } catch (error) {
    throw invalidArgument(
      `Cannot read the --mask-file ${quote(path)} (${whyUnreadable(error)}): name a small file with a secret on each line.`,
    );
  }
}

/** Collects the secrets to mask. An unset variable is only a warning, because a fork's builds get no secrets. */
export function secretsOf({ maskEnv = [], maskFile = [] }: MaskFlags): Secrets {
  const secrets = environmentSecrets();
  for (const name of maskEnv) {
    const values = valuesOfVariable(name);
    const [value] = values;
    if (values.map((each) => secrets.add(each)).includes(true)) continue;
    // An argument that does not look like a variable's name is probably the secret itself, so it is not printed.
    if (value) tell(`The value of ${name} ${TOO_SHORT}`);
    else if (/^[A-Z_][A-Z0-9_]*$/.test(name) && !Object.values(process.env).includes(name))
      tell(`${name} is empty or not exported, so it is not masked.`);
    else if (value === undefined)
      throw invalidArgument(
        '--mask-env names no variable that is set: give one name to each --mask-env, with no $ before it.',
      );
  }
  for (const path of maskFile) {
    const secret = secretIn(path);
    if (!secrets.add(secret)) tell(`What ${quote(path)} holds ${TOO_SHORT}`);
    // The file is probably in a legacy code page, and a program may print the secret as UTF-8.
    if (!isUtf8(secret)) secrets.add(secret.toString('latin1'));
  }
  if (secrets.isOverLimit && maskEnv.length + maskFile.length > 0)
    throw invalidArgument(`There are over ${secretsLimit()}, which is the limit: name fewer.`);
  return secrets;
}

/** Returns the environment that makes a nested butler mask the same variables, even in a run of its own. */
export function maskVariables({ maskEnv = [] }: MaskFlags): Record<string, string> {
  const names = [process.env[MASK_VARIABLE], ...maskEnv].filter(Boolean);
  return names.length > 0 ? { [MASK_VARIABLE]: names.join(',') } : {};
}
