// The layout that all light pages share. A light page loads no other file, and shows its log even without scripts.

import { commandLine, duration } from '@logdog/base';
import type { Caller } from '@logdog/catalog';
import { formatPath, pageUrl, type TreePath } from '@logdog/names';
import { NAMED_COLOURS, readableColours, type Theme } from '@logdog/text';
import { logdog, runDurationMs, runStateName } from '@logdog/wire';
import { hashSource, Html, markup } from './html.ts';

const colourClasses = (theme: Theme) =>
  NAMED_COLOURS[theme]
    .map((_, fg) => `.c${fg} { color: ${readableColours({ fg }, theme).text}; }`)
    .join(' ');

const STYLE = `
:root { color-scheme: light dark; --dim: #5c6470; --line: #d8dce2; --panel: #f5f6f8; background: #fff;
  --link: #0b5cc4; --good: #17692f; --bad: #b3261e; --busy: #805500; }
@media (prefers-color-scheme: dark) { :root { --dim: #9ba3af; --line: #363b44; --panel: #1c1f25; background: #12151b;
  --link: #7fb4ff; --good: #63cf84; --bad: #ff9088; --busy: #e6b450; } }
body { margin: 0; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--link); text-decoration: none; } a:hover { text-decoration: underline; }
header, footer { padding: 10px 16px; background: var(--panel); }
header { position: sticky; top: 0; max-height: 25vh; overflow: auto; border-bottom: 1px solid var(--line); }
footer { border-top: 1px solid var(--line); }
h1 { margin: 0; font-size: 16px; } header p { margin: 4px 0 0; }
main { padding: 12px 16px; } code, .log { font: 13px/1.45 ui-monospace, Menlo, Consolas, monospace; }
.log { white-space: pre-wrap; } .stderr, .failed, .lost, .gap { color: var(--bad); }
.dim { color: var(--dim); } .succeeded { color: var(--good); } .running { color: var(--busy); }
.note, .gap { margin: 8px 0; font: italic 14px/1.5 system-ui, sans-serif; }
td { padding: 3px 20px 3px 0; vertical-align: baseline; }
body:has(footer .outcome) header .running { display: none; }
#cut { position: fixed; right: 16px; bottom: 16px; padding: 6px 12px; color: var(--busy);
  background: var(--panel); border: 1px solid var(--line); border-radius: 6px; }
.bold { font-weight: 600; } .log a, p a { text-decoration: underline; }
.log .time { margin-right: 2ch; color: var(--dim); text-decoration-color: var(--line); user-select: none; scroll-margin: 30vh; }
${colourClasses('light')} @media (prefers-color-scheme: dark) { ${colourClasses('dark')} }
`;

/**
 * Chromium fires no event when a page that is still loading is cut off. So a live page gets a
 * comment this often, and its script takes a longer silence for a lost connection.
 */
export const PULSE_MS = 2000;

/**
 * Keeps a page that is scrolled to its end there, through new output and a server's restart. The page's history entry
 * remembers that over a reload, and keeps the browser from scrolling back to where the end was before.
 */
const SCRIPT = `
const root = document.documentElement, isTail = root.hasAttribute('data-tail');
let atEnd = history.state?.atEnd ?? (isTail && !location.hash), lastY = 0, isDue = false, silentMs = 0;
const seesEnd = () => scrollY + innerHeight >= root.scrollHeight - 24;
function setAtEnd(value) {
  if (value === history.state?.atEnd) return;
  history.replaceState({ atEnd: (atEnd = value) }, '');
  history.scrollRestoration = atEnd ? 'manual' : 'auto';
}
setAtEnd(atEnd);
addEventListener('scroll', () => {
  if (seesEnd()) setAtEnd(true);
  else if (scrollY < lastY) setAtEnd(false);
  lastY = scrollY;
});
new MutationObserver((changes) => {
  silentMs = 0;
  for (const { addedNodes } of changes) for (const node of addedNodes) if (node instanceof Comment) node.remove();
  if (isDue) return;
  isDue = true;
  requestAnimationFrame(() => {
    isDue = false;
    if (atEnd) scrollTo(0, root.scrollHeight);
  });
}).observe(root, { childList: true, subtree: true });

const pause = () => new Promise((resolve) => setTimeout(resolve, 500));
const isBack = () => fetch(root.dataset.base + '/readyz').then((answer) => answer.ok, () => false);
(async () => {
  const notice = Object.assign(document.createElement('p'), { id: 'cut' });
  for (; !document.querySelector('footer'); await pause()) {
    if (!notice.isConnected && (silentMs += 500) < ${2.5 * PULSE_MS}) continue;
    if (seesEnd()) setAtEnd(true);
    notice.textContent = atEnd ? 'Reconnecting…' : 'Disconnected. Scroll to the end to reconnect.';
    document.body.append(notice);
    if (atEnd && (await isBack())) return location.reload();
  }
  notice.remove();
  if (isTail && atEnd && document.querySelector('footer .more')) location.reload();
})();
`;

export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': [
    "default-src 'none'",
    `style-src ${hashSource(STYLE)}`,
    `script-src ${hashSource(SCRIPT)}`,
    "connect-src 'self'",
    'img-src data:',
    "frame-ancestors 'none'",
  ].join('; '),
};

/** `base` is the path that a proxy puts before this server's routes. */
export function link(base: string, path: string, text: string, query = '?format=lite'): Html {
  return markup`<a href="${pageUrl(base, {})}${path}${query}">${text}</a>`;
}

function breadcrumbs(base: string, path: TreePath, caller: Caller): Html[] {
  const segments = formatPath(path).split('/').filter(Boolean);
  // A realm's reader may open the run, but none of the folders above it.
  const firstLink = caller.mayRead(path.project) ? 0 : path.prefix.split('/').length;
  return segments.map((segment, at) => {
    const isLink = segment !== '+' && at >= firstLink && at < segments.length - 1;
    const crumb = isLink ? link(base, segments.slice(0, at + 1).join('/'), segment) : segment;
    return markup` <span class="dim">/</span> ${crumb}`;
  });
}

/** Which page is wanted, and by whom. */
export interface Asked {
  path: TreePath;
  caller: Caller;
}

/** Returns a page up to and including `<main>`. The page is complete once `pageEnd` has been sent. */
export function pageStart(
  base: string,
  { path, caller }: Asked,
  details: Html[] = [],
  { tail = false } = {},
): Html {
  return markup`<!doctype html>
<html lang="en" data-base="${base}"${tail && markup` data-tail`}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${path.project && `${formatPath(path)} · `}LogDog</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLE)}</style>
<script>${new Html(SCRIPT)}</script>
<header><h1>${link(base, '', 'LogDog')}${breadcrumbs(base, path, caller)}</h1>${details.map((line) => markup`<p>${line}</p>`)}</header>
<main>`;
}

export function pageEnd(footer: Html): Html {
  return markup`</main>\n<footer>${footer}</footer>\n`;
}

/** Describes how a run fared, such as "failed with exit code 2 after 3m07s". */
export function runOutcome(run: logdog.Run): Html {
  const { status } = run;
  const state = runStateName(run);
  const ms = runDurationMs(run);
  const code = status?.exitUnknown ? 'to arrive whole' : `with exit code ${status?.exitCode}`;
  const cause = status?.signal ? `on ${status.signal}` : code;
  const { FAILED, LOST } = logdog.Run.State;
  const how =
    run.state === FAILED ? ` ${cause}` : run.state === LOST ? ': its butler has gone silent' : '';
  return markup`<span class="${state}"><b>${state}</b>${how}${ms !== undefined && ` after ${duration(ms)}`}</span>`;
}

export function runCommand({ status }: logdog.Run): Html {
  return markup`<code>${commandLine(status?.command ?? [])}</code>`;
}
