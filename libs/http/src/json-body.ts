import type { IncomingMessage } from 'node:http';
import { badField, quote } from '@logdog/base';
import type { z } from 'zod';
import { isGzipped } from './encodings.ts';
import { HttpError } from './http-errors.ts';
import { withBody } from './whole-body.ts';

const MAX_JSON_BYTES = 64 * 1024;

/** Reads a body as JSON whatever its Content-Type, as curl labels every body a form by default. */
export async function readJson<T>(request: IncomingMessage, schema: z.ZodType<T>): Promise<T> {
  if (isGzipped(request.headers))
    throw new HttpError(415, 'This route takes no Content-Encoding: send the body plain.', {
      field: 'Content-Encoding',
    });
  const text = await withBody(request, MAX_JSON_BYTES, async (lent) =>
    new TextDecoder().decode(lent),
  );
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw badField('body', `The body is ${quote(text)}: send JSON.`);
  }
  const { data, error } = schema.safeParse(json);
  // A misspelt key is reported as both unknown and missing, and the unknown key is the more useful to name.
  const issue = error?.issues.find(({ code }) => code === 'unrecognized_keys') ?? error?.issues[0];
  if (!issue) return data as T;
  const field =
    (issue.code === 'unrecognized_keys' ? issue.keys[0] : issue.path.join('.')) || 'body';
  throw badField(
    field,
    `The body is not valid at ${quote(field)} (${issue.message}): see its schema in the OpenAPI document.`,
  );
}
