// What CI systems print about a step.

import type { Shape } from './shape.ts';

/** The commands with which a job reports an error to a CI system. A tool's own report often follows one. */
export const ANNOTATION =
  /^(?:::error(?: [^:]*(?::(?!:)[^:]*)*)?::|##\[error\]|##vso\[task\.logissue type=error[^\]]*\])/;

export const RUNNERS: Shape[] = [
  {
    tool: 'GitHub Actions',
    role: 'last word',
    line: /^(?:##\[error\]|Error: )(?:Process completed with exit|The (?:process .* failed with exit|operation was cancell?ed|runner has received))/,
  },
  {
    tool: 'Azure Pipelines',
    role: 'last word',
    line: /^##\[error\](?:Bash|Cmd\.exe|PowerShell|Script) (?:exited|failed) with/,
  },
  { tool: 'GitLab', role: 'last word', line: /^ERROR: Job failed/ },
  {
    tool: 'Jenkins',
    role: 'last word',
    line: /^ERROR: script returned exit|^Build step .* (?:marked build as|changed build result)|^Finished: FAILURE/,
  },
  {
    tool: 'Travis CI',
    role: 'last word',
    line: /(?:^The command ".*|")(?: failed and)? exited with [1-9]\d*(?: during .*)?\.$|^Done\. Your build exited with [1-9]|^Your build has been stopped/,
  },
  { tool: 'CircleCI', role: 'last word', line: /^Exited with code (?:exit status )?[1-9]/ },
  {
    tool: 'Buildkite',
    role: 'last word',
    line: /^🚨 Error: The command exited with status|^user command error: exit status/,
  },
  { tool: 'TeamCity', role: 'last word', line: /^Process exited with code [1-9]/ },
  { tool: 'AppVeyor', role: 'last word', line: /^Command exited with code [1-9]/ },
  { tool: 'Bazel', role: 'outcome', line: /^ERROR: Build did NOT/ },
  {
    tool: 'CI',
    role: 'cause',
    line: /^No output has been received in the last|^Too long with no output|has exceeded the maximum execution time|^The job exceeded the maximum/,
  },
  { tool: 'TeamCity', role: 'cause', line: /^##teamcity\[(?:buildProblem|testFailed) / },
];

export const ANNOTATED: Shape = { tool: 'annotation', role: 'cause', line: ANNOTATION };
