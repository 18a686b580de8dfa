import { commandLine } from '@logdog/base/wording';
import { type Address, urlWith } from '../shell/address.ts';
import { get, pageUrl, type Query, type Run } from '../shell/api.ts';
import { BUILD_TAGS, buildTagsOf, byBuild } from '../shell/builds.ts';
import { usePolled } from '../shell/hooks.ts';
import { Cause, Duration, ProblemBanner, Started, Status, Tags } from '../shell/parts.tsx';

const PAGE_RUNS = 50;
/** The most requests for one page of runs. The server limits the work of each, so it may return too few. */
const MAX_REQUESTS = 10;
const SHARED_TAGS = [...BUILD_TAGS, 'branch', 'ci', 'default_branch'];

interface Props {
  /** The leading folder, which is left out of each run's name. */
  folder?: string;
  urlOf: (tag: string) => string;
}

function BuildHeading({ run, urlOf }: Props & { run: Run }) {
  const [project = ''] = run.path.split('/');
  const own = Object.keys(run.tags).filter(
    (key) => !['branch', 'commit', 'repository'].includes(key),
  );
  return (
    <header>
      <a href={pageUrl(project, { tag: buildTagsOf(run) })}>Build {run.tags.build}</a>
      <Tags {...{ run, urlOf }} except={own} />
    </header>
  );
}

/** A list of runs, with those of one CI build together. */
export function RunList({ runs, folder = '', urlOf }: Props & { runs: Run[] }) {
  return (
    <div class="run-list">
      {byBuild(runs).map(({ isBuild, runs: own }) => (
        <section key={own.at(-1)?.id} class={isBuild ? 'build' : undefined}>
          {isBuild && <BuildHeading run={own[0]} urlOf={urlOf} />}
          <ol class="runs">
            {own.map((run) => (
              <li key={run.id}>
                <Status run={run} />
                <div class="what">
                  <a class="row-link" href={pageUrl(run.path)}>
                    {run.prefix.slice(folder ? folder.length + 1 : 0) || run.prefix}
                  </a>
                  <code>{commandLine(run.command)}</code>
                </div>
                <Tags run={run} most={3} except={isBuild ? SHARED_TAGS : []} urlOf={urlOf} />
                <Duration run={run} />
                <Started run={run} />
                <Cause run={run} />
              </li>
            ))}
          </ol>
        </section>
      ))}
    </div>
  );
}

async function findRuns(project: string, query: Query, signal: AbortSignal) {
  const runs: Run[] = [];
  let next = query.cursor as string | undefined;
  for (
    let count = 0;
    count === 0 || (next && runs.length < PAGE_RUNS && count < MAX_REQUESTS);
    count++
  ) {
    const page = await get<{ runs: Run[]; next?: string }>(
      `runs/${project}`,
      { ...query, order: 'started', limit: PAGE_RUNS - runs.length, cursor: next },
      signal,
    );
    runs.push(...page.runs);
    ({ next } = page);
  }
  return { runs, next };
}

/** The runs below a folder that pass the URL's filters, a page at a time. */
export function FilteredRuns({ address: { project, prefix, query } }: { address: Address }) {
  const [status, since, signature, cursor] = ['status', 'since', 'signature', 'cursor'].map(
    (name) => query.get(name) ?? undefined,
  );
  const tags = query.getAll('tag');
  const filters = {
    prefix: prefix ? `${prefix}/**` : undefined,
    status,
    since,
    signature,
    tag: tags,
    cursor,
  };
  const { value, problem } = usePolled((signal) => findRuns(project, filters, signal), 2000, [
    query.toString(),
  ]);
  return (
    <>
      <ProblemBanner problem={problem} />
      {value && value.runs.length > 0 && (
        <RunList
          runs={value.runs}
          folder={prefix}
          urlOf={(tag) => urlWith({ tag: [...new Set([...tags, tag])], cursor: '' })}
        />
      )}
      {value?.runs.length === 0 && (
        <p class="empty">{value.next ? 'None of the latest runs matches.' : 'No run matches.'}</p>
      )}
      <p class="paging">
        {cursor && <a href={urlWith({ cursor: '' })}>← Newest</a>}
        {value?.next && <a href={urlWith({ cursor: value.next })}>Older →</a>}
      </p>
    </>
  );
}
