import { hash } from 'node:crypto';
import { invalid } from './names.ts';

/** Returns the original's fixed-length ID for a prefix, or for `prefix/+/name`. */
export function hashId(text: string): string {
  return hash('sha256', text);
}

export function streamHashId({ prefix, name }: { prefix: string; name: string }): string {
  return hashId(`${prefix}/+/${name}`);
}

export function parseHashId(id: string): string {
  if (!/^[0-9a-f]{64}$/i.test(id)) throw invalid('ID', id, 'is not a hash: give 64 hex digits');
  return id.toLowerCase();
}
