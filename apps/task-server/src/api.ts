// The Cloud Tasks messages from Google's client package, with helpers for their times, names and pages.

import { protos } from '@google-cloud/tasks';
import { invalidArgument, quote } from '@logdog/base';

export import v2 = protos.google.cloud.tasks.v2;
export const { Empty } = protos.google.protobuf;

type Time = protos.google.protobuf.IDuration | null | undefined;

/** Converts a protobuf timestamp or duration to milliseconds. */
export function toMs(time: Time): number | undefined {
  return time ? Number(String(time.seconds ?? 0)) * 1000 + (time.nanos ?? 0) / 1e6 : undefined;
}

export function fromMs(ms: number): { seconds: number; nanos: number } {
  const seconds = Math.floor(ms / 1000);
  return { seconds, nanos: Math.floor((ms - seconds * 1000) * 1e6) };
}

const LOCATION = String.raw`projects/[\w.:-]{1,100}/locations/[\w-]{1,100}`;
const QUEUE = String.raw`${LOCATION}/queues/[A-Za-z0-9-]{1,100}`;
const FORMS = {
  location: [LOCATION, 'projects/P/locations/L'],
  queue: [QUEUE, 'projects/P/locations/L/queues/Q, where Q is letters, digits and hyphens'],
  task: [String.raw`${QUEUE}/tasks/[\w-]{1,500}`, 'projects/P/locations/L/queues/Q/tasks/T'],
} as const;

/** Checks a resource's name, and splits it into its parent's name and its own id. */
export function parseName(kind: keyof typeof FORMS, name: string): { parent: string; id: string } {
  const [pattern, form] = FORMS[kind];
  if (!new RegExp(`^${pattern}$`).test(name)) {
    throw invalidArgument(`The ${kind} name ${quote(name)} is not valid: write ${form}.`);
  }
  const segments = name.split('/');
  return { parent: segments.slice(0, -2).join('/'), id: segments.at(-1) ?? '' };
}

const MAX_PAGE_SIZE = 1000;

export function pageSize(asked: number): number {
  return asked > 0 ? Math.min(asked, MAX_PAGE_SIZE) : MAX_PAGE_SIZE;
}
