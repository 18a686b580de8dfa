// The `logdog` command. The build copies this file to dist/, with launcher.sh at its top.
//
// `logdog run` precedes every build, and finding and compiling modules would double its start time, and that of
// `logdog cat`. So the commands that write are bundled as one script, and those that read as another, each with
// V8's compiled code beside it. A different V8 from the build's refuses that code, and compiles the script as
// usual.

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
