// Our side: `logdog up` with access rules, and a token from its catalog on every request that takes one.

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { freePort } from '../../testing/processes.js';
import { clientsOf, listed, startUp } from '../../testing/servers.js';
import { loadLibraries } from '../../testing/libraries.js';
import { bytesUnder, succeeded, untilArchived, untilIndexed } from '../measure.js';
import { ask, save, send } from './inputs.js';

/** A butler masks its token, so no log may have these. */
export const TOKENS = { admin: randomUUID(), service: randomUUID() };
export const RULES = {
  access: { admins: [listed(TOKENS.admin)], services: [listed(TOKENS.service)] },
  projects: { default: {} },
};

/** Of one butler. */
const BUNDLES_AT_ONCE = 3;

async function bundlesOf(libraries, run, bytes) {
  const { Bundler, Descriptors, encodeBundle, FULL_BUNDLE_BYTES, systemClock } = libraries;
  const bundler = new Bundler(systemClock);
  const stream = bundler.addStream(new Descriptors().add({ name: 'stdout' }, Date.now()));
  bundler.write(stream, bytes);
  bundler.end(stream);
  const bundles = [];
  while (!bundler.isEmpty) {
    const content = { ...run, ...bundler.take(FULL_BUNDLE_BYTES), timeMs: Date.now() };
    bundles.push(Buffer.concat(await encodeBundle(content, false)));
  }
  return bundles;
}

/** All but its free pages. */
async function bytesInUse(path) {
  const lmdb = (await loadLibraries()).openLmdb(path);
  const { pageSize, treeBranchPageCount, treeLeafPageCount, overflowPages } = lmdb.getStats();
  await lmdb.close();
  return pageSize * (2 + treeBranchPageCount + treeLeafPageCount + overflowPages);
}

export async function startLogDog() {
  const metricsAddress = `127.0.0.1:${await freePort()}`;
  const server = await startUp({ config: { ...RULES, metricsAddress } });
  const making = server.logdog('token create bench --role admin --project default'.split(' '), {
    env: { LOGDOG_TOKEN: TOKENS.admin },
  });
  await succeeded(making);
  const token = (await making).stdout.trim();
  const authorization = `Bearer ${token}`;
  const clients = clientsOf(server.url, { LOGDOG_TOKEN: token });
  return {
    ...server,
    ...clients,
    token,
    curlFlags: ['-H', `Authorization: ${authorization}`],
    get: (path, options) =>
      ask(`${server.url}/${path}`, {
        headers: { authorization, 'accept-encoding': 'identity' },
        ...options,
      }),
    /** One butler, which exits only once the server has all of it. */
    butler: (prefix, files, { maySpool } = {}) =>
      succeeded(
        clients.logdog([
          'run',
          '--quiet',
          '--max-wait',
          '600',
          '--prefix',
          prefix,
          'cat',
          ...files,
        ]),
        { maySpool },
      ),
    /** Registers a run for each piece, and gives the way to post the bundles that its butler would. */
    async prepareBundles(pieces) {
      const libraries = await loadLibraries();
      const connection = new libraries.Connection({ host: server.url, token });
      const bundles = [];
      for (const [at, piece] of pieces.entries()) {
        const path = { project: 'default', prefix: String(at) };
        const { secret } = await connection.call(libraries.METHODS.registerPrefix, path);
        bundles.push(...(await bundlesOf(libraries, { ...path, secret }, piece)));
      }
      await connection.close();
      // In the data folder, so that they go with it.
      const files = save(bundles, server.data);
      const requests = files.map((file) => [file, server.url + libraries.BUNDLE_ROUTE]);
      return () => send(requests, Math.max(BUNDLES_AT_ONCE, pieces.length), ['-X', 'POST']);
    },
    /** Each file becomes a run, named by its place. */
    upload(files, atOnce = files.length) {
      const url = (at) => `${server.url}/api/v1/raw/default/${at}/+/stdout`;
      return send(
        files.map((file, at) => [file, url(at)]),
        atOnce,
        this.curlFlags,
      );
    },
    /** Returns the bytes of its archives, their index, staging and the catalog. */
    async stopAndWeigh() {
      await server.process.kill('SIGTERM');
      const [archives, staging] = ['archives', 'staging'].map((name) =>
        bytesUnder(join(server.data, name)),
      );
      return archives + staging + (await bytesInUse(join(server.data, 'catalog.mdb')));
    },
    untilIndexed: (runs) => untilIndexed({ url: `http://${metricsAddress}` }, runs),
    untilArchived: (streams) => untilArchived({ url: `http://${metricsAddress}` }, streams),
  };
}
