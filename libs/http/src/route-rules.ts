// Every route must declare how it checks access. A server refuses to start if any route does not.

import { SetMetadata } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';

/** `open` reveals nothing about any log, `gate` asks the coordinator's gate, and `own token` checks a token itself. */
export type Guard = 'open' | 'gate' | 'own token';

const GUARD = 'logdog:guard';

export const Guarded = (guard: Guard) => SetMetadata(GUARD, guard);

/** Refuses routes with no guard. Returns a list to which each route's name, like `GET /healthz`, is added later. */
export function requireGuards(fastify: FastifyInstance): string[] {
  const routes: string[] = [];
  fastify.addHook('onRoute', ({ method, url, handler }) => {
    const name = `${Array.isArray(method) ? 'ALL' : method} ${url}`;
    if (!Reflect.hasMetadata(GUARD, handler))
      throw new Error(`The route ${name} has no rule: mark it with @Guarded.`);
    if (method !== 'HEAD') routes.push(name);
  });
  return routes;
}
