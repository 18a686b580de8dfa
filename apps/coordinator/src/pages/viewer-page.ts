// The page that loads the viewer, and the viewer's two files.

import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Rights } from '@logdog/access';
import { basePath, type Config } from '@logdog/config';
import { chooseEncoding, type StreamedAnswer } from '@logdog/http';
import type { FastifyReply } from 'fastify';
import { readAsset } from './assets.ts';
import { hashSource, Html, markup } from './html.ts';
import type { Welcome } from './welcome.ts';

const TYPES = { 'viewer.js': 'text/javascript', 'viewer.css': 'text/css' };
export type ViewerFile = keyof typeof TYPES;

/**
 * On the server's own port a page also answers without the public URL's path, which the viewer and its cookie need.
 * Only the browser can add that path, as a request looks the same when a proxy has taken the path off.
 */
const ADD_BASE = `
const { base } = document.documentElement.dataset, path = location.href.slice(location.origin.length);
if (path.startsWith('/logs/') && !path.startsWith(base + '/logs/')) {
  history.replaceState(null, '', base + path);
  location.reload();
}
`;

const POLICY = `default-src 'none'; script-src 'self' ${hashSource(ADD_BASE)}; style-src 'self'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
const ICON = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#0b5cc4"/><path d="M4 5h8M4 8h5M4 11h7" stroke="#fff" stroke-width="1.5" stroke-linecap="round"/></svg>')}`;

const files = new Map<ViewerFile, Promise<{ plain: Buffer; gzipped: Buffer; version: string }>>();

function load(name: ViewerFile) {
  const loading =
    files.get(name) ??
    readAsset(name).then(async (plain) => ({
      plain,
      gzipped: await promisify(gzip)(plain),
      version: createHash('sha256').update(plain).digest('hex').slice(0, 12),
    }));
  files.set(name, loading);
  return loading;
}

/**
 * Sends the viewer's page. It is the same for every path, as the viewer asks the API what is there.
 * The viewer's rights.ts reads `rights`.
 */
export async function sendViewer(
  config: Config,
  rights: { lists: Rights['lists']; welcome: Welcome } | undefined,
  out: StreamedAnswer,
): Promise<void> {
  const base = basePath(config);
  const urlOf = async (name: ViewerFile) =>
    `${base}/static/${name}?v=${(await load(name)).version}`;
  const page = markup`<!doctype html>
<html lang="en" data-base="${base}"${Boolean(config.access) && markup` data-has-rules`}${rights && markup` data-rights="${JSON.stringify(rights)}"`}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>LogDog</title>
<link rel="icon" href="${ICON}">
${base && markup`<script>${new Html(ADD_BASE)}</script>`}
<link rel="stylesheet" href="${await urlOf('viewer.css')}">
<script type="module" src="${await urlOf('viewer.js')}"></script>
<noscript><meta http-equiv="refresh" content="0; url=?format=lite"></noscript>
<body><div id="app"></div>
`;
  out.start({
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': POLICY,
    'referrer-policy': 'same-origin',
  });
  await out.write(page.text);
  out.end();
}

export async function sendViewerFile(
  name: ViewerFile,
  askedVersion: string | null,
  reply: FastifyReply,
): Promise<void> {
  const { plain, gzipped, version } = await load(name);
  const isGzipped = chooseEncoding(reply.request.headers, ['gzip', 'identity']) === 'gzip';
  await reply
    .type(`${TYPES[name]}; charset=utf-8`)
    .headers({
      // During an upgrade, a page and its files can come from different versions.
      'cache-control':
        askedVersion === version ? 'public, max-age=31536000, immutable' : 'no-store',
      vary: 'Accept-Encoding',
      ...(isGzipped && { 'content-encoding': 'gzip' }),
    })
    .send(isGzipped ? gzipped : plain);
}
