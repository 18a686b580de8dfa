import { backoffMs, type Clock, isTransient, LogDogError } from '@logdog/base';
import { type Connection, MAX_OUTAGE_MS } from '@logdog/client';
import type { Method } from '@logdog/wire';

const RETRY = { minMs: 50, maxMs: 1000 };

/** Retries calls during an outage. If the server has never been reached, a call fails at once. */
export class PatientConnection implements Pick<Connection, 'call' | 'callForBytes'> {
  /** The time at which a call last failed and was retried. */
  lastRetryMs = -Infinity;
  private hasReached = false;

  constructor(
    private readonly connection: Pick<Connection, 'callForBytes'>,
    private readonly clock: Clock,
    private readonly onOutage: (error: unknown) => void,
  ) {}

  async call<Q, QF, R, RF>(method: Method<Q, QF, R, RF>, fields: NoInfer<QF>): Promise<R> {
    return method.response.decode(await this.callForBytes(method, fields));
  }

  async callForBytes<Q, QF, R, RF>(
    method: Method<Q, QF, R, RF>,
    fields: NoInfer<QF>,
  ): Promise<Buffer> {
    const { clock } = this;
    for (let failures = 1, sinceMs = clock.nowMs(); ; failures++) {
      try {
        const answer = await this.connection.callForBytes(method, fields);
        this.hasReached = true;
        return answer;
      } catch (error) {
        // An error with no cause is a reply from the server, so the server has been reached.
        this.hasReached ||= error instanceof LogDogError && !error.cause;
        if (!this.hasReached || !isTransient(error) || clock.nowMs() - sinceMs >= MAX_OUTAGE_MS)
          throw error;
        if (failures === 1) this.onOutage(error);
        this.lastRetryMs = clock.nowMs();
        await clock.sleep(backoffMs(RETRY, failures));
      }
    }
  }
}
