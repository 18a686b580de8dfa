import type { IncomingMessage } from 'node:http';
import { readJson } from '@logdog/http';
import { z } from 'zod';

const LIFE_SECONDS = 3600;

/**
 * The original LogDog's butler does not start without a token, and asks for one at the loopback port that its
 * LUCI_CONTEXT names. This grants no access: the token returned is the secret that the butler sent.
 */
export async function grantLuciToken(request: IncomingMessage, nowMs: number): Promise<object> {
  const { secret } = await readJson(request, z.object({ secret: z.base64().min(1) }));
  return {
    access_token: Buffer.from(secret, 'base64').toString(),
    expiry: Math.floor(nowMs / 1000) + LIFE_SECONDS,
  };
}
