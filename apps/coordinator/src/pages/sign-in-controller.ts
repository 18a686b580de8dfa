// The routes under `/auth/`. They issue and accept credentials, and reveal nothing about any log.

import {
  PERSONAL_DAYS,
  type Provider,
  SESSION_MS,
  type Sessions,
  unauthenticated,
} from '@logdog/access';
import { hasCode, LogDogError } from '@logdog/base';
import { basePath, baseUrl, type Config } from '@logdog/config';
import { Guarded, isOwnOrigin, PARTS, withBody } from '@logdog/http';
import { HTTP_STATUSES } from '@logdog/wire';
import { Controller, Get, Inject, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { credentialsIn, queryIn } from '../methods/arrival.ts';
import { cookieIn, setCookie } from '../methods/cookies.ts';
import {
  account,
  ACCOUNT_HEADERS,
  accountPage,
  personalToken,
  signInForm,
} from './account-page.ts';

const ATTEMPT_MS = 10 * 60_000;
const MAX_FORM_BYTES = 32 * 1024;

const SignInAttempt = z.object({
  verifier: z.string(),
  state: z.string(),
  nonce: z.string(),
  next: z.string(),
});

/** Allows only this server's pages, so that no link can redirect elsewhere. The path must also fit in a cookie. */
const safeNextPage = (next: string | null) =>
  next &&
  /^\/(logs|auth)\/[!-~]{0,2000}$/.test(next) &&
  !/\.\.|%2e|\\/i.test(next.replace(/[?#].*/, ''))
    ? next
    : '/logs/';

@Controller('auth')
export class SignInController {
  constructor(
    @Inject(PARTS)
    private readonly parts: { sessions: Sessions; provider: Provider; config: Config },
  ) {}

  @Get(['', '*'])
  @Guarded('own token')
  async page(@Res() reply: FastifyReply): Promise<void> {
    const { config, sessions } = this.parts;
    const next = safeNextPage(queryIn(reply.request.url).get('next') ?? '/auth/');
    await this.orSignInPage(reply, next, async () => {
      const own = await sessions.accountOf(credentialsIn(reply.request.headers, config));
      if (!own) return this.sendSignIn(reply, next);
      const body = account(this.base, own.name, own.grants, own.isPerson);
      await reply.headers(ACCOUNT_HEADERS).send(accountPage('Your account', body));
    });
  }

  @Get('start')
  @Guarded('open')
  async start(@Res() reply: FastifyReply): Promise<void> {
    const next = safeNextPage(queryIn(reply.request.url).get('next'));
    await this.orSignInPage(reply, next, async () => {
      const { url, attempt } = await this.parts.provider.start();
      const value = Buffer.from(JSON.stringify({ ...attempt, next })).toString('base64url');
      await reply
        .header('set-cookie', setCookie('sign-in', value, ATTEMPT_MS, this.parts.config))
        .redirect(url, 303);
    });
  }

  @Get('callback')
  @Guarded('own token')
  async callback(@Res() reply: FastifyReply): Promise<void> {
    const { config, sessions, provider } = this.parts;
    const attempt = parseAttempt(cookieIn(reply.request.headers, 'sign-in', config));
    const next = safeNextPage(attempt?.next ?? null);
    await this.orSignInPage(
      reply.header('set-cookie', setCookie('sign-in', '', 0, config)),
      next,
      async () => {
        if (!attempt)
          throw unauthenticated(
            `That sign-in took too long, or did not start at ${config.publicUrl ?? ''}: try again there.`,
          );
        const principal = await provider.finish(queryIn(reply.request.url), attempt);
        await this.sendSession(reply, await sessions.begin({ principal }), next);
      },
    );
  }

  @Post('token')
  @Guarded('own token')
  async withToken(@Res() reply: FastifyReply): Promise<void> {
    const form = await this.formOf(reply);
    const next = safeNextPage(form.get('next'));
    await this.orSignInPage(reply, next, async () => {
      const session = await this.parts.sessions.beginWithToken(form.get('token')?.trim() ?? '');
      await this.sendSession(reply, session, next);
    });
  }

  @Post('personal')
  @Guarded('own token')
  async personal(@Res() reply: FastifyReply): Promise<void> {
    await this.formOf(reply);
    await this.orSignInPage(reply, '/auth/', async () => {
      const { headers } = reply.request;
      const { config, sessions } = this.parts;
      const secret = await sessions.createPersonalToken(credentialsIn(headers, config));
      const body = personalToken(this.base, baseUrl(config, headers.host), secret, PERSONAL_DAYS);
      await reply.status(200).headers(ACCOUNT_HEADERS).send(accountPage('Your token', body));
    });
  }

  @Post('out')
  @Guarded('own token')
  async out(@Res() reply: FastifyReply): Promise<void> {
    await this.formOf(reply);
    const { config, sessions } = this.parts;
    await sessions.end(credentialsIn(reply.request.headers, config));
    await reply
      .header('set-cookie', setCookie('session', '', 0, config))
      .redirect(`${this.base}/auth/`, 303);
  }

  private get base(): string {
    return basePath(this.parts.config);
  }

  private async sendSession(reply: FastifyReply, session: string, next: string): Promise<void> {
    const cookie = setCookie('session', session, SESSION_MS, this.parts.config);
    await reply.header('set-cookie', cookie).redirect(this.base + next, 303);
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

  private async orSignInPage(
    reply: FastifyReply,
    next: string,
    work: () => Promise<void>,
  ): Promise<void> {
    if (!this.parts.config.access) {
      await reply.redirect(`${this.base}/logs/`, 303);
      return;
    }
    try {
      await work();
    } catch (error) {
      if (!hasCode(error, 'UNAUTHENTICATED', 'PERMISSION_DENIED', 'UNAVAILABLE', 'NOT_FOUND'))
        throw error;
      const { code, message } = error as LogDogError;
      await this.sendSignIn(reply.status(HTTP_STATUSES[code]), next, message);
    }
  }

  private async sendSignIn(reply: FastifyReply, next: string, problem?: string): Promise<void> {
    const form = signInForm(this.base, next, this.parts.config.access?.signIn?.issuer);
    await reply.headers(ACCOUNT_HEADERS).send(accountPage('Sign in to LogDog', form, problem));
  }
}

function parseAttempt(cookie = ''): z.output<typeof SignInAttempt> | undefined {
  try {
    return SignInAttempt.parse(JSON.parse(Buffer.from(cookie, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
