// The parts that the config's schema is made of.

import { quote } from '@logdog/base';
import { z } from 'zod';

/** Parses a value as text, so that the file and a variable take the same form. `mend` is also an editor's help. */
export function setting<T>(
  parse: (text: string) => T | undefined,
  mend: string,
  json: object = {},
) {
  return z
    .unknown()
    .meta({ type: ['string', 'number'], description: mend, ...json })
    .transform((value, context) => {
      const isText = typeof value === 'string' || typeof value === 'number';
      const parsed = isText ? parse(String(value).trim()) : undefined;
      const shown = isText ? quote(String(value)) : value === null ? 'empty' : 'not a single value';
      if (parsed === undefined)
        context.addIssue({ code: 'custom', message: `is ${shown}: ${mend}` });
      return parsed;
    })
    .optional();
}

export const matching = (pattern: RegExp, mend: string) =>
  setting((text) => (pattern.test(text) ? text : undefined), mend, { pattern: pattern.source });

/** A one-line setting whose value no error shows, as it may be a secret. */
export const unshown = (what: string, mend: string) =>
  z
    .unknown()
    .meta({ type: 'string', description: mend })
    .transform((value, context) => {
      if (typeof value === 'string' && /^[^{\n][^\n]*$/.test(value.trim())) return value.trim();
      context.addIssue({ code: 'custom', message: `is not ${what}: ${mend}` });
      return undefined;
    })
    .optional();

export const section = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape).nullish();

/** A mapping whose keys are names that the operator chooses. */
export const named = <Value extends z.ZodType>(value: Value) =>
  z.record(z.string(), value).nullish();
