import { printable, tell } from '@logdog/base';

/** The most runs whose warnings are printed. A listing or a search can cover thousands of runs. */
const MAX_RUNS_TOLD = 3;

/** Prints the warnings that butlers recorded in their runs, such as dropped output, once for each run. */
export class RunWarnings {
  private readonly runs = new Set<string>();

  /** `warnings` has one warning on each line, as in the run's record. */
  tell(runPath: string, warnings: string | undefined): void {
    if (!warnings || this.runs.has(runPath) || this.runs.size > MAX_RUNS_TOLD) return;
    if (this.runs.add(runPath).size > MAX_RUNS_TOLD)
      return tell('More runs have warnings, which "logdog ls --json" shows.');
    for (const warning of warnings.split('\n'))
      tell(printable(`The run ${runPath} has a warning. ${warning}`));
  }
}
