import { LogDogError, systemClock, Wakeup, within } from '@logdog/base';
import type { FastifyInstance } from 'fastify';

/**
 * Returns a function that makes a server refuse new requests, even `/readyz`, and then waits for the POSTs that are
 * under way. Readers are not waited for: a follower may never end, and it can use another replica.
 */
export function makeDrainable(fastify: FastifyInstance): (graceMs: number) => Promise<void> {
  const ended = new Wakeup();
  let posts = 0;
  let isDraining = false;
  fastify.addHook('onRequest', ({ method, url }, reply, next) => {
    if (isDraining && !['/healthz', '/metrics'].includes(url)) {
      reply.header('connection', 'close');
      throw new LogDogError('UNAVAILABLE', 'This server is stopping: try again.');
    }
    if (method === 'POST') {
      posts++;
      reply.raw.once('close', () => {
        posts--;
        ended.raise();
      });
    }
    next();
  });
  const idle = async () => {
    while (posts > 0) await ended.wait();
  };
  return async (graceMs) => {
    isDraining = true;
    await within(systemClock, graceMs, idle());
  };
}
