// Bundles the workspaces into dist/.
//
// The root package's `dependencies` stay outside: Nest has optional imports, and LMDB and zstd have
// binaries. Any other package that the source imports is inlined. That suits commander and
// protobufjs, which every command needs, and whose many files are slow to find.

import { execFile } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { build as buildForBrowser } from 'vite';
import { lazyFiles, noPackages, noSearching, requiredBuiltins } from './plugins.js';

const root = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const { version, dependencies } = JSON.parse(read('package.json'));

const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.20',
  external: Object.keys(dependencies),
  // For the inlined CommonJS, which requires Node's own modules.
  banner: { js: 'const require = process.getBuiltinModule;' },
  define: { LOGDOG_VERSION: JSON.stringify(version), IS_ONE_FILE: 'false' },
  plugins: [noSearching, requiredBuiltins],
  logLevel: 'warning',
  metafile: true,
};

/**
 * Makes a program that both a shell and Node can run. To a shell, the second and third lines are one
 * command that does nothing. To Node they are a string and the start of a comment, which hides the launcher.
 */
function launchable(program) {
  // npm makes a Windows command from this line, and there may be no shell there.
  if (process.platform === 'win32') return `#!/usr/bin/env node\n${program}`;
  return `#!/bin/sh\n':' // '\n/* '\n${read('apps/logdog/src/launcher.sh')}*/;\n${program}`;
}

/** See apps/logdog/src/logdog.cjs. */
async function buildScript(entry, inlined) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
    external: common.external.filter((name) => name !== inlined),
    format: 'cjs',
    banner: { js: '(function (require) {' },
    footer: { js: '})' },
    supported: { 'dynamic-import': false },
    plugins: [noSearching, lazyFiles],
    // Names stay, for the stack traces of LOGDOG_DEBUG.
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
  });
  // It is read as ASCII, which is quicker than UTF-8.
  return outputFiles[0].text.replace(
    /[\x80-\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const SDK = 'libs/client/src/sdk';
const BUTLER = 'apps/logdog/src/butler-commands.ts';
const [{ metafile, outputFiles }, oneFile, butler, reader, viewer] = await Promise.all([
  build({
    ...common,
    entryPoints: {
      main: 'apps/logdog/src/main.ts',
      'logdog-cat': 'apps/logdog/src/logdog-cat.ts',
      logdog_butler: 'apps/logdog/src/logdog_butler.ts',
      'section-worker': 'apps/logdog/src/section-worker.ts',
      'scan-worker': 'libs/query/src/searching/scan-worker.ts',
      sdk: `${SDK}/index.ts`,
      pino: `${SDK}/pino-transport.ts`,
    },
    outdir: 'dist',
    // So that each command loads only its own code.
    splitting: true,
    write: false,
  }),
  build({
    ...common,
    entryPoints: [BUTLER],
    outfile: 'dist/butler.mjs',
    external: [],
    define: { ...common.define, IS_ONE_FILE: 'true' },
    plugins: [...common.plugins, noPackages(common.external)],
    minify: true,
    keepNames: true,
    write: false,
  }),
  buildScript(BUTLER),
  // That package is an ES module, which not every Node can require.
  buildScript('apps/logdog/src/read-commands.ts', 'zstddec'),
  buildForBrowser({
    root: join(root, 'apps/viewer'),
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      modulePreload: false,
      target: 'es2023',
      rolldownOptions: {
        input: 'src/main.tsx',
        output: { entryFileNames: 'viewer.js', assetFileNames: 'viewer[extname]' },
      },
    },
  }),
]);

// The page that tries the API. Its package stays out of users' installs, as it brings telemetry.
const SWAGGER_UI = 'node_modules/swagger-ui-dist';
const copies = [
  `${SWAGGER_UI}/swagger-ui-bundle.js`,
  `${SWAGGER_UI}/swagger-ui.css`,
  `${SDK}/api.d.ts`,
  `${SDK}/pino.d.ts`,
];

/** Leaves alone a file that would not change, as a command may be reading it. Says whether it wrote. */
function put(name, text) {
  const isNew = !existsSync(join(root, 'dist', name)) || read(`dist/${name}`) !== text;
  if (isNew) writeFileSync(join(root, 'dist', name), text);
  return isNew;
}

const PROGRAMS = ['logdog.cjs', 'logdog-cat.js', 'logdog_butler.js', 'butler.mjs'];
mkdirSync(join(root, 'dist'), { recursive: true });
for (const { path, text } of outputFiles)
  put(basename(path), PROGRAMS.includes(basename(path)) ? launchable(text) : text);

// Afterwards, so that a command that is running from dist/ does not find it empty.
const others = /^(butler[.-]|reader-script|logdog\.cjs$|swagger-ui|viewer\.|INLINED)|\.d\.ts$/;
for (const name of readdirSync(join(root, 'dist'))) {
  if (!metafile.outputs[`dist/${name}`] && !others.test(name))
    rmSync(join(root, 'dist', name), { recursive: true });
}
for (const path of copies) put(basename(path), read(path));
for (const { fileName, code, source } of viewer.output) put(fileName, code ?? source);
put('logdog.cjs', launchable(read('apps/logdog/src/logdog.cjs')));

/** The licences of the packages that a build has inlined. */
function notices({ inputs }, more = []) {
  const licences = new Set(more);
  for (const input of Object.keys(inputs)) {
    const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input) ?? [];
    if (!folder) continue;
    const name = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
    licences.add(`${folder}/${name ?? 'LICENSE'}`);
    // protobufjs has code under a licence of its own beside the file.
    const beside = input.replace(/\.\w+$/, '.LICENSE');
    if (existsSync(join(root, beside))) licences.add(beside);
  }
  return [...licences]
    .sort()
    .map((path) => `==== ${path}\n\n${read(path)}`)
    .join('\n');
}

const swaggers = ['LICENSE', 'NOTICE', 'swagger-ui-bundle.js.LICENSE.txt'].map(
  (name) => `${SWAGGER_UI}/${name}`,
);
put('INLINED-LICENSES.txt', notices(metafile, [...swaggers, 'node_modules/preact/LICENSE']));
put(
  'butler.mjs',
  launchable(
    `${oneFile.outputFiles[0].text}\n${notices(oneFile.metafile).replace(/^/gm, '// ')}\n`,
  ),
);
for (const name of PROGRAMS) chmodSync(join(root, 'dist', name), 0o755);

const standIn = createServer((request, answer) =>
  request
    .resume()
    .on('end', () => answer.writeHead(200, { 'x-prpc-grpc-code': 0, connection: 'close' }).end()),
);
await once(standIn.unref().listen(0, '127.0.0.1'), 'listening');

for (const [name, script] of Object.entries({ butler, reader })) {
  const compiled = join(root, `dist/${name}-script.bin`);
  // V8 checks only the length of the source, so old code must not be left beside a new script.
  if (put(`${name}-script.txt`, script) || !existsSync(compiled)) writeFileSync(compiled, '');
  const warming = join(import.meta.dirname, 'warm-script.js');
  const args = [warming, name, `127.0.0.1:${standIn.address().port}`];
  // If this fails, the command only starts a little later.
  await new Promise((done) => execFile(process.execPath, args, { env: {}, timeout: 20_000 }, done));
}
