import { DIFF, INDENTED, PARAGRAPH, type Shape } from './shape.ts';

export const BUILD_TOOLS: Shape[] = [
  {
    tool: 'make',
    role: 'cause',
    line: /^\w*make(?:\[\d+\])?: \*\*\* (?:No |\[.*\] (?:Segmentation|Killed|Bus|Illegal|Floating))|^\S+:\d+: \*\*\* .*Stop\.$/,
  },
  {
    tool: 'make',
    role: 'outcome',
    line: /^\w*make(?:\.exe)?(?:\[\d+\])?: \*\*\* (?:\[|Waiting)|^\S+:\d+: recipe for target/,
  },
  { tool: 'Ninja', role: 'outcome', line: /^ninja: build stopped|^FAILED: (?!.*::)/ },
  { tool: 'CMake', role: 'cause', line: /^CMake Error/, below: INDENTED },
  { tool: 'CMake', role: 'outcome', line: /^-- Configuring incomplete/ },
  {
    tool: 'Maven or Gradle',
    role: 'outcome',
    line: /^(?:BUILD|Build) (?:FAILED|FAILURE)|^FAILURE: Build|^COMPILATION ERROR|^Failed to execute goal .*(?:Compilation failure|test failures)/,
  },
  { tool: 'Maven', role: 'cause', line: /^Failed to execute goal /, below: INDENTED },
  { tool: 'Gradle', role: 'mention', line: /^> Task \S+ FAILED$/ },
  {
    tool: 'Gradle',
    role: 'cause',
    line: /^> Could not (?:resolve|find|GET|HEAD|get resource) (?!all )/,
    above: /^Execution failed|^\s*> /,
    below: INDENTED,
  },
  {
    tool: 'Gradle',
    role: 'possible',
    line: /^Execution failed for task |^A problem (?:occurred|was found) /,
    above: /^\* What went wrong/,
    below: /^[>\s]/,
  },
  { tool: 'Xcode', role: 'outcome', line: /^\*\* (?:BUILD|TEST|ARCHIVE) FAILED/ },
  { tool: 'Bazel', role: 'possible', line: /^ERROR: \S+\/BUILD(?:\.bazel)?:\d+/ },
  {
    tool: 'Docker',
    role: 'outcome',
    line: /^(?:#\d+ )?ERROR: (?:failed to build: )?(?:failed to solve: )?(?:process|executor failed)|^The command '.*' returned a non-zero code/,
  },
  {
    tool: 'Docker',
    role: 'cause',
    line: /^#\d+ ERROR: /,
  },
  {
    tool: 'Docker',
    role: 'possible',
    isGeneral: true,
    line: /^ERROR: failed to (?:solve|build)|^(?:docker: )?Error response from daemon: /,
  },
  { tool: 'Terraform', role: 'cause', line: /^│ Error: /, below: /^│/ },
  {
    tool: 'git',
    role: 'cause',
    line: /^CONFLICT \(|^! \[(?:remote )?rejected\]|^remote: Permission to /,
    below: /^CONFLICT|^Auto|^(?:error|fatal|hint): /,
  },
  {
    tool: 'git',
    role: 'possible',
    isGeneral: true,
    line: /^fatal: /,
    above: /^remote: /,
    below: /^(?:fatal|hint): |^Use '|^'git /,
  },
  { tool: 'git', role: 'possible', line: /^diff --git a\//, below: DIFF },
];

export const PACKAGE_MANAGERS: Shape[] = [
  {
    tool: 'npm',
    role: 'cause',
    line: /^npm (?:ERR!|error) (?:ERESOLVE |40\d \w|notarget No |`npm ci` can only|Missing script|request to |enoent (?:Could|ENOENT))/i,
    above: /^npm (?:ERR!|error) code/,
    below: /^npm (?:ERR!|error)(?! A complete| Usage| Clean install)/,
  },
  {
    tool: 'npm',
    role: 'outcome',
    line: /^npm (?:ERR!|error) |^error Command failed|^ELIFECYCLE |^ERR_PNPM_RECURSIVE/,
  },
  { tool: 'pnpm', role: 'cause', line: /^\[?ERR_PNPM_\w+\]?\s/, below: PARAGRAPH },
  {
    tool: 'Yarn',
    role: 'cause',
    line: /^error (?:An unexpected|Couldn't find|Your lockfile|\S+: The engine)|^➤ YN00(?:01|09|28|35|82): /,
  },
  {
    tool: 'pip',
    role: 'cause',
    line: /^ERROR: (?:Could not (?:find a version|install|open|build)|Cannot install|No matching distribution|Invalid requirement|Package .* requires)/,
    below: /^\s|^The conflict|^ERROR: /,
  },
  {
    tool: 'uv',
    role: 'cause',
    line: /^× (?:No solution found|Failed to)|^error: No solution found/,
    below: INDENTED,
  },
  {
    tool: 'Poetry',
    role: 'cause',
    line: /version solving failed\.$|^pyproject\.toml changed significantly/,
  },
  {
    tool: 'go',
    role: 'cause',
    line: /^go: (?!downloading|warning|finding).*(?::\s4\d\d |unknown revision|invalid version|requires go |missing go\.sum|no required module|updates to go\.mod)|@v\S+: (?:reading|Get|invalid version)/,
    above: /^go: .* (?:imports|requires)$/,
    below: /^\t/,
  },
  {
    tool: 'Bundler',
    role: 'cause',
    line: /^(?:Could not find (?:gem |compatible versions|\S+-\d\S* in )|Bundler could not|An error occurred while installing|Your Ruby version is)/,
    below: /^\s|^The source contains/,
  },
  {
    tool: 'Composer',
    role: 'cause',
    line: /^- (?:Root composer\.json requires|The requested |\S+\/\S+ \S+ requires )/,
    above: /^\s+Problem \d|^Your requirements/,
    below: /^\s+(?:Problem \d|- )/,
  },
  {
    tool: 'apt',
    role: 'cause',
    line: /^E: [A-Z]|^The following packages have unmet dependencies/,
    below: /^E: |^\s/,
  },
  {
    tool: 'apk or dnf',
    role: 'cause',
    line: /^ERROR: unable to select packages|^Error: Unable to find a match/,
    below: INDENTED,
  },
];
