// The pages on which a browser signs in and out.

import { type Account, PERSONAL_DAYS } from '@logdog/access';
import { basePath, type Config } from '@logdog/config';
import type { FastifyReply } from 'fastify';
import { hashSource, Html, markup } from './html.ts';
import { authUrl } from './next-page.ts';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; --line: light-dark(#c9ced6, #4a505b);
  --link: light-dark(#0b5cc4, #7fb4ff); color: light-dark(#1d2129, #dde1e7); background: light-dark(#fff, #12151b); }
main { max-width: 420px; margin: 12vh auto 0; padding: 0 16px; overflow-wrap: anywhere; }
h1 { font-size: 22px; } a { color: var(--link); } form, pre { margin: 16px 0; } label { display: block; margin-bottom: 4px; }
button, .button, input, pre { display: block; box-sizing: border-box; width: 100%; padding: 8px 12px; font: inherit; color: inherit;
  background: none; border: 1px solid var(--line); border-radius: 6px; }
button, .button { margin-top: 8px; text-align: center; text-decoration: none; cursor: pointer; }
.main { color: #fff; background: #0b5cc4; border-color: #0b5cc4; }
pre { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; user-select: all; }
[role=alert] { padding: 8px 12px; border-radius: 6px; background: light-dark(#fdeceb, #3d1e1e); }
`;

/** A server never sees a link's fragment, such as `#L12`. The browser keeps it through a redirect, and this passes it on. */
const SCRIPT = `
const { hash } = location, fields = [...document.getElementsByName('next')];
if (!fields.some(({ value }) => value.includes('#'))) {
  for (const field of fields) field.value += hash;
  for (const link of document.links) link.href += link.id === 'onward' ? hash : encodeURIComponent(hash);
}
`;

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'referrer-policy': 'same-origin',
  'content-security-policy': `default-src 'none'; style-src ${hashSource(STYLE)}; script-src ${hashSource(SCRIPT)}; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
};

/** Answers a request with one of these pages. Every link and form on it remembers the page `next`. */
export class AccountPage {
  private readonly base: string;

  constructor(
    private readonly reply: FastifyReply,
    private readonly config: Config,
    private readonly next: string,
  ) {
    this.base = basePath(config);
  }

  sendSignIn(problem?: string): Promise<void> {
    const provider = this.config.access?.signIn?.issuer;
    const links = markup`<a class="button main" href="${this.startUrl()}">Continue with ${provider}</a>${this.anotherAccount()}`;
    const fields = markup`<label for="token">${provider ? 'Or with a token' : 'Token'}</label>
<input id="token" name="token" type="password" autocomplete="off" required>
<button${!provider && markup` class="main"`}>Sign in</button>`;
    const body = markup`<p>These logs are private. An admin can give you a role, or a token.</p>${provider && links}${this.form('token', fields)}`;
    return this.send('Sign in to LogDog', body, problem);
  }

  /** The form for a personal token sends `lastToken` back, which shows whether it has been sent before. */
  sendAccount(
    { name, grants, isPerson, emailProblem }: Account,
    lastToken: string,
    problem = emailProblem,
  ): Promise<void> {
    const roles = grants.map(
      ({ role, project, realm }) =>
        markup`<li>${role} of ${project || 'every project'}${realm && `, in the realm ${realm}`}`,
    );
    const onward = this.base + (this.next.startsWith('/logs/') ? this.next : '/logs/');
    const personal = markup`<input type="hidden" name="last-token" value="${lastToken}"><button>Make a token for the command line</button>`;
    const body = markup`<p>You are <b>${name}</b>.</p><ul>${roles}</ul>
<a id="onward" class="button main" href="${onward}">Go to the logs</a>
${isPerson && this.form('personal', personal)}${this.waysOut()}`;
    return this.send('Your account', body, problem);
  }

  sendToken(serverUrl: string, secret: string): Promise<void> {
    const body = markup`<p>Run this, and paste the token when it asks.</p><pre>logdog login --host ${serverUrl}</pre><pre id="token">${secret}</pre>
<p>It acts as you for ${PERSONAL_DAYS} days, and is not shown again. <a href="${authUrl(this.base, '', this.next)}">Back</a></p>`;
    return this.send('Your token', body);
  }

  /** Tells someone who is signed in that the page `next` is closed to that account. */
  sendRefusal(problem: string): Promise<void> {
    return this.send('You may not see this', this.waysOut(), problem);
  }

  private waysOut(): Html {
    return this.form('out', markup`${this.anotherAccount()}<button>Sign out</button>`);
  }

  private anotherAccount(): Html | undefined {
    if (!this.config.access?.signIn) return undefined;
    return markup`<a class="button" href="${this.startUrl('another')}">Use another account</a>`;
  }

  /** The provider sends people back to the public URL, so that host must get the attempt's cookie. */
  private startUrl(flag?: 'another'): string {
    return authUrl(this.config.publicUrl ?? '', 'start', this.next, flag);
  }

  private form(route: string, fields: Html): Html {
    return markup`<form method="post" action="${this.base}/auth/${route}"><input type="hidden" name="next" value="${this.next}">${fields}</form>`;
  }

  private async send(title: string, body: Html, problem?: string): Promise<void> {
    const page = markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · LogDog</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLE)}</style>
<main><h1>${title}</h1>${problem && markup`<p role="alert">${problem}</p>`}${body}</main>
<script>${new Html(SCRIPT)}</script>
`;
    await this.reply.headers(HEADERS).send(page.text);
  }
}
