// Every route must say what keeps strangers out of it. A server does not start with one that does not.

import { SetMetadata } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';

/** It tells nothing of any log; or it asks the coordinator's gate; or it checks a token of its own. */
export type Guard = 'open' | 'gate' | 'own token';

const GUARD = 'logdog:guard';

export const Guarded = (guard: Guard) => SetMetadata(GUARD, guard);

/** Gives a list that gets each route, such as `GET /healthz`, as it is added. */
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
