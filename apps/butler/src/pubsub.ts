import { invalidArgument, messageOf, quote, tell } from '@logdog/base';
import type { Publish } from '@logdog/client';
import { BackendError, Publisher } from '@logdog/gcp/publisher';
import { type Access, credentialsNamed, parseEmulator } from '@logdog/names';

/** Short enough to fall back to the server within the butler's default `--max-wait`. */
const TIMEOUT_MS = 5000;

/** Defined by the build: true in the single-file butler. */
declare const IS_ONE_FILE: boolean;

export interface PubSubFlags {
  pubsub?: boolean;
  credentials?: string;
}

function accessFor(flags: PubSubFlags): Access {
  const { PUBSUB_EMULATOR_HOST: address, GOOGLE_APPLICATION_CREDENTIALS: keyFile } = process.env;
  if (address) {
    if (flags.credentials !== undefined)
      throw invalidArgument(
        '--credentials is for Google, and PUBSUB_EMULATOR_HOST is set: leave out one.',
      );
    const emulator = parseEmulator(address);
    if (emulator) return { emulator };
    throw invalidArgument(
      `PUBSUB_EMULATOR_HOST is ${quote(address)}: write it like 127.0.0.1:8085.`,
    );
  }
  const credentials = flags.credentials ?? keyFile;
  if (credentials) return credentialsNamed(credentials);
  throw invalidArgument(
    '--pubsub has no way in: add --credentials with a key file or "default", or set PUBSUB_EMULATOR_HOST.',
  );
}

/** Throws at once if the flags are bad. Google's library is loaded with the first bundle. */
export function publisherFor(flags: PubSubFlags): Publish | undefined {
  if (!flags.pubsub) {
    if (flags.credentials === undefined) return undefined;
    throw invalidArgument('--credentials is only for --pubsub: add that, or leave this out.');
  }
  if (IS_ONE_FILE)
    throw invalidArgument('--pubsub needs the logdog package: install that, or leave this out.');
  const access = accessFor(flags);
  let publisher: Publisher | undefined;
  let hasWarned = false;
  return async (topic, data) => {
    publisher ??= new Publisher({ project: topic.split('/')[1] ?? '', access });
    await publisher.publish(topic, { data }, { timeoutMs: TIMEOUT_MS }).catch((error: unknown) => {
      const why = error instanceof BackendError ? error.detail : messageOf(error);
      if (!hasWarned) tell(`Sending through the server, as Pub/Sub failed (${why}).`);
      hasWarned = true;
      throw error;
    });
  };
}
