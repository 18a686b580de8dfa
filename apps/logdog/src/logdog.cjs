// The `logdog` command, which the build copies to dist/ behind launcher.sh.
//
// `logdog run` goes before every build, and finding and compiling modules would double its time, as it
// would that of `logdog cat`. So the commands that write are one script, and those that read another, with V8's
// compiled code of each beside it. V8 refuses that code unless it is the V8 that the build ran on, and then
// compiles the script as usual.

const SCRIPTS = {
  butler: ['run', 'stream', 'serve', 'flush'],
  reader: ['cat', 'grep', 'diff', 'ls', 'query', 'latest'],
};

const name = Object.keys(SCRIPTS).find((each) => SCRIPTS[each].includes(process.argv[2]));
if (name) {
  const { readFileSync } = require('node:fs');
  const { Script } = require('node:vm');
  const script = `${__dirname}/${name}-script`;
  const filename = `${script}.txt`;
  const cachedData = readFileSync(`${script}.bin`);
  new Script(readFileSync(filename, 'latin1'), { filename, cachedData }).runInThisContext()(
    require,
  );
} else {
  import('./main.js');
}
