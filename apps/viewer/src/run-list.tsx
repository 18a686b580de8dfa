import { commandLine } from '@logdog/base/wording';
import { pageUrl, type Run } from './api.ts';
import { Duration, Started, Status, Tags } from './parts.tsx';

/** A list of runs. The leading `folder` is left out of each run's name. */
export function RunList({
  runs,
  folder = '',
  urlOf,
}: {
  runs: Run[];
  folder?: string;
  urlOf: (tag: string) => string;
}) {
  return (
    <ol class="runs">
      {runs.map((run) => (
        <li key={run.id}>
          <Status run={run} />
          <div class="what">
            <a href={pageUrl(run.path)}>
              {run.prefix.slice(folder ? folder.length + 1 : 0) || run.prefix}
            </a>
            <code>{commandLine(run.command)}</code>
          </div>
          <Tags run={run} most={3} urlOf={urlOf} />
          <Duration run={run} />
          <Started run={run} />
        </li>
      ))}
    </ol>
  );
}
