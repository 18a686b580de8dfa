import { type Backend, BackendError } from './backend.ts';

/** Something in a cloud project that a deployment needs. */
export interface Resource {
  /** Such as `topic`. */
  kind: string;
  name: string;
  /** The part of the config that describes the resource, such as `cloud.pubsub`. */
  setting: string;
  backend: Pick<Backend, 'access'>;
  /** Returns a sentence for each problem and how to fix it, or undefined if the resource does not exist. */
  inspect(): Promise<string[] | undefined>;
  /** Absent for a resource that we never create. */
  create?(): Promise<void>;
  /** What must be made by hand before this resource can be created. */
  needs?: string;
}

/** Resources, and a function that closes the clients behind them. */
export interface Resources {
  resources: Resource[];
  close?: () => Promise<unknown>;
}

/** Explains why a call about a resource failed, and what to fix. */
export function explain({ setting, backend, needs }: Resource, error: unknown): string {
  if (!(error instanceof BackendError)) throw error;
  const { access } = backend;
  const { status, detail } = error;
  switch (status) {
    case 'UNAUTHENTICATED':
      return `Signing in failed (${detail}): mend ${setting}.credentials.`;
    case 'PERMISSION_DENIED':
      return `Access was denied (${detail}): enable the API in that project, and grant the role that docs/cloud.md names.`;
    case 'NOT_FOUND':
    case 'FAILED_PRECONDITION':
      return `What should hold it is not there (${detail}): create ${needs ?? 'the project'}, or mend ${setting}.`;
    case 'UNAVAILABLE':
    case 'DEADLINE_EXCEEDED':
      return 'emulator' in access
        ? `Nothing answers at ${access.emulator.hostname}:${access.emulator.port}: start the emulator, or mend ${setting}.emulator or its variable.`
        : `The service is out of reach (${detail}): check the network, and try again.`;
    default:
      return `The service refused (${detail}): mend ${setting}.`;
  }
}

/** The sentences whose conditions hold. */
export function problems(...cases: [unknown, string][]): string[] {
  return cases.flatMap(([isSo, sentence]) => (isSo ? [sentence] : []));
}
