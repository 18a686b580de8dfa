import type { IncomingHttpHeaders } from 'node:http';
import { type Clock, messageOf, quote } from '@logdog/base';
import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import { type Dispatcher, OUTCOME_STATUSES, PUSH_ROUTE } from './dispatcher.ts';

export const SWEEP_ROUTE = `${PUSH_ROUTE}sweep`;

/**
 * The audience of a push's token is its service's URL. So a push that reaches another service is
 * refused and tried again, where it would have found no handler and failed for good.
 */
export function audienceOf(pushUrl: string): string {
  return pushUrl.slice(0, pushUrl.lastIndexOf(PUSH_ROUTE));
}

export interface PushOptions {
  dispatcher: Pick<Dispatcher, 'execute'>;
  /** What a request to `SWEEP_ROUTE` does, as from a cron job. */
  sweep?: () => Promise<number>;
  /** These four have no defaults, so that a mistake refuses pushes and does not trust a stranger's. */
  issuer: string;
  jwksUrl: string;
  audience: string;
  accounts: string[];
  clock: Clock;
}

export interface PushRequest {
  path: string;
  headers: IncomingHttpHeaders;
  /** Called only once the caller has been authenticated. */
  readBody: () => Promise<Uint8Array>;
  signal: AbortSignal;
}

export interface PushAnswer {
  status: number;
  text: string;
}

/** Answers POSTs under `/internal/tasks/`, for any HTTP server. */
export class PushReceiver {
  private readonly keys;

  constructor(private readonly options: PushOptions) {
    this.keys = createRemoteJWKSet(new URL(options.jwksUrl));
  }

  async receive({ path, headers, readBody, signal }: PushRequest): Promise<PushAnswer> {
    // Only the token counts. Anyone can send Cloud Tasks' headers.
    const refusal = await this.check(headers.authorization);
    if (refusal) return refusal;
    if (path === SWEEP_ROUTE && this.options.sweep)
      return { status: 200, text: `Submitted ${await this.options.sweep()}.` };

    const header = (name: string) => String(headers[`x-cloudtasks-${name}`] ?? '');
    const { outcome } = await this.options.dispatcher.execute(await readBody(), {
      attempt: Number(header('taskretrycount')) || 0,
      taskId: header('taskname'),
      queue: header('queuename'),
      signal,
    });
    return { status: OUTCOME_STATUSES[outcome], text: outcome };
  }

  private async check(authorization = ''): Promise<PushAnswer | undefined> {
    const { issuer, audience, accounts, clock } = this.options;
    const token = /^Bearer (\S+)$/i.exec(authorization)?.[1];
    if (!token) return { status: 401, text: 'The push has no token: give its task an OIDC token.' };
    try {
      const { payload } = await jwtVerify(token, this.keys, {
        issuer,
        audience,
        algorithms: ['RS256'],
        requiredClaims: ['exp'],
        currentDate: new Date(clock.nowMs()),
      });
      const email = typeof payload.email === 'string' ? payload.email : '';
      if (payload.email_verified === true && accounts.includes(email)) return undefined;
      return {
        status: 403,
        text: `The account ${quote(email)} may not push tasks: use one that is allowed.`,
      };
    } catch (error) {
      // A plain JOSEError is an answer from the key server that is not a key set.
      const isOurTrouble =
        !(error instanceof errors.JOSEError) || /GENERIC|JWKS_(TIMEOUT|INVALID)/.test(error.code);
      if (isOurTrouble)
        return { status: 503, text: 'The keys for checking tokens are out of reach: try again.' };
      return {
        status: 401,
        text: `The token is not valid (${messageOf(error)}): check its issuer and audience.`,
      };
    }
  }
}
