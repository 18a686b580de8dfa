// `node warm-script.js NAME HOST` runs the butler's or the reader's script against a stand-in for a
// server, and keeps what V8 compiled for that. All of its code would take three times as long to load.

import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const [name, host] = process.argv.splice(2);
const path = (ending) => join(import.meta.dirname, `../../dist/${name}-script.${ending}`);
const script = new Script(readFileSync(path('txt'), 'latin1'));
process.on('exit', () => {
  writeFileSync(path('part'), script.createCachedData());
  renameSync(path('part'), path('bin'));
});

const noSpool = ['--spool', path('none'), '--spool-max', '0'];
if (name === 'reader') process.argv.push('cat', '--host', host, 'a/b/+/c');
else process.argv.push('run', '--host', host, ...noSpool, '--', process.execPath, '--version');
script.runInThisContext()(createRequire(path('txt')));
