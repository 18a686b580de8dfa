// A real nginx in front of `logdog up`, with its default settings and a sub-path.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, scratchFolder, start } from './processes.js';
import { startUp } from './servers.js';
import { needTool } from './tools.js';

const TEMPORARY_FOLDERS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/**
 * `upstreamPath` decides whether nginx takes the sub-path off, and `settings` go into its `location`.
 * `optionsFor` is given the public URL, and returns options for `startUp`.
 */
export async function startBehindNginx({ upstreamPath = '/', settings = '', optionsFor } = {}) {
  const [port, folder] = [await freePort(), scratchFolder()];
  const url = `http://127.0.0.1:${port}/logdog`;
  const server = await startUp({ ...(await optionsFor?.(url)), flags: ['--public-url', url] });
  // All but the `server` block only says where nginx's files go.
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log stderr; events {}
     http {
       access_log off; ${TEMPORARY_FOLDERS.map((each) => `${each}_temp_path ${each};`).join(' ')}
       server { listen 127.0.0.1:${port}; location /logdog/ { proxy_pass ${server.url}${upstreamPath}; ${settings} } }
     }`,
  );
  const nginx = start([needTool('nginx'), '-e', 'stderr', '-p', folder, '-c', 'nginx.conf']);
  while (!(await fetch(`${url}/healthz`).catch(() => undefined))?.ok)
    if (await Promise.race([nginx.done, sleep(20)]))
      throw new Error(`nginx ended before it answered:\n${nginx.now().stderr}`);
  return { url, server, nginx };
}
