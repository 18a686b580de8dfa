// The page on which a browser signs in and out.

import { createHash } from 'node:crypto';
import type { Grant } from '@logdog/access';
import { Html, markup } from '../pages/html.ts';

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

export const ACCOUNT_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'referrer-policy': 'same-origin',
  'content-security-policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
};

export function accountPage(title: string, body: Html, problem?: string): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · LogDog</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLE)}</style>
<main><h1>${title}</h1>${problem && markup`<p role="alert">${problem}</p>`}${body}</main>
`.text;
}

export function signInForm(base: string, next: string, provider: string | undefined): Html {
  const link = markup`<a class="button main" href="${base}/auth/start?next=${encodeURIComponent(next)}">Continue with ${provider}</a>`;
  return markup`<p>These logs are private. An admin can give you a role, or a token.</p>${provider && link}
<form method="post" action="${base}/auth/token">
<input type="hidden" name="next" value="${next}">
<label for="token">${provider ? 'Or with a token' : 'Token'}</label>
<input id="token" name="token" type="password" autocomplete="off" required>
<button${!provider && markup` class="main"`}>Sign in</button>
</form>`;
}

export function account(base: string, name: string, grants: Grant[], isPerson: boolean): Html {
  const roles = grants.map(
    ({ role, project, realm }) =>
      markup`<li>${role} of ${project || 'every project'}${realm && `, in the realm ${realm}`}`,
  );
  return markup`<p>You are <b>${name}</b>.</p><ul>${roles}</ul>
<a class="button main" href="${base}/logs/">Go to the logs</a>
${isPerson && markup`<form method="post" action="${base}/auth/personal"><button>Make a token for the command line</button></form>`}
<form method="post" action="${base}/auth/out"><button>Sign out</button></form>`;
}

export function personalToken(base: string, url: string, secret: string, days: number): Html {
  return markup`<p>Run this, and paste the token when it asks.</p><pre>logdog login --host ${url}</pre><pre id="token">${secret}</pre>
<p>It acts as you for ${days} days, and is not shown again. <a href="${base}/auth/">Back</a></p>`;
}
