export { Budget, type Share } from './budget.ts';
export { BufferPool, discard } from './buffer-pool.ts';
export {
  backgroundClock,
  type Backoff,
  backoffMs,
  type Clock,
  STARTED_MS,
  steadyClock,
  systemClock,
  within,
} from './clock.ts';
export { countWhile } from './count-while.ts';
export {
  asField,
  badField,
  codeNamed,
  type ErrorCode,
  hasCode,
  invalidArgument,
  isTransient,
  LogDogError,
  messageOf,
  STATUS_CODES,
} from './errors.ts';
export {
  DRAFT_ENDING,
  makePrivateFolder,
  syncFolder,
  utf16Of,
  whyUnreadable,
  writePrivate,
  writePrivateNow,
  writeSynced,
  xdgFolder,
} from './files.ts';
export { giveWay } from './give-way.ts';
export {
  AUTH_SUBCOMMANDS,
  durationMs,
  goFlag,
  type GoFlags,
  goLog,
  type GoLog,
  type GoProgram,
  type GoSubcommand,
  type GoValues,
  logLevelFlag,
  parseGoFlags,
  parseSubcommand,
} from './go-flags.ts';
export {
  exactArguments,
  exactEnvironment,
  launchRecord,
  procStat,
  readProc,
  valuesOfVariable,
} from './launch.ts';
export { lazily } from './lazily.ts';
export { MOMENT_FORMS, parseMoment } from './moments.ts';
export { enterProcess, exitProcess, wasIgnored } from './own-process.ts';
export { Pacer } from './pacer.ts';
export { Rush } from './rush.ts';
export { SEVERITIES, type Severity } from './severities.ts';
export { releaseStandardFd, reopenedFds, sharedEndOf, SharedOutput } from './shared-streams.ts';
export { parseSize, SIZE_FORMS } from './sizes.ts';
export { align, print, printLines, repeated, tell } from './terminal.ts';
export { Wakeup } from './wakeup.ts';
export { commandLine, counted, cutToBytes, duration, printable, quote } from './wording.ts';
