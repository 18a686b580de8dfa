import { INDENTED, type Shape } from './shape.ts';

const SOURCE_CONTEXT =
  /: In |^In file included from|^\s+(?:from|inlined from) |: +required (?:from|by)/;
const LINKER_CONTEXT = /: [Ii]n function [`']/;

export const COMPILERS: Shape[] = [
  { tool: 'linker', role: 'outcome', line: /^\S+: error: (?:linker command|ld returned)/ },
  {
    tool: 'clang',
    role: 'outcome',
    line: /^(?:\d+ warnings? and )?[1-9]\d* errors?(?: generated|$)/,
  },
  {
    tool: 'cargo',
    role: 'outcome',
    line: /^error: (?:could not compile|aborting due|test failed|test run failed|\d+ targets? failed)/i,
  },
  {
    tool: 'linker',
    role: 'cause',
    line: /: (?:undefined reference to|multiple definition of) |^Undefined symbols |\bld: (?:cannot find|library .*not found)/,
    above: LINKER_CONTEXT,
    below: INDENTED,
  },
  {
    tool: 'rustc',
    role: 'cause',
    line: /^error\[E\d+\]: /,
    below: /^\s|^\d+ +[|+~-]|^(?:note|help)\b|^\.\.\./,
  },
  { tool: 'tsc', role: 'cause', line: /(?:^|: | - )error TS\d+: /, below: /^\s|^\d+ / },
  { tool: 'MSBuild', role: 'cause', line: /: (?:fatal )?error [A-Z]+\d+ ?: / },
  {
    tool: 'javac',
    role: 'cause',
    line: /^\S+:\[\d+,\d+\] (?!.*(?:deprecated|unchecked))/,
    below: /^\s|^(?:symbol|location) *:/,
  },
  { tool: 'xcpretty', role: 'cause', line: /^❌ +\S+:\d+/ },
  {
    tool: 'sbt',
    role: 'cause',
    line: /^\[error\] (?:-- .*)?\S+\.(?:scala|java):\d+/,
    below: /^\[error\] (?! ?\w+ errors? found)/,
  },
  { tool: 'kotlinc', role: 'cause', line: /^e: (?:file:|\/|\w:)/, below: INDENTED },
  { tool: 'go', role: 'cause', line: /^(?:vet: )?\S+\.go:\d+:\d+: /, above: /^# \S/, below: /^\t/ },
  {
    tool: 'PHP',
    role: 'cause',
    line: /^(?:PHP )?(?:Parse|Fatal) error: /,
    below: /^(?:PHP )?Stack trace:|^#\d|^\s/,
  },
  { tool: 'esbuild', role: 'cause', line: /^[✘X] \[ERROR\] /, below: INDENTED },
  {
    tool: 'webpack',
    role: 'cause',
    line: /^ERROR(?:\[\w+\])? in \S|^Module (?:not found|build failed|parse failed)/,
    below: /^Module |^\s|^TS\d/,
  },
  {
    tool: 'Vite',
    role: 'cause',
    line: /^\[(?:[A-Z]+_[A-Z_]+|vite[\w:-]*\]?:?)\]? .*(?:not|[Ff]ail|[Uu]nexpected|Expected)|" is not exported by "/,
    above: /^error during build|^Build failed with/,
    below: /^\s|^file: |^\d+: /,
  },
  { tool: 'Next.js', role: 'cause', line: /^Type error: /, above: /^\.\/\S+:\d+/, below: /^[\s>]/ },
  {
    tool: 'program',
    role: 'cause',
    isGeneral: true,
    line: /^error: /,
    below: /^\s|^\d+ +[|+~-]|^(?:note|help)\b|^Caused by:|^(?:location searched|required by)/,
  },
  // GCC's form, which Clang, javac, kotlinc, swiftc, mypy and many more have taken up.
  {
    tool: 'compiler',
    role: 'cause',
    line: /^(?:= note: )?(?:\S[^'"{]{0,300}?(?:[:)] ?|\d - ))?(?<![^ :])(?:fatal |Fatal )?error(?:\[[\w-]+\]| [A-Z]+\d+)? ?: /,
    above: SOURCE_CONTEXT,
    below: /^\s|^(?:note|help)\b/,
  },
];
