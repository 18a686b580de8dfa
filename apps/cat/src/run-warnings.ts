import { printable, tell } from '@logdog/base';

/** A listing or a search can cover thousands of runs. */
const MAX_RUNS_TOLD = 3;

/** Passes on what the butlers of the runs that are read have dropped or could not do. */
export class RunWarnings {
  private readonly runs = new Set<string>();

  /** A run's record has one warning on each line. */
  tell(runPath: string, warnings: string | undefined): void {
    if (!warnings || this.runs.has(runPath) || this.runs.size > MAX_RUNS_TOLD) return;
    if (this.runs.add(runPath).size > MAX_RUNS_TOLD)
      return tell('More runs have warnings, which "logdog ls --json" shows.');
    for (const warning of warnings.split('\n'))
      tell(printable(`The run ${runPath} has a warning. ${warning}`));
  }
}
