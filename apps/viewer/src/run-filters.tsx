import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { replaceUrl } from './address.ts';
import type { Query } from './api.ts';
import { useKeys } from './hooks.ts';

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

/** A row of buttons that set one parameter of the URL. `labels` has a label for each value. */
export function Choices({
  name,
  label,
  labels,
  query,
}: {
  name: string;
  label: string;
  labels: Record<string, string>;
  query: URLSearchParams;
}) {
  return (
    <div class="choices" role="group" aria-label={label}>
      {Object.entries(labels).map(([value, text]) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === (query.get(name) ?? '')}
          onClick={() => replaceUrl({ [name]: value, cursor: '' })}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

/** The controls for the URL parameters `since` and `tag`. The children come first, and by default choose a `status`. */
export function RunFilters({
  query,
  children,
}: {
  query: URLSearchParams;
  children?: ComponentChildren;
}) {
  const [since, tags] = [query.get('since'), query.getAll('tag')];
  const filter = (changes: Query) => replaceUrl({ ...changes, cursor: '' });
  const field = useRef<HTMLInputElement>(null);
  useKeys({ '/': () => field.current?.focus() });
  return (
    <form
      class="filters"
      onSubmit={(event) => {
        event.preventDefault();
        const tag = field.current?.value.trim();
        if (tag) filter({ tag: [...new Set([...tags, tag])] });
        event.currentTarget.reset();
      }}
    >
      {children ?? <Choices name="status" label="Status" labels={STATUSES} query={query} />}
      <select
        aria-label="Age"
        value={since ?? ''}
        onChange={({ currentTarget }) => filter({ since: currentTarget.value })}
      >
        {Object.entries(AGES).map(([age, label]) => (
          <option key={age} value={age}>
            {label}
          </option>
        ))}
      </select>
      <input ref={field} aria-label="Filter by tag" placeholder="Filter by tag, like branch=main" />
      {tags.map((tag) => (
        <button
          key={tag}
          type="button"
          class="tag"
          title="Remove this filter"
          onClick={() => filter({ tag: tags.filter((each) => each !== tag) })}
        >
          {tag} ×
        </button>
      ))}
    </form>
  );
}
