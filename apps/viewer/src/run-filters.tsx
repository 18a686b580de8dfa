import { useRef } from 'preact/hooks';
import { replaceUrl } from './address.ts';
import type { Query } from './api.ts';
import { useKeys } from './hooks.ts';

const STATUSES = ['', 'failed', 'running', 'succeeded', 'lost'];
const AGES = { '': 'Any time', '1h': 'Last hour', '1d': 'Last day', '1w': 'Last week' };

/** The controls for the URL parameters `status`, `since` and `tag`. */
export function RunFilters({ query }: { query: URLSearchParams }) {
  const [status, since, tags] = [query.get('status'), query.get('since'), query.getAll('tag')];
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
      <div class="choices" role="group" aria-label="Status">
        {STATUSES.map((each) => (
          <button
            key={each}
            type="button"
            aria-pressed={each === (status ?? '')}
            onClick={() => filter({ status: each })}
          >
            {each || 'all'}
          </button>
        ))}
      </div>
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
