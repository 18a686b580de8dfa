// The stored tokens: API tokens, personal ones, and browsers' sessions. Only their hashes are kept.

import type { Clock } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import { newToken, tokenHash } from '@logdog/names';
import { type Database, keyAfter, keysUnder, scanAll } from '@logdog/storage';
import { audit, type Logger } from '@logdog/telemetry';
import { encode, isoTime, logdog, timestampMs, toTimestamp } from '@logdog/wire';

const { TokenRecord } = logdog.store;
export type StoredToken = logdog.store.TokenRecord & { token: logdog.Token };

/** Tokens are cached, so another replica can take this long to notice a revocation. */
const CACHE = { lifeMs: 5000, maxEntries: 10_000 };
/** Creating a token checks this many others and deletes the expired ones, so they cannot pile up. */
const SWEPT_AT_ONCE = 20;

const keyOf = (id: string) => `token/${id}`;

export class Tokens {
  private cache: ExpiringCache<StoredToken | undefined>;

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    this.cache = new ExpiringCache(clock, CACHE);
  }

  /** The token that is returned may have expired: check with `hasExpired`. */
  find(id: string): Promise<StoredToken | undefined> {
    return this.cache.get(id, async () => {
      const value = await this.database.get(keyOf(id));
      return value && (TokenRecord.decode(value) as StoredToken);
    });
  }

  hasExpired({ token: { expires } }: StoredToken): boolean {
    return !expires || timestampMs(expires) <= this.clock.nowMs();
  }

  async create(
    fields: Pick<logdog.Token.$Properties, 'name' | 'kind' | 'grants' | 'createdBy'>,
    lifeMs: number,
    owner?: logdog.store.TokenRecord.Owner,
  ): Promise<logdog.CreateTokenResponse> {
    const { database, clock, logger } = this;
    const { id, token: secret } = newToken();
    const nowMs = Math.floor(clock.nowMs());
    const token = new logdog.Token({
      ...fields,
      id,
      created: toTimestamp(nowMs),
      expires: toTimestamp(nowMs + lifeMs),
    });
    const near = await database.scan({ ...keysUnder(keyOf('')), start: keyOf(id) }, SWEPT_AT_ONCE);
    await database.transact(async (tx) => {
      for (const { key, value } of near)
        if (this.hasExpired(TokenRecord.decode(value) as StoredToken)) tx.delete(key);
      tx.put(keyOf(id), encode(TokenRecord, { token, owner, hash: tokenHash(secret) }));
    });
    audit(logger, 'token.create', {
      ...auditFields(token),
      by: token.createdBy,
      grants: token.grants,
      expires: isoTime(token.expires),
    });
    return new logdog.CreateTokenResponse({ token, secret });
  }

  async revoke({ token }: StoredToken, by: string): Promise<void> {
    const { database, clock, logger } = this;
    await database.transact(async (tx) => tx.delete(keyOf(token.id)));
    this.cache = new ExpiringCache(clock, CACHE);
    audit(logger, 'token.revoke', { ...auditFields(token), by });
  }

  async *all(afterId: string): AsyncGenerator<StoredToken> {
    const range = { ...keysUnder(keyOf('')), start: keyAfter(keyOf(afterId)) };
    for await (const { value } of scanAll(this.database, range))
      yield TokenRecord.decode(value) as StoredToken;
  }
}

const auditFields = ({ id, name, kind }: logdog.Token) => ({
  token: id,
  name,
  kind: logdog.Token.Kind[kind].toLowerCase(),
});
