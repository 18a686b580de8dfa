// The routes under `/auth/`. They issue and accept credentials, and reveal nothing about any log.

import { type Provider, SESSION_MS, type Sessions, unauthenticated } from '@logdog/access';
import { hasCode, LogDogError } from '@logdog/base';
import { basePath, baseUrl, type Config } from '@logdog/config';
import { Guarded, isOwnOrigin, PARTS, withBody } from '@logdog/http';
import type { Logger } from '@logdog/telemetry';
import { HTTP_STATUSES } from '@logdog/wire';
import { Controller, Get, Inject, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { credentialsIn, queryIn } from '../methods/arrival.ts';
import { Cookies } from '../methods/cookies.ts';
import { AccountPage } from './account-page.ts';
import { authUrl, safeNextPage } from './next-page.ts';
import { findAttempt, keepAttempt } from './sign-in-attempts.ts';

const MAX_FORM_BYTES = 32 * 1024;

@Controller('auth')
export class SignInController {
  constructor(
    @Inject(PARTS)
    private readonly parts: {
      sessions: Sessions;
      provider: Provider;
      config: Config;
      logger: Logger;
    },
  ) {}

  /** With `resume`, a browser that turns out to be signed in goes straight on to the next page. */
  @Get(['', '*'])
  @Guarded('own token')
  async page(@Res() reply: FastifyReply): Promise<void> {
    const { config, sessions } = this.parts;
    const query = queryIn(reply.request.url);
    const next = safeNextPage(query.get('next'));
    await this.orSignInPage(reply, next, async (page) => {
      const own = await sessions.accountOf(credentialsIn(reply.request.headers, config));
      if (!own) await page.sendSignIn();
      else if (query.has('resume')) await reply.redirect(this.base + next, 303);
      else await page.sendAccount(own, this.cookiesOf(reply).get('last-token') ?? '');
    });
  }

  @Get('start')
  @Guarded('open')
  async start(@Res() reply: FastifyReply): Promise<void> {
    const query = queryIn(reply.request.url);
    const next = safeNextPage(query.get('next') ?? '/logs/');
    await this.signIn('provider', reply, next, async () => {
      const { url, attempt } = await this.parts.provider.start(query.has('another'));
      await reply
        .header('set-cookie', keepAttempt(this.cookiesOf(reply), attempt, next))
        .redirect(url, 303);
    });
  }

  @Get('callback')
  @Guarded('own token')
  async callback(@Res() reply: FastifyReply): Promise<void> {
    const { config, sessions, provider } = this.parts;
    const [query, cookies] = [queryIn(reply.request.url), this.cookiesOf(reply)];
    const attempt = findAttempt(cookies, query.get('state') ?? '');
    await this.signIn('provider', reply, attempt?.next ?? '/logs/', async () => {
      if (!attempt)
        throw unauthenticated(
          `That sign-in took too long, or did not start at ${config.publicUrl ?? ''}: try again there.`,
        );
      const session = await sessions.begin({ principal: await provider.finish(query, attempt) });
      // A failed attempt keeps its cookie, so that its page still knows the link after a reload.
      void reply.header('set-cookie', cookies.remove('sign-in', attempt.state));
      await this.sendSession(reply, session, attempt.next);
    });
  }

  @Post('token')
  @Guarded('own token')
  async withToken(@Res() reply: FastifyReply): Promise<void> {
    const form = await this.formOf(reply);
    const next = safeNextPage(form.get('next') ?? '/logs/');
    await this.signIn('token', reply, next, async () => {
      const session = await this.parts.sessions.beginWithToken(form.get('token')?.trim() ?? '');
      await this.sendSession(reply, session, next);
    });
  }

  @Post('personal')
  @Guarded('own token')
  async personal(@Res() reply: FastifyReply): Promise<void> {
    const { config, sessions } = this.parts;
    const { headers } = reply.request;
    const [form, cookies] = [await this.formOf(reply), this.cookiesOf(reply)];
    await this.orSignInPage(reply.status(200), safeNextPage(form.get('next')), async (page) => {
      const credentials = credentialsIn(headers, config);
      const own = await sessions.accountOf(credentials);
      const lastToken = cookies.get('last-token') ?? '';
      // A reload sends the form again, and the form then names an earlier token than the cookie does.
      if (own && lastToken && (form.get('last-token') ?? lastToken) !== lastToken) {
        const problem = `You have already made the token with the id ${lastToken}, and it is not shown again. If you did not save it, make another.`;
        return page.sendAccount(own, lastToken, problem);
      }
      const { id, secret } = await sessions.createPersonalToken(credentials);
      void reply.header('set-cookie', cookies.set('last-token', id, SESSION_MS));
      return page.sendToken(baseUrl(config, headers.host), secret);
    });
  }

  @Post('out')
  @Guarded('own token')
  async out(@Res() reply: FastifyReply): Promise<void> {
    const next = (await this.formOf(reply)).get('next');
    const cookies = this.cookiesOf(reply);
    for (const session of cookies.sessions) await this.parts.sessions.end(session);
    await reply
      .header('set-cookie', cookies.remove('session'))
      .redirect(next ? authUrl(this.base, '', safeNextPage(next)) : `${this.base}/auth/`, 303);
  }

  private get base(): string {
    return basePath(this.parts.config);
  }

  private cookiesOf({ request }: FastifyReply): Cookies {
    return new Cookies(request.headers, this.parts.config);
  }

  private async sendSession(reply: FastifyReply, session: string, next: string): Promise<void> {
    const { sessions } = this.parts;
    const cookies = this.cookiesOf(reply);
    // Another account is signed out. The same one is not, as another tab may have a request under way with it.
    const own = await sessions.accountOf({ session });
    for (const earlier of cookies.sessions) await sessions.end(earlier, own?.name);
    await reply
      .header('set-cookie', cookies.set('session', session, SESSION_MS))
      .redirect(this.base + next, 303);
  }

  /** Reads a form, but only from this server's own pages. A browser sets `Origin`, which other sites cannot forge. */
  private async formOf({ request }: FastifyReply): Promise<URLSearchParams> {
    if (!isOwnOrigin(request.headers, this.parts.config))
      throw new LogDogError(
        'PERMISSION_DENIED',
        "That form did not come from this server's own page: open /auth/.",
      );
    return withBody(
      request.raw,
      MAX_FORM_BYTES,
      async (body) => new URLSearchParams(body.toString()),
    );
  }

  /** Takes a step of signing in, and logs why it is refused, if it is. No refusal's message repeats a secret. */
  private signIn(
    by: 'provider' | 'token',
    reply: FastifyReply,
    next: string,
    step: () => Promise<void>,
  ): Promise<void> {
    return this.orSignInPage(reply, next, () =>
      step().catch((error: unknown) => {
        if (isRefusal(error))
          this.parts.logger.warn(
            { with: by, code: error.code, reason: error.message },
            'A sign-in failed',
          );
        throw error;
      }),
    );
  }

  private async orSignInPage(
    reply: FastifyReply,
    next: string,
    work: (page: AccountPage) => Promise<void>,
  ): Promise<void> {
    const { config } = this.parts;
    if (!config.access) {
      await reply.redirect(`${this.base}/logs/`, 303);
      return;
    }
    const page = new AccountPage(reply, config, next);
    try {
      await work(page);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      void reply.status(HTTP_STATUSES[error.code]);
      await page.sendSignIn(error.message);
    }
  }
}

const isRefusal = (error: unknown): error is LogDogError =>
  hasCode(error, 'UNAUTHENTICATED', 'PERMISSION_DENIED', 'UNAVAILABLE', 'NOT_FOUND');
