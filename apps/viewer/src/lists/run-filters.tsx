import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { type Address, carried } from '../shell/address.ts';
import { latestRuns, type Query } from '../shell/api.ts';
import { Choices, sendForm, useDraft } from '../shell/form.tsx';
import { useKeys, usePolled } from '../shell/hooks.ts';
import { tagOf } from '../shell/typed.ts';

const STATUSES = {
  '': 'all',
  failed: 'failed',
  running: 'running',
  succeeded: 'succeeded',
  lost: 'lost',
};
const AGES = {
  '': 'Any time',
  '1h': 'Last hour',
  '1d': 'Last day',
  '1w': 'Last week',
  '30d': 'Last 30 days',
};

/** Returns the filters of a list of runs, for a link to another list. */
export const runFilters = (): Query => carried(['status', 'since', 'tag']);

/** The controls for the URL parameters `since` and `tag`. The children come first, and by default choose a `status`. */
export function RunFilters({
  address: { project, prefix, query },
  children,
}: {
  address: Address;
  children?: ComponentChildren;
}) {
  const [since, tags] = [query.get('since') ?? '', query.getAll('tag')];
  const { value: recent = [] } = usePolled(
    (signal) => latestRuns(project, prefix, signal),
    60_000,
    [],
  );
  const field = useRef<HTMLInputElement>(null);
  const typed = () => field.current?.value.trim() ?? '';
  useKeys({ '/': () => field.current?.focus() });
  useDraft({
    isWaiting: () => typed() !== '',
    take() {
      const text = typed();
      if (field.current) field.current.value = '';
      return text ? { tag: [...new Set([...tags, tagOf(text, recent)])] } : {};
    },
  });
  const ages = { ...AGES, ...(!Object.hasOwn(AGES, since) && { [since]: `Since ${since}` }) };
  return (
    <form
      class="filters"
      onSubmit={(event) => {
        event.preventDefault();
        sendForm();
      }}
    >
      {children ?? <Choices name="status" label="Status" labels={STATUSES} query={query} />}
      <select
        aria-label="Age"
        value={since}
        onChange={({ currentTarget }) => sendForm({ since: currentTarget.value })}
      >
        {Object.entries(ages).map(([age, label]) => (
          <option key={age} value={age}>
            {label}
          </option>
        ))}
      </select>
      <input
        ref={field}
        aria-label="Filter by tag"
        placeholder="A branch, a commit, or key=value"
      />
      {tags.map((tag) => (
        <button
          key={tag}
          type="button"
          class="tag"
          title="Remove this filter"
          onClick={() => sendForm({ tag: tags.filter((each) => each !== tag) })}
        >
          {tag} ×
        </button>
      ))}
    </form>
  );
}
